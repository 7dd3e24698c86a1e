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
import { grouped, utf8Bytes } from "@lexgen/source";
import { instance } from "@viz-js/viz";
import { generateCode } from "./generating";
import type { Reply, Request, Scan, ScannedToken, Work } from "./protocol";

const MOST_TOKENS = 3000;
const MOST_STEPS = 30_000;

const reply = (message: Reply): void => postMessage(message);

let latest: { key: string; compilation: Compilation } | undefined;
let drawn: { dot: string; svg: string } | undefined;
let graphviz: ReturnType<typeof instance> | undefined;

class EnoughTokens extends Error {}

/** What the scanner gets to read: for a `.l` file, bytes. */
function encoded({ input, fileName, encoding }: Work): Pick<Scan, "input" | "isUtf8" | "remark"> {
  if (fileName === undefined) return { input, isUtf8: false };
  const isUtf8 = encoding !== "latin-1";
  const bytes = isUtf8 ? utf8Bytes(input) : input.replace(/[^\0-\xff]/gu, "?");
  const remark = isUtf8
    ? "A .l scanner reads bytes. Columns count them, and ‹C3› is one byte of a character that a token cuts apart."
    : "The scanner gets a ? for each character that Latin-1 lacks.";
  return { input: bytes, isUtf8, remark: bytes === input ? undefined : remark };
}

function scan(machine: Machine, work: Work): Scan {
  const reading = encoded(work);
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
        tokens.push({ ...token, isSkipped });
      },
      (match) => {
        for (const step of traceScan(machine, input, match)) {
          if (steps.length === MOST_STEPS) break;
          steps.push(step);
        }
      },
    ).end(input);
  } catch (error) {
    if (!(error instanceof EnoughTokens || error instanceof ScannerFault)) throw error;
    cutShort = error.message;
  }
  const { patterns, modes } = machine.lexicon;
  const states = machine.automata.reduce((sum, { minimal }) => sum + minimal.size, 0);
  return {
    ...reading,
    isLexFile: machine.lexicon.aflex !== undefined,
    tokens,
    steps,
    cutShort,
    states,
    patterns: patterns.map(({ text }) => text),
    modes: modes.map(({ name }) => name),
  };
}

async function draw(
  machine: Machine,
  { stage, pattern, mode }: NonNullable<Request["graph"]>,
): Promise<Reply> {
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

async function answer({ graph, code, ...work }: Request): Promise<void> {
  const { lexicon, fileName, encoding } = work;
  const key = JSON.stringify([lexicon, fileName, encoding]);
  if (latest?.key !== key) {
    const language = fileName === undefined ? "lexicon" : "aflex";
    latest = {
      key,
      compilation: new Compilation(lexicon, shippedLexer, { fileName, language, aflex: { encoding } }),
    };
  }
  const { compilation } = latest;
  const { result, diagnostics } = compilation.use((machine, problems) => {
    noteUnfollowed(machine.lexicon, problems);
    return scan(machine, work);
  });
  reply({ type: "analysis", lexicon, diagnostics, scan: result });

  if (graph)
    reply(
      compilation.machine
        ? await draw(compilation.machine, graph)
        : { type: "graph", advice: "The automaton appears when the lexicon has no errors." },
    );
  if (code) reply({ type: "code", ...generateCode(compilation, code) });
}

onmessage = ({ data }: MessageEvent<Request>) => {
  answer(data).then(
    () => reply({ type: "done" }),
    (error: Error) => reply({ type: "done", failure: error.message }),
  );
};
