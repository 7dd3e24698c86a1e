// Just enough of Ada's syntax to find where declarations and statements start and end.
import { type CopiedAda, keyOf, type Lexeme } from "@lexgen/source";

export interface Word {
  readonly lexeme: Lexeme;
  readonly key: string;
  /** How many constructs that close with `end` are open after it. */
  readonly depth: number;
  readonly isBracketed: boolean;
  /** Whether a subprogram, package, task or `accept` is among those constructs. */
  readonly isInUnit: boolean;
  /** Whether the lexicon's name stood before it, so that nothing hides what it names. */
  readonly isExpanded?: boolean;
}

export interface Declaration {
  readonly kind: "object" | "type" | "specification" | "body" | "other";
  /** Its first word, after any generic formal part and `overriding`. */
  readonly keyword: string;
  readonly names: readonly Lexeme[];
  /** With the closing semicolon. */
  readonly words: readonly Word[];
}

const UNITS = new Set(["PROCEDURE", "FUNCTION", "PACKAGE", "TASK", "PROTECTED", "ENTRY"]);
const BLOCKS = new Set(["RECORD", "CASE", "IF", "LOOP", "SELECT"]);
const WITHOUT_END = new Set(["NEW", "SEPARATE", "ABSTRACT", "NULL", "(", "["]);
const BEFORE_STATEMENT = new Set([";", "THEN", "ELSE", "=>", "BEGIN", "LOOP", ">>", "DO"]);

export function outline(lexemes: readonly Lexeme[]): Word[] {
  const keys = lexemes.map(({ text }) => keyOf(text));
  const open: { isUnit: boolean; awaitsBegin: boolean }[] = [];
  let brackets = 0;
  let heading: string | undefined;
  return lexemes.map((lexeme, at) => {
    const [previous = "", key = "", next = ""] = [keys[at - 1], keys[at], keys[at + 1]];
    if (key === "(" || key === "[") brackets++;
    const isBracketed = brackets > 0;
    if (key === ")" || key === "]") brackets--;

    if (!isBracketed && previous !== "END") {
      if (UNITS.has(key) && !["ACCESS", "PROTECTED", "WITH"].includes(previous)) heading = key;
      else if (key === ";") heading = undefined;
      else if (key === "IS" && heading) {
        const hasInterfaces = next === "NEW" && (heading === "TASK" || heading === "PROTECTED");
        if (hasInterfaces || !WITHOUT_END.has(next)) open.push({ isUnit: true, awaitsBegin: true });
        heading = undefined;
      } else if (key === "END") open.pop();
      else if (key === "BEGIN" && open.at(-1)?.awaitsBegin) open.at(-1)!.awaitsBegin = false;
      else if (["BEGIN", "DECLARE", "DO"].includes(key) || (BLOCKS.has(key) && previous !== "NULL"))
        open.push({ isUnit: key === "DO", awaitsBegin: key === "DECLARE" });
    }
    return { lexeme, key, depth: open.length, isBracketed, isInUnit: open.some(({ isUnit }) => isUnit) };
  });
}

/** The place of the first of these keys that stands outside brackets, or -1. */
export function find(words: readonly Word[], ...keys: string[]): number {
  return words.findIndex(({ key, isBracketed }) => !isBracketed && keys.includes(key));
}

/** Cuts after each outermost semicolon. */
export function sentences(words: readonly Word[]): Word[][] {
  const all: Word[][] = [[]];
  for (const word of words) {
    all.at(-1)!.push(word);
    if (word.key === ";" && word.depth === 0 && !word.isBracketed) all.push([]);
  }
  return all.filter(({ length }) => length > 0);
}

/** The statements that start with a key, however deep, but for those of inner subprograms. */
export function statementsOf(words: readonly Word[], first: string): Word[][] {
  return words.flatMap(({ key, isBracketed, isInUnit }, at) => {
    if (key !== first || isBracketed || isInUnit || !BEFORE_STATEMENT.has(words[at - 1]?.key ?? ";"))
      return [];
    const rest = words.slice(at);
    return [rest.slice(0, find(rest, ";") + 1)];
  });
}

/** The `return` statements that leave an action. */
export function returnsOf({ words }: CopiedAda): Word[][] {
  return statementsOf(outline(words), "RETURN");
}

export function declarationsOf(lexemes: readonly Lexeme[]): Declaration[] {
  const declarations: Declaration[] = [];
  let formals: Word[] = [];
  for (const words of sentences(outline(lexemes))) {
    const own = words.slice(words.findIndex(({ key }) => !["GENERIC", "NOT", "OVERRIDING"].includes(key)));
    if ((formals.length > 0 || words[0]!.key === "GENERIC") && !UNITS.has(own[0]!.key))
      formals.push(...words);
    else {
      declarations.push({ ...classify(own), keyword: own[0]!.key, words: [...formals, ...words] });
      formals = [];
    }
  }
  return declarations;
}

export function classify(words: readonly Word[]): Pick<Declaration, "kind" | "names"> {
  const [first, second] = words.map(({ key }) => key);
  const names = words
    .slice(second === "BODY" || second === "TYPE" ? 2 : 1)
    .slice(0, 1)
    .map(({ lexeme }) => lexeme);
  if (first === "TYPE" || first === "SUBTYPE" || (UNITS.has(first!) && second === "TYPE"))
    return { kind: "type", names };
  if (UNITS.has(first!)) {
    const isSubprogram = first === "PROCEDURE" || first === "FUNCTION";
    const isBody = second === "BODY" || (isSubprogram && words.some(({ depth }) => depth > 0));
    return { kind: isBody ? "body" : "specification", names };
  }
  if (second !== ":" && second !== ",") return { kind: "other", names: [] };
  const before = words.slice(0, find(words, ":")).filter(({ key }) => key !== ",");
  return { kind: "object", names: before.map(({ lexeme }) => lexeme) };
}

/** The words that may name something declared elsewhere: no selector, attribute or defining name. */
export function references(words: readonly Word[]): Word[] {
  return words.filter((_, at) => {
    let after = at + 1;
    while (words[after]?.key === "," && words[after + 1]) after += 2;
    return ![".", "'"].includes(words[at - 1]?.key ?? "") && words[after]?.key !== ":";
  });
}
