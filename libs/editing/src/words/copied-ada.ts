import { Nesting } from "@lexgen/ada-code";
import { type StatementForm, statementNamed } from "@lexgen/model/statements";
import { keyOf } from "@lexgen/source";
import { naming, type Place, type Word } from "./word";

type Wanted = "kind" | "mode";

/** The three words before a name that can only be a kind or a mode. */
const BEFORE_KIND = /CUR_PATTERN (\/?=|IN|NOT IN)$|^[^.]* (KINDS|PATTERN_NAMES) \.$|PATTERN_ID ' \($/;
const BEFORE_MODE = /CUR_MODE (\/?=|IN|NOT IN)$|^[^.]* (MODES|MODE_NAMES) \.$|MODE_ID ' \($/;
const SELECTORS = new Map<string, Wanted>([
  ["CUR_PATTERN", "kind"],
  ["CUR_MODE", "mode"],
]);
const BEFORE_STATEMENT = /^(Semicolon|Code|Arrow|Actions_Word)$/;

/** Follows copied Ada far enough to tell where an action ends, and which names are surely kinds or modes. */
export class CopiedAdaReader {
  private readonly keys: readonly string[];
  private nesting: Nesting;
  private wanted?: Wanted;
  private readonly shapesTokens: boolean;

  constructor(private readonly words: readonly Word[]) {
    // A block of TypeScript ends a statement, as a semicolon does.
    this.keys = words.map(({ kind, text }) => (kind === "Code" ? ";" : keyOf(text)));
    this.nesting = new Nesting(this.keys);
    this.shapesTokens = words.some(
      ({ kind }, at) => kind === "Pragma_Word" && this.keyAt(at + 1) === "SHAPE_TOKENS",
    );
  }

  /** Whether a `when` or an `end` is the lexicon's own. If so, what was left open is forgotten. */
  endsAt(at: number): boolean {
    const { words, nesting } = this;
    let next = at + 1;
    while (/^(Name|Others_Word|Bar|Dot)$/.test(words[next]?.kind ?? "")) next++;
    const ends =
      words[at]!.kind === "End_Word"
        ? next >= words.length - 1
        : !nesting.takesWhen &&
          (BEFORE_STATEMENT.test(words[at - 1]!.kind) ||
            words[next]?.kind === "Arrow" ||
            (words[next]?.kind === "In_Word" && nesting.depth === 0));
    if (ends) [this.nesting, this.wanted] = [new Nesting(this.keys), undefined];
    return ends;
  }

  /** Gives the place after the word, if only a kind or a mode can stand there. */
  read(at: number): Place | undefined {
    const word = this.words[at]!;
    word.isCopied = /Name$|^Code$|^Open_/.test(word.kind) || /^"\w+"$/.test(word.text);
    if (word.kind === "Name" && this.wanted && !/^[.(']$/.test(this.keyAt(at + 1)))
      Object.assign(word, naming(this.wanted), { isInCode: true });
    else if (this.statementAt(at)) word.role = "builtIn";
    const { selector = "" } = this.nesting.read(at);
    const goesOn = word.kind === "Bar" || word.kind === "Double_Dot";
    this.wanted = goesOn
      ? (this.words[at - 1]?.sort as Wanted | undefined)
      : (SELECTORS.get(selector) ?? this.wantedAfter(at));
    return this.wanted;
  }

  private wantedAfter(at: number): Wanted | undefined {
    const argument = this.keyAt(at) === "(" && this.statementAt(at - 1)?.argument;
    if (argument === "kind" || argument === "mode") return argument;
    const before = `${this.keyAt(at - 2)} ${this.keyAt(at - 1)} ${this.keyAt(at)}`;
    const ends = (shape: RegExp): boolean => /^(\W+|IN)$/.test(this.keyAt(at)) && shape.test(before);
    return ends(BEFORE_KIND) ? "kind" : ends(BEFORE_MODE) ? "mode" : undefined;
  }

  private statementAt(at: number): StatementForm | undefined {
    const statement = statementNamed(this.keyAt(at));
    // Without the pragma, those that shape are the user's own procedures.
    return statement?.shapes && !this.shapesTokens ? undefined : statement;
  }

  private keyAt(at: number): string {
    return this.keys[at] ?? "";
  }
}
