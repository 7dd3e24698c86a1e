// What `lexgen test` does, as functions.
import { type CompileOptions, type Diagnostic, type Machine, UsageError } from "@lexgen/compiler";
import * as proving from "@lexgen/proving";
import type { CoverageReport, NamedText, OtherToken, Verdict } from "@lexgen/proving";
import { grouped, utf8Bytes } from "@lexgen/source";
import {
  checkOptionNames,
  compilationOf,
  type CompiledLexicon,
  type Result,
  scannerOf,
} from "./compilations";

export interface SampleOptions extends CompileOptions, proving.SamplingOptions {}

export interface TestInput {
  /** For diagnostics. */
  readonly name?: string;
  readonly text: string;
  /** What `record` has given for it. Only beside `against` may it be absent. */
  readonly tokens?: string;
}

export interface TestOptions extends SampleOptions {
  readonly inputs?: readonly TestInput[];
  readonly coverage?: boolean;
  /** Another scanner. It refuses an input by throwing. */
  readonly against?: (input: string) => Iterable<OtherToken>;
  readonly ignoreKinds?: boolean;
}

export interface TestResult extends Result {
  /** False too if the other scanner differs, or if there was nothing to test. */
  readonly ok: boolean;
  readonly passed: number;
  readonly failed: number;
  readonly notRun: number;
  readonly coverage?: CoverageReport;
  readonly against?: Verdict;
}

const AFFORDABLE_CALLS = 20_000;
const SAMPLE_OPTIONS = ["count", "seed", "ascii", "maxProbes"];

/** Runs the tests that stand in a lexicon, and those of the options. None of its code is run. */
export function test(lexicon: string | CompiledLexicon, options: TestOptions = {}): TestResult {
  const { inputs = [], against: other } = options;
  checkOptionNames(options, "inputs", "coverage", "against", "ignoreKinds", ...SAMPLE_OPTIONS);
  checkSampling(options);
  if (other !== undefined && typeof other !== "function")
    throw new UsageError("`against` must be a function");
  if (!inputs.every((it) => typeof it?.text === "string" && typeof (it.tokens ?? (other && "")) === "string"))
    throw new UsageError(
      "an input needs its `text` and, unless there is an `against`, the `tokens` that `record` gives",
    );
  const compilation = compilationOf(lexicon, options);
  const needsTokens = inputs.length > 0 || other || options.coverage;
  const { machine, diagnostics: own } = needsTokens ? scannerOf(compilation) : compilation;
  if (!machine) return { ok: false, diagnostics: own, passed: 0, failed: 0, notRun: 0 };

  const run = new proving.TestRun(machine, { coverage: options.coverage, maxStates: options.maxStates });
  const files = inputs.map(({ name, text }, index): NamedText => ({
    name: name ?? `<input ${index + 1}>`,
    text: asRead(text, machine),
  }));
  const diagnostics: Diagnostic[] = [
    ...own,
    ...run.runPragmas(),
    ...(files.length > 0 || other ? run.noteOnCode() : []),
    ...inputs.flatMap(({ tokens }, index) => {
      const file = files[index]!;
      return tokens === undefined ? [] : run.check(file, { name: `${file.name}.tokens`, text: tokens });
    }),
  ];
  const trial = other && run.against(files, options.ignoreKinds ?? false);
  if (trial) {
    const dialogue = trial.run(files, new proving.Samples(machine, options), AFFORDABLE_CALLS);
    for (let step = dialogue.next(); !step.done;) step = dialogue.next(answerOf(other, step.value));
  }
  const against = trial?.verdict;
  const ok = run.tally.failed === 0 && (against ? against.differing === 0 : run.tally.passed > 0);
  return { ok, diagnostics, ...run.tally, coverage: run.reportCoverage(), against };
}

/** The tokens of an input, as a `.tokens` file holds them. */
export function record(
  lexicon: string | CompiledLexicon,
  input: string,
  options: CompileOptions & { readonly all?: boolean } = {},
): Result & { tokens: string } {
  checkOptionNames(options, "all");
  const { machine, diagnostics } = scannerOf(compilationOf(lexicon, options));
  if (!machine) return { ok: false, diagnostics, tokens: "" };
  const run = new proving.TestRun(machine);
  const tokens = run.record(asRead(input, machine), { all: options.all });
  return { ok: true, diagnostics: [...diagnostics, ...run.noteOnCode()], tokens };
}

/** Inputs that together take every edge of the automata. `notes` say what they leave out. */
export function samples(
  lexicon: string | CompiledLexicon,
  options: SampleOptions = {},
): Result & { samples: string[]; notes: string[] } {
  checkOptionNames(options, ...SAMPLE_OPTIONS);
  checkSampling(options);
  const { machine, diagnostics } = scannerOf(compilationOf(lexicon, options));
  const { texts = [], notes = [] } = machine ? new proving.Samples(machine, options) : {};
  return { ok: machine !== undefined, diagnostics, samples: texts, notes };
}

function checkSampling(options: SampleOptions): void {
  for (const [name, [least, most]] of Object.entries(proving.SAMPLING_RANGES)) {
    const value = options[name as keyof typeof proving.SAMPLING_RANGES] ?? least;
    if (!Number.isInteger(value) || value < least || value > most)
      throw new UsageError(`\`${name}\` must be a whole number, ${least} to ${grouped(most)}`);
  }
}

function asRead(input: string, { lexicon }: Machine): string {
  return lexicon.origin.bytes === "utf-8" ? utf8Bytes(input) : input;
}

function answerOf(other: NonNullable<TestOptions["against"]>, input: string): proving.Answer {
  const tokens: OtherToken[] = [];
  let fault: string | undefined;
  try {
    const given = other(input);
    if (typeof given?.[Symbol.iterator] !== "function") fault = "gives no list of tokens";
    for (const token of fault ? [] : given) {
      const wrong = proving.faultOfToken(token);
      if (wrong) fault = `gives a token that ${wrong}`;
      else if (
        tokens.push({ kind: token.kind, text: token.text, line: token.line }) >
        1000 + 10 * input.length
      )
        fault = "gives tokens without end";
      if (fault) break;
    }
  } catch (error) {
    // These tell of a slip in the function itself. It may come from another realm, so its name decides.
    const isCrash = ["ReferenceError", "TypeError"].includes((error as Error | undefined)?.name ?? "");
    return { tokens: [], refusal: `throws ${String(error)}`, isCrash };
  }
  if (fault) throw new UsageError(`the function \`against\` ${fault}`);
  return { tokens };
}
