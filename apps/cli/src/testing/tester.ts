// The steps of `lexgen test`, once the lexicon is compiled.
import type { Machine } from "@lexgen/compiler";
import type { TextEncoding } from "@lexgen/files";
import {
  formatCoverage,
  formatDepartures,
  formatVerdict,
  type NamedText,
  type SamplingOptions,
  Samples,
  type Scanner,
  TestRun,
} from "@lexgen/proving";
import { counted, grouped, listed, printable } from "@lexgen/source";
import { STDOUT } from "../io/descriptors";
import { includedIn, type ReadingFlags } from "../io/input";
import { isUpToDate, type Output, writeOutputs } from "../io/output";
import { Progress } from "../io/progress";
import { painterFor, print, printDiagnostics, tell } from "../io/terminal";
import { findInputs, readInput, readRecord, recordPathOf } from "./input-files";
import { ask, CommandFault } from "./other-scanner";
import { earlierSamples, sampleOutputs, warnOfLeftovers } from "./sample-files";

export interface TestFlags extends ReadingFlags, SamplingOptions {
  update?: boolean;
  all?: boolean;
  force?: boolean;
  coverage?: boolean;
  samples?: string;
  against?: string;
  ignoreKinds?: boolean;
  timeout: number;
  run?: boolean;
  inputEncoding?: TextEncoding;
}

/** A Node script is started so often in less than a minute. */
const AFFORDABLE_RUNS = 450;

export class Tester {
  private readonly run: TestRun;
  private readonly progress = new Progress();
  private madeSamples?: Samples;

  constructor(
    private readonly spec: string,
    private readonly machine: Machine,
    private readonly flags: TestFlags,
    withCode?: Scanner,
  ) {
    this.run = new TestRun(machine, { ...flags, withCode });
  }

  /** False if anything fails, or if there was nothing to do. */
  async test(paths: readonly string[]): Promise<boolean> {
    const { update, samples, against } = this.flags;
    const { tally } = this.run;
    try {
      const inputs = findInputs(paths, [this.spec, ...includedIn(this.machine)]);
      printDiagnostics(this.run.runPragmas());
      if (inputs.length > 0 || samples !== undefined || against !== undefined)
        printDiagnostics(this.run.noteOnCode());
      // They are read one at a time, unless they are needed twice.
      const files = against === undefined ? this.read(inputs) : [...this.read(inputs)];
      const written = update ? this.update(files) : this.check(files);
      this.sayTally();
      if (samples !== undefined) this.writeSamples(samples);
      const agrees = against === undefined || (await this.holdAgainst(against, [...files]));
      const coverage = this.run.reportCoverage();
      if (coverage) print(formatCoverage(coverage, this.machine, painterFor(STDOUT)));
      if (tally.passed + tally.failed + (written ?? 0) > 0 || (samples ?? against) !== undefined)
        return agrees && tally.failed === 0;
      tell("error", `there was nothing to test\n${this.adviceOnNoTests(paths)}`);
      return false;
    } finally {
      this.progress.erase();
    }
  }

  private *read(paths: readonly string[]): Generator<NamedText> {
    for (const [index, path] of paths.entries()) {
      this.progress.show(() => `testing: ${grouped(index)} of ${counted(paths.length, "file")}`);
      yield readInput(path, this.machine, this.flags.inputEncoding);
    }
  }

  private check(inputs: Iterable<NamedText>): undefined {
    for (const input of inputs) {
      const record = readRecord(input.name);
      if (record) printDiagnostics(this.run.check(input, record));
      // The other scanner's tokens serve in place of a recording.
      else if (this.flags.against === undefined) {
        this.run.checkUnrecorded(input.text);
        tell("error", `${input.name} has no recorded tokens; --update writes ${recordPathOf(input.name)}`);
      }
    }
  }

  /** Gives the number of inputs whose tokens are now on record. */
  private update(inputs: Iterable<NamedText>): number {
    const outputs: Output[] = [];
    for (const input of inputs) {
      const { text, diagnostics } = this.run.update(
        input.text,
        this.flags.all ?? false,
        readRecord(input.name),
      );
      printDiagnostics(diagnostics);
      if (text !== undefined) outputs.push({ path: recordPathOf(input.name), bytes: Buffer.from(text) });
    }
    const stale = outputs.filter((output) => !isUpToDate(output));
    writeOutputs(stale, { input: this.spec, included: includedIn(this.machine), force: this.flags.force });
    const kept = outputs.length - stale.length;
    const which =
      stale.length > 3 ? counted(stale.length, "file") : printable(listed(stale.map(({ path }) => path)));
    const sentences = [
      stale.length > 0 && `Wrote ${which}.`,
      kept > 0 && `${counted(kept, "recording")} had not changed.`,
    ];
    if (outputs.length > 0) print(`${sentences.filter(Boolean).join(" ")}\n`);
    return outputs.length;
  }

  private get samples(): Samples {
    const onProgress = (done: number, total: number): void =>
      this.progress.show(() => `making samples: ${grouped(done)} of ${counted(total, "probe")}`);
    return (this.madeSamples ??= new Samples(this.machine, this.flags, onProgress));
  }

  private writeSamples(folder: string): void {
    const earlier = earlierSamples(folder);
    const { texts, notes } = this.samples;
    const outputs = sampleOutputs(folder, texts, this.machine, this.run);
    const known = new Set(earlier.values());
    writeOutputs(outputs, {
      input: this.spec,
      included: includedIn(this.machine),
      force: this.flags.force,
      makesDetours: true,
      alsoReplaces: (text) => known.has(text),
    });
    print(`Wrote ${counted(texts.length, "sample")} to ${printable(folder)}, each with its tokens.\n`);
    warnOfLeftovers(earlier.keys(), outputs);
    if (this.flags.against === undefined) for (const note of notes) tell("note", note);
  }

  private async holdAgainst(command: string, files: readonly NamedText[]): Promise<boolean> {
    const trial = this.run.against(files, this.flags.ignoreKinds ?? false);
    const dialogue = trial.run(files, this.samples, AFFORDABLE_RUNS);
    try {
      let step = dialogue.next();
      while (!step.done) {
        this.progress.show(() => `comparing: ${grouped(trial.done)} of ${counted(trial.total, "input")}`);
        step = dialogue.next(await ask(command, step.value, this.machine, this.flags.timeout));
      }
    } catch (error) {
      if (!(error instanceof CommandFault)) throw error;
      print(formatDepartures(trial.verdict.departures, painterFor(STDOUT)));
      tell("error", error.message);
      return false;
    }
    const { verdict } = trial;
    print(formatVerdict(verdict, painterFor(STDOUT)));
    for (const note of verdict.notes) tell("note", note);
    return verdict.differing === 0;
  }

  private sayTally(): void {
    const { passed, failed, notRun } = this.run.tally;
    const total = passed + failed + notRun;
    const parts = [
      failed > 0 && `${grouped(failed)} failed`,
      notRun > 0 && `${grouped(notRun)} not run`,
    ].filter(Boolean);
    const head =
      parts.length > 0 ? `${grouped(passed)} of ${counted(total, "test")}` : counted(total, "test");
    if (total > 0) print(`${[`${head} passed`, ...parts].join(", ")}.\n`);
  }

  private adviceOnNoTests(paths: readonly string[]): string {
    if (this.run.tally.notRun > 0) return "every test needs the lexicon's code";
    if (paths.length > 0) return "name some input files, or a folder that holds some";
    if (this.machine.lexicon.library) return 'write a `pragma Matches (Pattern, "text");` among the patterns';
    const pragma = this.machine.lexicon.origin.ownCode
      ? ""
      : 'write a `pragma Expect ("text", Kind);` among the patterns, or ';
    return `${pragma}name some input files, and record their tokens with --update`;
  }
}
