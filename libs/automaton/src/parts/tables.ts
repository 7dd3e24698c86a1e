import { AutomatonTooLarge } from "../budget";
import { CharSet, LF } from "../char-set";
import { cached, groupedBy } from "../collections";
import { DEAD } from "../dfa";
import { ANY_TEXT, choice, type Regex } from "../regex";
import type { RegexCompiler } from "../regex-compiler";
import type { Matching, TokenSpec } from "../token";
import { type Chooser, chooserOf } from "./chooser";
import { Cutter } from "./cutter";
import { type Cutting, ENDINGS, type Move } from "./cutting";
import { type Fork, outlooksOf } from "./outlooks";

/** Where the tables begin for a token, or for one of its alternatives. */
export interface PartEntry {
  /** A row of `moves`. */
  readonly state: number;
  /** The row of `outlooks` for the token's end; 0 if no move is a fork, and the pass backwards is spared. */
  readonly outlook: number;
  /** Rows of `chooser`, within a line and at the start of one, which lead to the real entry; or 0. */
  readonly chooser: number;
  readonly lineChooser: number;
}

/**
 * All that is needed to find the parts of tokens, as `findParts` does. A row has a column for each class,
 * and three for the place after the token: before an LF, before another character, and at the end of the input.
 */
export interface PartTables {
  readonly classes: readonly CharSet[];
  /** The first is for tokens with no parts, and is never read. */
  readonly entries: readonly PartEntry[];
  /** By the id of each token that has parts. */
  readonly entryOf: ReadonlyMap<number, number>;
  /** A move is a state if it is below their number. The marks follow, and then places in `forks`. */
  readonly moves: readonly (readonly number[])[];
  /** `part` is 0 to close the innermost part, or 1 more than the number of the part to open. */
  readonly marks: readonly { readonly part: number; readonly move: number }[];
  /** The move to make, at a fork's place plus the outlook after the character. It is no fork. */
  readonly forks: readonly number[];
  /** Read backwards: the outlook before a character, from that after it. Row 0 is never read. */
  readonly outlooks: readonly (readonly number[])[];
  /** 0 is a dead end. The last three columns hold a row at the end of the token, and an entry after it. */
  readonly chooser: readonly (readonly number[])[];
}

/** Each token has its alternatives in the order of the text. */
export function buildPartTables(
  tokens: readonly TokenSpec[],
  matching: Matching,
  compiler: RegexCompiler,
): PartTables {
  const cutter = new Cutter(compiler);
  const builder = new TableBuilder(compiler);
  const entryFor = (regex: Regex): number =>
    builder.addCutting(cutter.cuttingOf(regex.hasParts ? regex : ANY_TEXT));
  const entryOf = new Map<number, number>();
  for (const { id, alternatives } of tokens) {
    try {
      const heads = alternatives.map(({ head }) => head);
      const chooser = chooserOf(alternatives, matching, cutter, compiler);
      entryOf.set(id, chooser ? builder.addChooser(chooser, heads.map(entryFor)) : entryFor(choice(heads)));
    } catch (error) {
      if (error instanceof AutomatonTooLarge) error.token = id;
      throw error;
    }
  }
  return { ...builder.finish(), entryOf };
}

/** A move whose number is not known until all states and marks are. */
type Target = { readonly kind: "state" | "mark" | "fork"; readonly at: number };
const NOWHERE: Target = { kind: "state", at: 0 };
const NO_ENTRY: PartEntry = { state: 0, outlook: 0, chooser: 0, lineChooser: 0 };

class TableBuilder {
  private readonly entries = [NO_ENTRY];
  private readonly moves: Target[][] = [];
  private readonly marks: { part: number; move: Target }[] = [];
  private readonly markNumbers = new Map<string, number>();
  private readonly forks: Target[] = [];
  private readonly outlooks: number[][];
  private readonly chooser: number[][];

  constructor(private readonly compiler: RegexCompiler) {
    const unused = new Array<number>(compiler.alphabet.size + ENDINGS.length).fill(0);
    this.outlooks = [unused];
    this.chooser = [unused];
  }

  addCutting(cutting: Cutting): number {
    const state = this.moves.length;
    const choices = cutting.flatMap(({ moves }) => moves.filter((some) => some.length > 1));
    const groups = groupedBy(choices, (fork) => JSON.stringify(fork));
    const { outlook, places } = this.addForks(
      cutting,
      groups.map(([fork]) => fork!),
      state,
    );
    const placeOf = new Map(groups.flatMap((group, at) => group.map((fork) => [fork, places[at]!])));
    const targetOf = (moves: Fork): Target =>
      moves.length > 1
        ? { kind: "fork", at: placeOf.get(moves)! }
        : moves[0]
          ? this.marked(moves[0], state)
          : NOWHERE;
    for (const { moves, exits } of cutting)
      this.moves.push([
        ...moves.map(targetOf),
        ...exits.map((marks = []) => this.marked({ marks, to: 0 }, 0)),
      ]);
    return this.entries.push({ ...NO_ENTRY, state, outlook }) - 1;
  }

  /** `entries` has one for each alternative. */
  addChooser({ states, starts }: Chooser, entries: readonly number[]): number {
    const first = this.chooser.length;
    const rowOf = (state: number): number => (state === DEAD ? 0 : first + state);
    const entryAt = (alternative: number): number => (alternative === DEAD ? 0 : entries[alternative]!);
    for (const { moves, exits, isInTail } of states)
      this.chooser.push([...moves.map(rowOf), ...exits.map(isInTail ? entryAt : rowOf)]);
    return this.entries.push({ ...NO_ENTRY, chooser: rowOf(starts[0]!), lineChooser: rowOf(starts[1]!) }) - 1;
  }

  finish(): Omit<PartTables, "entryOf"> {
    const firsts = { state: 0, mark: this.moves.length, fork: this.moves.length + this.marks.length };
    const numberOf = ({ kind, at }: Target): number => firsts[kind] + at;
    const moves = this.moves.map((row) => row.map(numberOf));
    const rows = [...moves, ...this.outlooks, ...this.chooser];
    const { alphabet } = this.compiler;
    // The scanner's alphabet tells far more characters apart. LF keeps a class, as it decides an ending.
    const groups = groupedBy(alphabet.classes.keys(), (index) =>
      index === alphabet.classOf(LF) ? "LF" : rows.map((row) => row[index]).join(),
    );
    const narrowed = (row: readonly number[]): number[] => [
      ...groups.map(([index]) => row[index!]!),
      ...row.slice(alphabet.size),
    ];
    return {
      classes: groups.map((group) => CharSet.union(group.map((index) => alphabet.classes[index]!))),
      entries: this.entries,
      moves: moves.map(narrowed),
      marks: this.marks.map(({ part, move }) => ({ part, move: numberOf(move) })),
      forks: this.forks.map(numberOf),
      outlooks: this.outlooks.map(narrowed),
      chooser: this.chooser.map(narrowed),
    };
  }

  private addForks(
    cutting: Cutting,
    forks: readonly Fork[],
    firstState: number,
  ): { outlook: number; places: number[] } {
    if (forks.length === 0) return { outlook: 0, places: [] };
    const { alphabet, budget } = this.compiler;
    const { rows, labels, starts } = outlooksOf(cutting, forks, alphabet, budget);
    const outlook = this.outlooks.length;
    const rowOf = (state: number): number => outlook + 1 + state;
    this.outlooks.push([...alphabet.classes.map(() => 0), ...starts.map(rowOf)]);
    for (const row of rows) this.outlooks.push([...row.map(rowOf), ...ENDINGS.map(() => 0)]);
    // A place lies before its fork's moves by the number of the first outlook, and must not be negative.
    while (this.forks.length < rowOf(0)) this.forks.push(NOWHERE);
    const places = forks.map((fork, at) => {
      const place = this.forks.length - rowOf(0);
      const targets = fork.map((move) => this.marked(move, firstState));
      for (const picks of labels) this.forks.push(targets[picks![at]!]!);
      return place;
    });
    return { outlook, places };
  }

  private marked({ marks, to }: Move, firstState: number): Target {
    return marks.reduceRight<Target>(
      (move, part) => ({
        kind: "mark",
        at: cached(
          this.markNumbers,
          `${part} ${move.kind} ${move.at}`,
          () => this.marks.push({ part, move }) - 1,
        ),
      }),
      { kind: "state", at: firstState + to },
    );
  }
}
