// How Ada nests: what each word opens, goes on with or closes. It takes any words, in any order.
import { keyOf, type Lexeme } from "@lexgen/source";

/** Where a word stands. */
export interface Standing {
  /** How many constructs that close with `end` are open after it. */
  readonly depth: number;
  /** How many of those are an `if`, `case`, `loop` or `select`, whose statements may not run. */
  readonly branchDepth: number;
  /** Whether a subprogram, package, task or `accept` is among them. */
  readonly isInUnit: boolean;
  /** True of the brackets too. */
  readonly isBracketed: boolean;
  /** A sentence is a statement, a declaration or a label. A clause, such as `else` or `end`, goes on with one. */
  readonly starts?: "sentence" | "clause";
  /** For the `when` of a case statement, case expression or variant over one name: the key of that name. */
  readonly selector?: string;
}

export interface Word<Of extends Lexeme = Lexeme> extends Standing {
  readonly lexeme: Of;
  readonly key: string;
  /** Whether the lexicon's name stood before it, so that nothing hides what it names. */
  readonly isExpanded?: boolean;
}

interface Construct {
  /** The key that opened it, or the later one that changed which clauses may follow. */
  part: string;
  selector?: string;
}

type Block = Construct & Pick<Standing, "branchDepth" | "isInUnit">;

export const UNITS = new Set(["PROCEDURE", "FUNCTION", "PACKAGE", "TASK", "PROTECTED", "ENTRY"]);

/** The clauses that may follow in each part of a construct. A unit's `is` opens the same part as `declare`. */
const CLAUSES = new Map([
  ["IF", ["ELSIF", "ELSE"]],
  ["CASE", ["WHEN"]],
  ["SELECT", ["WHEN", "OR", "ELSE", "THEN"]],
  ["LOOP", []],
  ["RECORD", []],
  ["DECLARE", ["PRIVATE", "BEGIN"]],
  ["BEGIN", ["EXCEPTION"]],
  ["DO", ["AND", "EXCEPTION"]],
  ["EXCEPTION", ["WHEN"]],
]);
/** Where one of these may start a clause it means nothing else, so it does even after a missing semicolon. */
const SURE_CLAUSES = new Set(["ELSIF", "BEGIN", "EXCEPTION"]);
/** The word after which the sentences of a clause start, unless they do so at once. */
const HEAD_ENDS = new Map(
  Object.entries({ IF: "THEN", ELSIF: "THEN", CASE: "IS", WHEN: "=>", THEN: "ABORT" }),
);
const BRANCHES = new Set(["IF", "CASE", "LOOP", "SELECT"]);
const WITHOUT_END = new Set(["SEPARATE", "NULL", "(", "[", "<>"]);
const AFTER_NAME = new Set(["=>", "|", "!", ")"]);

export function outline<Of extends Lexeme>(lexemes: readonly Of[]): Word<Of>[] {
  const keys = lexemes.map(({ text }) => keyOf(text));
  const nesting = new Nesting(keys);
  return lexemes.map((lexeme, at) => ({ lexeme, key: keys[at]!, ...nesting.read(at) }));
}

/** Reads a word at a time, for a caller that has yet to find where the Ada ends. */
export class Nesting {
  private readonly blocks: Block[] = [];
  private readonly brackets: Construct[] = [];
  private isAtStart = true;
  private headEnd?: string;
  /** The unit whose `is` has yet to come. */
  private heading?: string;

  constructor(private readonly keys: readonly string[]) {}

  get depth(): number {
    return this.blocks.length;
  }

  /** Whether the innermost construct has a use for `when`, other than in a statement such as `exit`. */
  get takesWhen(): boolean {
    const part = (this.brackets.at(-1) ?? this.blocks.at(-1))?.part ?? "";
    return part === "FOR" || (CLAUSES.get(part)?.includes("WHEN") ?? false);
  }

  read(at: number): Standing {
    const written = this.keys[at]!;
    // A lexicon may call a kind `If` or `End`, and name it as a choice or an argument.
    const isName = AFTER_NAME.has(this.keys[at + 1] ?? "") && written !== "WHEN" && /^\w/.test(written);
    const key = isName ? "" : written;
    if (key === "(" || key === "[") this.brackets.push({ part: key });
    else if (key === "END") this.brackets.length = 0;

    const bracket = this.brackets.at(-1);
    let starts: Standing["starts"] = this.isAtStart ? "sentence" : undefined;
    if (bracket) this.readInBrackets(key, at, bracket);
    else if (this.readInBlock(key, at)) starts = "clause";

    const block = this.blocks.at(-1);
    return {
      depth: this.depth,
      branchDepth: block?.branchDepth ?? 0,
      isInUnit: block?.isInUnit ?? false,
      isBracketed: bracket !== undefined,
      starts,
      selector: key === "WHEN" && (bracket || starts === "clause") ? (bracket ?? block)!.selector : undefined,
    };
  }

  /** Nothing in an expression has an `end`, and a `;` there ends only a parameter or the like. */
  private readInBrackets(key: string, at: number, bracket: Construct): void {
    this.isAtStart = false;
    if (key === ")" || key === "]") this.brackets.pop();
    else if (key === "CASE" || key === "FOR") [bracket.part, bracket.selector] = [key, this.selectorAt(at)];
  }

  /** Tells whether the word starts a clause. */
  private readInBlock(key: string, at: number): boolean {
    const { isAtStart, heading } = this;
    const previous = this.keys[at - 1] ?? "";
    const block = this.blocks.at(-1);
    this.isAtStart = false;
    if (key === "END") return this.blocks.pop() !== undefined;
    if (block && CLAUSES.get(block.part)!.includes(key) && (isAtStart || SURE_CLAUSES.has(key))) {
      if (CLAUSES.has(key)) block.part = key;
      this.startAfter(HEAD_ENDS.get(key));
      return true;
    }

    if (key === ";" || key === ">>" || (key === this.headEnd && previous !== "AND"))
      this.startAfter(undefined);
    else if (key === "IS" && heading) {
      if (this.hasEnd(heading, at)) this.open("DECLARE", at, true);
      this.heading = undefined;
    } else if (UNITS.has(key)) {
      // `protected` is a name in Ada 83. After these three, a subprogram is a type or a generic formal.
      if (key === "PROTECTED" ? isAtStart : !["ACCESS", "PROTECTED", "WITH"].includes(previous))
        this.heading = key;
    } else if (CLAUSES.has(key) && key !== "EXCEPTION" && previous !== "END") {
      if (key !== "RECORD" || previous !== "NULL") this.open(key, at, key === "DO");
    }
    return false;
  }

  private open(part: string, at: number, isUnit: boolean): void {
    const { branchDepth = 0, isInUnit = false } = this.blocks.at(-1) ?? {};
    this.blocks.push({
      part,
      selector: this.selectorAt(at),
      branchDepth: branchDepth + (BRANCHES.has(part) ? 1 : 0),
      isInUnit: isInUnit || isUnit,
    });
    this.startAfter(HEAD_ENDS.get(part));
  }

  /** The next sentence starts after this word, or at once. */
  private startAfter(headEnd: string | undefined): void {
    this.headEnd = headEnd;
    this.isAtStart = headEnd === undefined;
    this.heading = undefined;
  }

  /** Whether declarations and an `end` follow the `is` of a unit. */
  private hasEnd(heading: string, is: number): boolean {
    const [next = "", second = ""] = this.keys.slice(is + 1, is + 3);
    if (next === "NEW") return heading === "TASK" || heading === "PROTECTED";
    // Either may be the name of an object: the first in Ada 83, and an aggregate `["AB"]` in GNAT's notation.
    if (next === "ABSTRACT" || next.startsWith('["')) return second === ":" || second === ",";
    return !WITHOUT_END.has(next);
  }

  private selectorAt(at: number): string | undefined {
    return this.keys[at] === "CASE" && this.keys[at + 2] === "IS" ? this.keys[at + 1] : undefined;
  }
}
