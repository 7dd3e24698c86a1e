import { MODE_STATEMENTS, SHAPING_STATEMENTS } from "@lexgen/model/statements";
import { keyOf } from "@lexgen/source";
import { naming, type Place, type Word } from "./word";

type Wanted = "kind" | "mode";

/** The three words before a name that can only be a kind or a mode. */
const BEFORE_KIND =
  /(SET_KIND|INSERT_TOKEN) \($|CUR_PATTERN (\/?=|IN|NOT IN)$|^[^.]* (KINDS|PATTERN_NAMES) \.$|PATTERN_ID ' \($/;
const BEFORE_MODE =
  /(SET|PUSH)_MODE \($|CUR_MODE (\/?=|IN|NOT IN)$|^[^.]* (MODES|MODE_NAMES) \.$|MODE_ID ' \($/;
const SELECTORS = new Map<string, Wanted>([
  ["CUR_PATTERN", "kind"],
  ["CUR_MODE", "mode"],
]);
const OPENS_BLOCK = /^(If|Case|Loop|Select|Record|Begin|Do)_Word$/;
const BEFORE_STATEMENT = /^(Semicolon|Code|Arrow|Actions_Word)$/;

/** A bracket, or a construct that awaits its `end`. */
interface Construct {
  readonly isBracket: boolean;
  /** Whether a `when` inside it is its own. */
  hasWhen: boolean;
  /** What the choices of a `case` are. */
  choices?: Wanted;
}

/** Follows copied Ada far enough to tell where an action ends, and which names are surely kinds or modes. */
export class CopiedAdaReader {
  private readonly open: Construct[] = [];
  private wanted?: Wanted;
  private readonly shapesTokens: boolean;

  constructor(private readonly words: readonly Word[]) {
    this.shapesTokens = words.some(
      ({ kind }, at) => kind === "Pragma_Word" && this.keyAt(at + 1) === "SHAPE_TOKENS",
    );
  }

  /** Whether a `when` or an `end` is the lexicon's own. If so, what was left open is forgotten. */
  endsAt(at: number): boolean {
    const { words, open } = this;
    let next = at + 1;
    while (/^(Name|Others_Word|Bar|Dot)$/.test(words[next]?.kind ?? "")) next++;
    const ends =
      words[at]!.kind === "End_Word"
        ? next >= words.length - 1
        : !open.at(-1)?.hasWhen &&
          (BEFORE_STATEMENT.test(words[at - 1]!.kind) ||
            words[next]?.kind === "Arrow" ||
            (words[next]?.kind === "In_Word" && !open.some(({ isBracket }) => !isBracket)));
    if (ends) [open.length, this.wanted] = [0, undefined];
    return ends;
  }

  /** Gives the place after the word, if only a kind or a mode can stand there. */
  read(at: number): Place | undefined {
    const word = this.words[at]!;
    const key = this.keyAt(at);
    word.isCopied = /Name$|^Code$|^Open_/.test(word.kind) || /^"\w+"$/.test(word.text);
    if (word.kind === "Name" && this.wanted && !/^[.(']$/.test(this.keyAt(at + 1)))
      Object.assign(word, naming(this.wanted), { isInCode: true });
    else if (MODE_STATEMENTS.has(key) || (this.shapesTokens && SHAPING_STATEMENTS.has(key)))
      word.role = "builtIn";
    this.nest(at);
    const goesOn = word.kind === "Bar" || word.kind === "Double_Dot";
    this.wanted = goesOn ? (this.words[at - 1]?.sort as Wanted | undefined) : this.wantedAfter(at);
    return this.wanted;
  }

  private wantedAfter(at: number): Wanted | undefined {
    if (this.words[at]!.kind === "When_Word") return this.open.at(-1)?.choices;
    const before = `${this.keyAt(at - 2)} ${this.keyAt(at - 1)} ${this.keyAt(at)}`;
    const ends = (shape: RegExp): boolean => /^(\W+|IN)$/.test(this.keyAt(at)) && shape.test(before);
    // Without the pragma, these two are the user's own procedures.
    if (!this.shapesTokens && SHAPING_STATEMENTS.has(this.keyAt(at - 1))) return undefined;
    return ends(BEFORE_KIND) ? "kind" : ends(BEFORE_MODE) ? "mode" : undefined;
  }

  private nest(at: number): void {
    const { open } = this;
    const { kind } = this.words[at]!;
    const top = open.at(-1);
    const choices =
      kind === "Case_Word" && this.keyAt(at + 2) === "IS" ? SELECTORS.get(this.keyAt(at + 1)) : undefined;
    if (kind === "Left_Paren" || kind === "Left_Bracket") open.push({ isBracket: true, hasWhen: false });
    else if (top?.isBracket) {
      if (kind === "Right_Paren" || kind === "Right_Bracket") open.pop();
      else if (/^(CASE|FOR)$/.test(this.keyAt(at))) Object.assign(top, { hasWhen: true, choices });
    } else if (kind === "End_Word") open.pop();
    else if (OPENS_BLOCK.test(kind) && this.keyAt(at - 1) !== "END")
      open.push({ isBracket: false, hasWhen: !/^(If|Loop|Begin)/.test(kind), choices });
    else if (top && this.keyAt(at) === "EXCEPTION" && this.keyAt(at - 1) !== ":") top.hasWhen = true;
  }

  private keyAt(at: number): string {
    const word = this.words[at];
    return !word ? "" : word.kind === "Code" ? "%{" : keyOf(word.text);
  }
}
