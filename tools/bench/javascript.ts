// Races the warm JavaScript scanners on one workload. It has a process to itself, so that what V8 learned on
// one workload does not slow Chevrotain's shared code on the next.
import { chevrotainTokenizer } from "./chevrotain-peer";
import {
  bundleTimed,
  chunkCursor,
  cursor,
  loadPass,
  mooArray,
  type Program,
  stream,
  tallyOf,
  tallyProgram,
  tokenize,
  tokenList,
} from "./js-programs";
import { withNonAscii } from "./non-ascii";
import { checkAgreement, medians, type Tally } from "./race";
import { BASELINE, listSource, loadScanner, scannerSource } from "./scanner-module";
import { inputOf, WORKLOADS } from "./workloads";

const MEGABYTES = 4;
const CHUNK_LENGTH = 65_536;
const SNIPPET_CALLS = 50_000;
const ROUNDS = 7;
/** By time, not by rounds: a fast scanner would end its rounds before V8 had optimized it. */
const WARM_UP_MILLISECONDS = 500;

interface Entrant {
  readonly name: string;
  readonly characters: number;
  readonly tally: () => Promise<Tally>;
  readonly work: () => unknown;
}

const { lexicon, rules, documents, snippet, isAsciiOnly } = WORKLOADS.find(
  ({ name }) => name === process.argv[2],
)!;
const text = inputOf(documents(), MEGABYTES);
const bytes = Buffer.from(text);
const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_LENGTH) }, (_, index) =>
  bytes.toString("utf8", index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH),
);
const scanner = scannerSource(lexicon);
const chevrotain = chevrotainTokenizer(rules);

function entrant(name: string, program: Program, input: string | string[] = text): Entrant {
  const pass = loadPass(bundleTimed(program, "token.start"));
  return {
    name,
    characters: text.length,
    tally: () => tallyProgram(program, rules, input),
    work: () => pass(input),
  };
}

function onSnippet(name: string, program: Program): Entrant {
  const { tally, work } = entrant(name, program, snippet);
  return {
    name: `${name}, ${snippet.length} characters`,
    characters: snippet.length * SNIPPET_CALLS,
    tally,
    work() {
      let tokens;
      for (let call = 0; call < SNIPPET_CALLS; call++) tokens = work();
      return tokens;
    },
  };
}

async function secondsOf({ work }: Entrant): Promise<number> {
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function speedsOf(entrants: readonly Entrant[]): Promise<[string, number][]> {
  const tallies: [string, Tally][] = [];
  for (const { name, tally } of entrants) tallies.push([name, await tally()]);
  checkAgreement(tallies);
  for (const { work } of entrants)
    for (const start = performance.now(); performance.now() - start < WARM_UP_MILLISECONDS;) await work();
  const rounds = Array.from({ length: ROUNDS }, (): number[] => []);
  for (const round of rounds) for (const each of entrants) round.push(await secondsOf(each));
  const times = medians(rounds);
  return entrants.map(({ name, characters }, index) => [name, characters / 1e6 / times[index]!]);
}

const entrants: Entrant[] = [
  entrant("Scanner.advance", cursor(scanner)),
  entrant("tokenize", tokenize(scanner)),
  entrant("TokenList", tokenList(listSource(lexicon))),
  {
    name: "Chevrotain",
    characters: text.length,
    tally: () =>
      tallyOf(rules, (visit) =>
        chevrotain(text).forEach((token) => visit(token.tokenType.name, token.image)),
      ),
    work: () => chevrotain(text),
  },
  entrant("moo", mooArray(rules)),
  entrant("tokenizeStream", stream(scanner), chunks),
  entrant("ChunkScanner.advance", chunkCursor(scanner), chunks),
];
if (!isAsciiOnly)
  entrants.push(
    entrant("Scanner.advance, not all ASCII", cursor(scanner), withNonAscii(text, loadScanner(lexicon))),
  );
if (BASELINE) {
  const baseline = scannerSource(lexicon, BASELINE);
  entrants.push(
    entrant("baseline Scanner.advance", cursor(baseline)),
    entrant("baseline tokenize", tokenize(baseline)),
  );
}
const speeds = await speedsOf(entrants);
speeds.push(
  ...(await speedsOf([onSnippet("tokenize", tokenize(scanner)), onSnippet("moo", mooArray(rules))])),
);
console.log(JSON.stringify(speeds));
