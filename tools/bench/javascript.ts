// Races the JavaScript scanners on one workload. It has a process to itself, so that what V8 learned on
// one workload does not slow the peers' shared code on the next.
import { chevrotainTokenizer, mooTokenizer } from "./js-peers";
import { type Contender, race, seconds, type Tally } from "./race";
import { kindsOf } from "./rules";
import { loadScanner } from "./scanner-module";
import { inputOf, WORKLOADS } from "./workloads";

const MEGABYTES = 8;

const { lexicon, rules, documents } = WORKLOADS.find(({ name }) => name === process.argv[2])!;
const text = inputOf(documents(), MEGABYTES);
const { tokenize, Scanner } = loadScanner(lexicon);
const kindNumbers = new Map(kindsOf(rules).map((kind, index) => [kind, index + 1]));

function tallyOf(tokens: Iterable<readonly [kind: string, length: number]>): Tally {
  let [count, lengths, kinds] = [0, 0, 0];
  for (const [kind, length] of tokens) {
    count++;
    lengths = (lengths * 31 + length) >>> 0;
    kinds = (kinds * 31 + kindNumbers.get(kind)!) >>> 0;
  }
  return { count, lengths, kinds };
}

function arrayContender<Token>(
  name: string,
  scan: (text: string) => Token[],
  view: (token: Token) => [string, number],
): Contender {
  return { name, time: () => seconds(() => scan(text)), tally: () => tallyOf(scan(text).map(view)) };
}

function* cursorTokens(): Generator<[string, number]> {
  for (const scanner = new Scanner(text); scanner.advance();)
    yield [scanner.kind, scanner.end - scanner.start];
}

function runCursor(): number {
  let sum = 0;
  for (const scanner = new Scanner(text); scanner.advance();)
    sum += scanner.kind === "Identifier" ? scanner.end - scanner.start : 1;
  return sum;
}

const contenders = [
  { name: "Scanner.advance", time: () => seconds(runCursor), tally: () => tallyOf(cursorTokens()) },
  arrayContender("tokenize", tokenize, (token) => [token.kind, token.text.length]),
  arrayContender("Chevrotain", chevrotainTokenizer(rules), (token) => [
    token.tokenType.name,
    token.image.length,
  ]),
  arrayContender("moo", mooTokenizer(rules), (token) => [token.type!, token.text.length]),
];
console.log(JSON.stringify([...race(contenders, text.length, 7, 2)]));
