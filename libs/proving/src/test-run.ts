// One run of a lexicon's tests: those that stand in it, and the inputs whose tokens are recorded.
import { type Diagnostic, locate, maySteer, steeringActions, type Token } from "@lexgen/compiler";
import { holdsAda, type Machine } from "@lexgen/model";
import { Problems, SourceText } from "@lexgen/source";
import { Trial } from "./against/against";
import { Coverage, type CoverageReport } from "./coverage/coverage";
import { type PragmaTally, runPragmas } from "./pragmas/run-pragmas";
import { formatRecording, type Manner, mannerOf, parseRecording } from "./records/format";
import { mismatchOf, recordingOf } from "./records/mismatch";
import { interpreted, type NamedText, type Scanner } from "./scanning";

export interface TestSettings {
  /** The real scanner, with the lexicon's code. Without it, no code is run. */
  readonly withCode?: Scanner;
  readonly coverage?: boolean;
  readonly maxStates?: number;
}

export class TestRun {
  readonly tally: PragmaTally = { passed: 0, failed: 0, notRun: 0 };
  private readonly scanner: Scanner;
  private readonly coverage?: Coverage;

  constructor(
    private readonly machine: Machine,
    private readonly settings: TestSettings = {},
  ) {
    this.scanner = settings.withCode ?? interpreted(machine);
    this.coverage = settings.coverage ? new Coverage(machine, settings.maxStates) : undefined;
  }

  runPragmas(): Diagnostic[] {
    const { withCode } = this.settings;
    const { source } = this.machine.lexicon;
    const problems = new Problems(source);
    const yielded = (text: string): Token[] => {
      const { tokens, error } = withCode!(text);
      if (error !== undefined) throw new Error(error);
      return tokens.filter(({ isSkipped }) => !isSkipped);
    };
    Object.assign(
      this.tally,
      runPragmas(this.machine, problems, withCode && yielded, (text) => this.coverage?.addInput(text)),
    );
    this.coverage?.addPatternTests();
    return located(problems, source);
  }

  /** What to say before any input is scanned: that code which may steer is not run. */
  noteOnCode(): Diagnostic[] {
    const { lexicon } = this.machine;
    if (this.settings.withCode || !maySteer(lexicon)) return [];
    const problems = new Problems();
    const [first] = steeringActions(lexicon);
    const canBeRun = !lexicon.origin.ownCode && !lexicon.actions.some(holdsAda);
    const message = "copied code may change the tokens, and inputs are scanned without it";
    const help = canBeRun
      ? "--run runs it, if you trust this lexicon"
      : "`lexgen scan` says what it does not follow";
    problems.note("not-followed", first?.span ?? lexicon.heading.name, message, help);
    return located(problems, lexicon.source);
  }

  /** Compares the tokens of an input with a recording, in the manner in which that was made. */
  check(input: NamedText, record: NamedText): Diagnostic[] {
    const source = new SourceText(record.text, record.name);
    const problems = new Problems();
    const recorded = parseRecording(source, problems);
    if (recorded && this.needsCode(recorded.manner)) return this.notRun(source, "are not compared");
    this.coverage?.addInput(input.text);
    const diagnostics = recorded
      ? mismatchOf(this.machine, input, this.scanner(input.text), record.name, recorded)
      : located(problems, source);
    this.tally[diagnostics.length > 0 ? "failed" : "passed"]++;
    return diagnostics;
  }

  /** An input with no recording fails. */
  checkUnrecorded(input: string): void {
    this.coverage?.addInput(input);
    this.tally.failed++;
  }

  /** The text of a `.tokens` file. */
  record(input: string, manner: Omit<Manner, "run">): string {
    const run = this.settings.withCode !== undefined;
    return formatRecording(recordingOf(this.scanner(input), { ...manner, run }, this.machine));
  }

  /** A recording in place of an old one, and in its manner. One that needs the lexicon's code stays as it is. */
  update(input: string, all: boolean, old?: NamedText): { text?: string; diagnostics: Diagnostic[] } {
    const manner = mannerOf(old?.text ?? "");
    if (this.needsCode(manner))
      return { diagnostics: this.notRun(new SourceText(old!.text, old!.name), "are not updated") };
    this.coverage?.addInput(input);
    return { text: this.record(input, { ...manner, all: all || manner.all }), diagnostics: [] };
  }

  /** `files` count as tests for the coverage. */
  against(files: readonly NamedText[], ignoresKinds: boolean): Trial {
    for (const { text } of files) this.coverage?.addInput(text);
    return new Trial(this.machine, this.scanner, ignoresKinds);
  }

  reportCoverage(): CoverageReport | undefined {
    return this.coverage?.report();
  }

  private needsCode({ run }: Manner): boolean {
    return run === true && !this.settings.withCode;
  }

  private notRun(record: SourceText, sequel: string): Diagnostic[] {
    this.tally.notRun++;
    const problems = new Problems();
    const span = { start: 0, end: record.lineText(1).length };
    problems.note(
      "test-not-run",
      span,
      `these tokens come from the lexicon's code, and ${sequel}`,
      "--run runs it, if you trust this lexicon",
    );
    return located(problems, record);
  }
}

function located(problems: Problems, source: SourceText): Diagnostic[] {
  return problems.list().map((problem) => locate(problem, source));
}
