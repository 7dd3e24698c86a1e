// Runs the compiler off the page's thread. A lexicon is only ever interpreted: its own code is never run.
import {
  buildGraphs,
  Compilation,
  formatDot,
  Interpreter,
  judgeSize,
  type Machine,
  ScannerFault,
  noteUnfollowed,
  traceScan,
  type TraceStep,
} from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { runPragmas } from "@lexgen/proving";
import { grouped, utf8Bytes } from "@lexgen/source";
import { instance } from "@viz-js/viz";
import { readInclude } from "./examples";
import { generateCode, OFFERS } from "./generating";
import {
  type Analysis,
  type GraphChoice,
  MOST_PARTS,
  type Reply,
  type Request,
  type Scan,
  type ScannedToken,
} from "./protocol";

const MOST_TOKENS = 3000;
const MOST_STEPS = 30_000;

const reply = (message: Reply): void => postMessage(message);

type Findings = Pick<Analysis, "diagnostics" | "tests">;

let latest: { key: string; compilation: Compilation; findings: Findings } | undefined;
let drawn: { dot: string; svg: string } | undefined;
let graphviz: ReturnType<typeof instance> | undefined;

class EnoughTokens extends Error {}

/** What the scanner gets to read. */
function encoded({ lexicon: { origin } }: Machine, input: string): Pick<Scan, "input" | "isUtf8" | "remark"> {
  if (!origin.bytes) return { input, isUtf8: false };
  const isUtf8 = origin.bytes === "utf-8";
  const bytes = isUtf8 ? utf8Bytes(input) : input.replace(/[^\0-\xff]/gu, "?");
  const remark = isUtf8
    ? "A .l scanner reads bytes. Columns count them, and ‹C3› is one byte of a character that a token cuts apart."
    : "The scanner gets a ? for each character that Latin-1 lacks.";
  return { input: bytes, isUtf8, remark: bytes === input ? undefined : remark };
}

function scan(machine: Machine, text: string): Scan {
  const reading = encoded(machine, text);
  const { input } = reading;
  const tokens: ScannedToken[] = [];
  const steps: TraceStep[] = [];
  let cutShort: string | undefined;
  try {
    new Interpreter(
      machine,
      (token, isSkipped) => {
        if (tokens.length === MOST_TOKENS)
          throw new EnoughTokens(`Only the first ${grouped(MOST_TOKENS)} tokens are shown.`);
        tokens.push({ ...token, isSkipped, parts: token.parts?.slice(0, MOST_PARTS + 1) });
      },
      (match) => {
        for (const step of traceScan(machine, input, match)) {
          if (steps.length === MOST_STEPS) break;
          steps.push(step);
        }
      },
    )
      .withParts()
      .end(input);
  } catch (error) {
    if (!(error instanceof EnoughTokens || error instanceof ScannerFault)) throw error;
    cutShort = error.message;
  }
  const { patterns, modes, origin } = machine.lexicon;
  const states = machine.automata.reduce((sum, { minimal }) => sum + minimal.size, 0);
  return {
    ...reading,
    wording: origin.wording,
    tokens,
    steps,
    cutShort,
    states,
    patterns: patterns.map(({ text }) => text),
    modes: modes.map(({ name }) => name),
  };
}

async function draw({ machine }: Compilation, { stage, pattern, mode }: GraphChoice): Promise<Reply> {
  if (!machine) return { type: "graph", advice: "The automaton appears when the lexicon has no errors." };
  const { modes, patterns, heading } = machine.lexicon;
  // The lexicon may have been edited since the choice was made.
  if (!patterns.some(({ text }) => text === pattern)) pattern = undefined;
  const graphs = buildGraphs(machine, { stage, pattern, mode: (modes[mode] ?? modes[0]!).name });
  const { isDrawable, summary } = judgeSize(graphs);
  if (!isDrawable)
    return {
      type: "graph",
      advice: `With ${summary}, this automaton is too large to read. Choose one pattern under “Show”. The stepper works all the same.`,
    };
  const dot = formatDot(heading.name.text, graphs);
  if (drawn?.dot !== dot)
    drawn = { dot, svg: (await (graphviz ??= instance())).renderString(dot, { format: "svg" }) };
  return {
    type: "graph",
    svg: drawn.svg,
    mode: stage === "minimal" && pattern === undefined ? graphs[0]!.mode : undefined,
  };
}

/** A test that fails is an error, but the lexicon has its scanner all the same. */
function examine(compilation: Compilation): Findings {
  let tests: Findings["tests"];
  const { diagnostics } = compilation.use((machine, problems) => {
    // Here a library is being written, and only lacks tokens to show.
    const { library, heading } = machine.lexicon;
    if (library)
      problems.note("library", heading.name, "with no actions this is a library, and has no tokens");
    noteUnfollowed(machine.lexicon, problems);
    tests = runPragmas(machine, problems);
  });
  return { diagnostics, tests };
}

async function answer(request: Request): Promise<void> {
  const { lexicon, input, language, fileName, encoding, graph, target } = request;
  const options = { language, fileName, aflex: { encoding } };
  const key = JSON.stringify([lexicon, options]);
  if (latest?.key !== key) {
    const compilation = new Compilation(lexicon, shippedLexer, { ...options, readInclude });
    latest = { key, compilation, findings: examine(compilation) };
  }
  const { compilation, findings } = latest;
  const { result } = compilation.use((machine) => scan(machine, input));
  const offers = OFFERS[language];
  const targets = offers.map(({ value, title }) => [value, title] as const);
  reply({ type: "analysis", lexicon, ...findings, scan: result, targets });

  if (graph) reply(await draw(compilation, graph));
  // The choice may have been made for another language. The menu falls back to the first, too.
  const offer = offers.find(({ value }) => value === target) ?? offers[0]!;
  if (target !== undefined) reply({ type: "code", ...generateCode(compilation, offer) });
}

onmessage = ({ data }: MessageEvent<Request>) => {
  answer(data).then(
    () => reply({ type: "done" }),
    (error: Error) => reply({ type: "done", failure: error.message }),
  );
};
