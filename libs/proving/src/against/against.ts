// Holds a lexicon to another scanner, which the caller runs: a command in its own time, or a function.
import type { Machine } from "@lexgen/model";
import { counted, grouped } from "@lexgen/source";
import { scaleOf } from "../samples/options";
import type { Samples } from "../samples/samples";
import { firstStray, legible, type NamedText, originOf, type Scanner } from "../scanning";
import { lineOf, type SourceLine } from "../source-line";
import { type Answer, type Disagreement, disagreementOf, type OtherToken } from "./disagreement";
import { type Dialogue, shrunk } from "./shrink";

/** An input, cut down, of which the two make different things. */
export interface Departure {
  readonly input: string;
  /** The file in which it was found. Absent for a sample. */
  readonly file?: string;
  /** Those that the lexicon yields. */
  readonly tokens: OtherToken[];
  /** Those that it skips, just before the first token that differs, or anywhere in an input that was refused. */
  readonly skipped: OtherToken[];
  /** What the lexicon's scanner stops with. */
  readonly error?: string;
  readonly other: OtherToken[];
  /** Present if the other scanner has refused the input: how, and what it said. */
  readonly refusal?: string;
  /** The first token that differs, as an index into both lists, unless the other has refused. */
  readonly index?: number;
  /** The line of the lexicon that matches there. */
  readonly place?: SourceLine;
}

export interface Verdict {
  /** How many inputs were compared, and how many of them differ. */
  readonly inputs: number;
  readonly differing: number;
  /** How many agree only in that the other scanner refuses them, and the lexicon meets a stray character. */
  readonly refused: number;
  /** One for each way in which they differ. */
  readonly departures: Departure[];
  readonly notes: string[];
}

/** The comparison stops at this many ways to differ, since a fault hides all that follows it in its input. */
const MOST_DEPARTURES = 5;
/** A scanner that refuses a stray character gets at least so many inputs with just one. */
const LEAST_STRAYS = 200;

export class Trial {
  /** For a progress line. */
  done = 0;
  total = 0;
  private differing = 0;
  private refused = 0;
  private hasAnswered = false;
  private hasGivenText = false;
  private hasGivenKind = false;
  private readonly notes: string[] = [];
  private readonly found = new Map<string, Departure>();

  constructor(
    private readonly machine: Machine,
    private readonly scanner: Scanner,
    private readonly ignoresKinds: boolean,
  ) {}

  /** Inputs with one stray character are added up to `affordable` in all, or more if more probes are allowed. */
  *run(files: readonly NamedText[], samples: Samples, affordable: number): Dialogue<void> {
    const { notes } = this;
    notes.push(...samples.notes);
    yield* this.tryAll([...files, ...[...samples.texts, ...samples.nearMisses()].map((text) => ({ text }))]);
    if (this.refused > 0 && !this.isOver) {
      const most = Math.max(
        LEAST_STRAYS,
        affordable * scaleOf(samples.maxProbes) - this.total + files.length,
      );
      const { texts, count } = samples.strays(most);
      const fronts = files.flatMap((file) => this.cleanFrontOf(file) ?? []);
      yield* this.tryAll([...fronts, ...texts.map((text) => ({ text }))]);
      if (texts.length < count)
        notes.push(
          `the other scanner stops at a stray character, so it got ${grouped(texts.length)} of ${grouped(count)} ways to meet one, each by itself; a higher --max-probes gives it more`,
        );
    }
    if (!this.hasAnswered) notes.push("the other scanner has refused every input; does it run at all?");
    if (this.hasGivenText && !this.hasGivenKind && !this.ignoresKinds)
      notes.push("no token of the other scanner's had a member `kind`, so kinds were not compared");
    if (this.done < this.total)
      notes.push(`the comparison stopped at ${counted(MOST_DEPARTURES, "difference")}`);
  }

  /** As far as the run has come. */
  get verdict(): Verdict {
    const { done: inputs, differing, refused, notes } = this;
    return { inputs, differing, refused, departures: [...this.found.values()], notes };
  }

  private get isOver(): boolean {
    return this.found.size >= MOST_DEPARTURES;
  }

  private *tryAll(inputs: readonly { name?: string; text: string }[]): Dialogue<void> {
    this.total += inputs.length;
    for (const { name, text } of inputs) {
      if (this.isOver) return;
      const answer = yield text;
      const disagreement = this.compare(text, answer);
      this.done++;
      this.hasAnswered ||= answer.refusal === undefined;
      this.hasGivenText ||= answer.tokens.length > 0;
      this.hasGivenKind ||= answer.tokens.some(({ kind }) => kind !== undefined);
      if (!disagreement && answer.refusal !== undefined) this.refused++;
      if (!disagreement) continue;
      this.differing++;
      if (this.found.has(disagreement.signature)) continue;
      const least = yield* shrunk(disagreement, (input, other) => this.compare(input, other));
      this.found.set(disagreement.signature, this.departureOf(least, name));
    }
  }

  private compare(input: string, answer: Answer): Disagreement | undefined {
    return disagreementOf(this.machine, input, this.scanner(input), answer, this.ignoresKinds);
  }

  /** A refusal tells nothing of the tokens before the stray character, so they are tried without it. */
  private cleanFrontOf({ name, text }: NamedText): NamedText | undefined {
    const stray = firstStray(this.scanner(text), this.machine);
    return stray && { name, text: text.slice(0, stray.start) };
  }

  private departureOf(
    { input, scan, answer, index, own }: Disagreement,
    file: string | undefined,
  ): Departure {
    const { machine } = this;
    const culprit = own ?? scan.tokens.findLast(({ text }) => text.trim() !== "") ?? scan.tokens.at(-1);
    const span = scan.errorSpan ?? (culprit && originOf(machine, input, culprit));
    const tokens: OtherToken[] = [];
    const skipped: OtherToken[] = [];
    for (const { kind, text, line, isSkipped } of scan.tokens) {
      const token = { kind, text: legible(text, machine), line };
      if (!isSkipped) tokens.push(token);
      else if (tokens.length === (index ?? tokens.length)) skipped.push(token);
    }
    return {
      input: legible(input, machine),
      file,
      tokens,
      skipped,
      error: scan.error,
      other: answer.tokens.map(({ kind, text, line }) => ({ kind, text, line })),
      refusal: answer.refusal,
      index,
      place: span && lineOf(span, machine.lexicon.source),
    };
  }
}
