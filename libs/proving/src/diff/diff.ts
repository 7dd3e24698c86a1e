// Decides whether two scanners make the same tokens of every input.
import { AutomatonTooLarge, Budget } from "@lexgen/automaton";
import { effectOf, maySteer, NO_EFFECT } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { codePointName, excerpt, grouped, type SourceText, type Span } from "@lexgen/source";
import type { Meaning } from "../walk/mode-automaton";
import { Walker } from "../walk/walker";
import { codeOnlyIn } from "./copied-code";
import { type InputEncoding, Letters, readsBytes } from "./letters";
import { gistOf, type Output, outputOf, type ShownToken } from "./outputs";
import { MOST_AHEAD, Search, type Witness } from "./search";
import { both, type Lens, type Pair, type Parting } from "./standing";
import { unlikenessOf } from "./twins";

export interface DiffOptions {
  /** Compare only where tokens start and end, and which are skipped. Beside a `.l` file, kinds never count. */
  readonly ignoreKinds?: boolean;
  /** How a lexicon reads the bytes that a `.l` file is given. Latin-1, unless one of the two spells UTF-8. */
  readonly inputEncoding?: InputEncoding;
  /** The most pairs of states to walk. The limit on work follows from it. */
  readonly maxStates?: number;
}

/** A line of one of the two files. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly sourceLine: string;
}

/** One side of a difference. */
export interface DifferingToken {
  /** Null where this scanner shows no more tokens. */
  readonly kind: string | null;
  /** Its pattern, or else its action. */
  readonly place?: SourceLine;
  /** The error that this scanner stops with, on this input. */
  readonly error?: string;
}

export interface Difference {
  /** A shortest input for this pair of kinds. */
  readonly input: string;
  /** Present if the input has to be saved as Latin-1, and not as UTF-8. */
  readonly encoding?: "latin-1";
  /** What `scan --all` makes of the input. */
  readonly old: ShownToken[];
  readonly new: ShownToken[];
  readonly at: { readonly old: DifferingToken; readonly new: DifferingToken };
  /** Whether the two yield the same tokens on this input. */
  readonly skippedOnly: boolean;
}

export interface Comparison {
  /** True only if that is proved. */
  readonly same: boolean;
  readonly differences: Difference[];
  /** Whether they differ, and are proved to yield the same tokens of every input all the same. */
  readonly skippedOnly: boolean;
  /** Why it is not known whether they differ, or whether they differ in more ways. */
  readonly unknown?: string;
  /** The copied code that the other side lacks. */
  readonly uncompared: SourceLine[];
  /** What else a reader should know. */
  readonly notes: string[];
}

const AS_SCANNED: Meaning = (action) => (action ? effectOf(action) : NO_EFFECT);

export function diff(old: Machine, newer: Machine, options: DiffOptions = {}): Comparison {
  const comparer = new Comparer([old, newer], options);
  const all = comparer.search("all");
  let { differences, unknown } = all;
  // A search that could not end is not needed for twins.
  if (differences.length === 0 && (unknown || comparer.steers)) unknown = comparer.doubtOfTwins(unknown);

  let skippedOnly = false;
  if (differences.length > 0 && differences.every((it) => it.skippedOnly)) {
    const yielded = comparer.search("yielded");
    differences = [...yielded.differences, ...differences];
    skippedOnly = yielded.differences.length === 0 && !yielded.unknown && !comparer.steers;
  }
  const same = differences.length === 0 && !unknown;
  return {
    same,
    differences,
    skippedOnly,
    unknown,
    uncompared: comparer.uncompared(),
    notes: comparer.notes(),
  };
}

class Comparer {
  /** Whether copied code may change the tokens. */
  readonly steers: boolean;
  private readonly letters: Letters;
  private readonly ignoresKinds: boolean;

  constructor(
    private readonly machines: Pair<Machine>,
    private readonly options: DiffOptions,
  ) {
    this.letters = new Letters(machines, options.inputEncoding);
    this.ignoresKinds = options.ignoreKinds === true || machines.some(readsBytes);
    this.steers = machines.some(({ lexicon }) => maySteer(lexicon));
  }

  search(tokens: "all" | "yielded"): { differences: Difference[]; unknown?: string } {
    const budget = new Budget(this.options.maxStates);
    const lens: Lens = ({ kind, isSkipped }) =>
      isSkipped && tokens === "yielded" ? undefined : `${this.ignoresKinds ? "" : kind} ${isSkipped}`;
    const walkers = both((side) => new Walker(this.machines[side], AS_SCANNED, budget));
    const search = new Search(walkers, this.letters, lens, budget);
    const limit = atLimit(budget, () => void search.run());
    const found = [...search.witnesses.values()].map((witness) => this.confirmed(witness));
    const differences = found.flatMap((it) => (it && !(tokens === "yielded" && it.skippedOnly) ? it : []));
    const gap = `one can get more than ${MOST_AHEAD} modes or empty tokens ahead of the other, and is followed no further`;
    const unconfirmed = "the automata differ on an input for which `scan` shows no difference";
    const unknown =
      limit ?? (search.hasGaps ? gap : differences.length < found.length ? unconfirmed : undefined);
    return { differences, unknown };
  }

  /** Undefined for twins. Otherwise `doubt`, or else what is to be said of their code. */
  doubtOfTwins(doubt: string | undefined): string | undefined {
    const budget = new Budget(this.options.maxStates);
    const { machines, letters, ignoresKinds, steers } = this;
    return atLimit(budget, () => {
      const unlike = unlikenessOf(machines, letters, { ignoresKinds, steers }, budget);
      if (!unlike || doubt) return unlike && doubt;
      const where =
        unlike.letters &&
        `${unlike.mode && `in ${unlike.mode}, `}on ${excerpt(letters.spell(unlike.letters).input)}`;
      const what = where
        ? `${where} they have other matches or actions`
        : "they have other declarations or modes";
      return `copied code may change the tokens, and ${what}`;
    });
  }

  uncompared(): SourceLine[] {
    return this.machines.flatMap(({ lexicon }, side) =>
      codeOnlyIn(lexicon, this.machines[1 - side]!.lexicon, this.ignoresKinds).map((span) =>
        lineOf(span, lexicon.source),
      ),
    );
  }

  notes(): string[] {
    const [old, newer] = both((side) => this.machines[side].lexicon);
    const odd = old.lineEnds.minus(newer.lineEnds).union(newer.lineEnds.minus(old.lineEnds));
    const { source } = old.lineEnds.has(odd.min) ? old : newer;
    const { encoding } = this.letters;
    return [
      ...(odd.isEmpty
        ? []
        : [`they count lines differently: ${codePointName(odd.min)} ends one only in ${source.fileName}`]),
      ...(encoding ? [`the lexicon is taken to read the input as ${encoding}`] : []),
    ];
  }

  /** The interpreter has the last word, so that no difference is shown which `scan` would not show. */
  private confirmed({ letters, parting }: Witness): Difference | undefined {
    const { input, isLatin1 } = this.letters.spell(letters);
    const outputs = both((side) => outputOf(this.machines[side], input, isLatin1));
    const differ = (skipped: boolean): boolean => {
      const counts = { kinds: !this.ignoresKinds, skipped, offsets: this.letters.encoding !== "utf-8" };
      return gistOf(outputs[0], counts) !== gistOf(outputs[1], counts);
    };
    if (!differ(true)) return undefined;
    const [old, newer] = both((side) => differingToken(parting[side], outputs[side], this.machines[side]));
    return {
      input,
      ...(isLatin1 && { encoding: "latin-1" as const }),
      old: outputs[0].tokens,
      new: outputs[1].tokens,
      at: { old, new: newer },
      skippedOnly: !differ(false),
    };
  }
}

/** What `work` says, or else which limit it has met. */
function atLimit(budget: Budget, work: () => string | undefined): string | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof AutomatonTooLarge)) throw error;
    const limit = `the limit of ${grouped(budget.maxStates)} states`;
    const need = error.exceeded === "states" ? `more than ${limit}` : `more work than ${limit} allows`;
    return `the comparison needs ${need}; --max-states raises it`;
  }
}

function differingToken(sighting: Parting[0], { error }: Output, { lexicon }: Machine): DifferingToken {
  const { kind = null, span } = typeof sighting === "object" ? sighting : {};
  return { kind, ...(span && { place: lineOf(span, lexicon.source) }), ...(error && { error }) };
}

function lineOf({ start }: Span, source: SourceText): SourceLine {
  const { line } = source.positionOf(start);
  return { file: source.fileName, line, sourceLine: source.lineText(line) };
}
