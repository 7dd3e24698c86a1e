// Runs the compiler off the page's thread. A lexicon is only ever interpreted: its own code is never run.
import {
  buildGraphs,
  chooseTarget,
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
import { grouped } from "@lexgen/source";
import { instance } from "@viz-js/viz";
import type { Reply, Request, Scan, ScannedToken } from "./protocol";

const MOST_TOKENS = 3000;
const MOST_STEPS = 30_000;

const reply = (message: Reply): void => postMessage(message);

let latest: { lexicon: string; compilation: Compilation } | undefined;
let drawn: { dot: string; svg: string } | undefined;
let graphviz: ReturnType<typeof instance> | undefined;

class EnoughTokens extends Error {}

function scan(machine: Machine, input: string): Scan {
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
    input,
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

async function answer({ lexicon, input, graph, code }: Request): Promise<void> {
  if (latest?.lexicon !== lexicon) latest = { lexicon, compilation: new Compilation(lexicon, shippedLexer) };
  const { compilation } = latest;
  const { result, diagnostics } = compilation.use((machine, problems) => {
    noteUnfollowed(machine.lexicon, problems);
    return scan(machine, input);
  });
  reply({ type: "analysis", lexicon, diagnostics, scan: result });

  if (graph)
    reply(
      compilation.machine
        ? await draw(compilation.machine, graph)
        : { type: "graph", advice: "The automaton appears when the lexicon has no errors." },
    );
  if (code) {
    const generated = compilation.generate(chooseTarget(code.target, code));
    const ofTarget = generated.diagnostics.filter(({ severity }) => severity !== "warning");
    reply({ type: "code", files: generated.result ?? [], diagnostics: ofTarget });
  }
}

onmessage = ({ data }: MessageEvent<Request>) => {
  answer(data).then(
    () => reply({ type: "done" }),
    (error: Error) => reply({ type: "done", failure: error.message }),
  );
};
