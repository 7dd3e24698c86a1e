import { pragmaNamed } from "@lexgen/model/pragmas";
import { statementNamed } from "@lexgen/model/statements";
import { keyOf, type Lexeme } from "@lexgen/source";

const SECTION_WORDS = ["Lexicon_Word", "Patterns_Word", "Actions_Word"];
const BEFORE_SECTION = new Set([
  "Semicolon",
  "Code",
  "Is_Word",
  "Generic_Word",
  "Right_Paren",
  "Patterns_Word",
]);
const AFTER_OBJECT_NAME = new Set(["Colon", "Comma", "Assign", "Dot", "Left_Paren", "Semicolon", "Tick"]);
const BEFORE_CHOICE = new Set(["When_Word", "Bar", "In_Word"]);
const AFTER_PROTECTED = new Set(["Name", "Bracketed_Name", "Reserved_Word", "Unit_Word"]);
const AFTER_CHOICE = new Set(["Arrow", "Bar", "In_Word"]);

/**
 * Turns into names the keywords that stand where only a name can. A pattern may then be called `If`,
 * copied Ada may have a variable called `Actions`, and the grammar still needs one token of look-ahead.
 */
export function settleKeywords(lexemes: readonly Lexeme[]): Lexeme[] {
  const settled: Lexeme[] = [];
  /** How many section words have gone by. */
  let section = 0;
  /** In a pattern, or between the brackets of a pragma among the patterns. */
  let amongNames = false;
  let inPragma = false;
  let inChoices = false;
  let inOwnName = false;
  const endName = startOfEndName(lexemes);
  const isPragmaDefined = lexemes.some(
    ({ kind }, index) => kind === "Defines" && keyOf(lexemes[index - 1]?.text ?? "") === "PRAGMA",
  );

  const kindOf = ({ kind }: Lexeme, index: number): string => {
    const previous = settled.at(-1)?.kind ?? "Semicolon";
    const next = lexemes[index + 1]?.kind ?? "End_Word";
    if (next === "Defines" && kind !== "All_Word" && kind !== "Others_Word") return "Name";
    if (kind === SECTION_WORDS[section]) {
      const opensSection = BEFORE_SECTION.has(previous) && !amongNames && !AFTER_OBJECT_NAME.has(next);
      // Two names never stand side by side in Ada, so this one is a keyword after a missing semicolon.
      const isStranded = amongNames ? next === "When_Word" || next === "End_Word" : next === "Name";
      return opensSection || isStranded ? kind : "Name";
    }
    if (kind === "All_Word" || kind === "Others_Word") return kind;
    if (amongNames || SECTION_WORDS.includes(kind)) return "Name";
    if (
      inOwnName &&
      (previous === "Lexicon_Word" || previous === "Dot") &&
      (next === "Is_Word" || next === "Dot")
    )
      return "Name";
    if (index >= endName && index < lexemes.length - 1) return "Name";
    if (inChoices && BEFORE_CHOICE.has(previous) && AFTER_CHOICE.has(next)) return "Name";
    if (previous === "Left_Paren" && takesName(lexemes[index - 2])) return "Name";
    if (kind === "Record_Word" && previous === "Null_Word") return "Reserved_Word";
    if (kind === "Do_Word" && previous === "End_Word") return "Reserved_Word";
    if (kind === "Protected_Word") return AFTER_PROTECTED.has(next) ? kind : "Name";
    if (kind === "Abstract_Word")
      return previous === "Is_Word" && next !== "Colon" && next !== "Comma" ? kind : "Name";
    return kind;
  };

  lexemes.forEach((lexeme, index) => {
    // Within a pattern the lexer knows no keywords, but this one shows that a semicolon is missing.
    const isPragma =
      (amongNames || inPragma) &&
      !isPragmaDefined &&
      keyOf(lexeme.text) === "PRAGMA" &&
      pragmaNamed(lexemes[index + 1]?.text ?? "");
    // So does the `end` of a library.
    const isEnd = amongNames && index >= lexemes.length - 3 && keyOf(lexeme.text) === "END";
    const stranded = isPragma ? "Pragma_Word" : isEnd && "End_Word";
    const kind = stranded || (lexeme.kind.endsWith("_Word") ? kindOf(lexeme, index) : lexeme.kind);
    settled.push(kind === lexeme.kind ? lexeme : { ...lexeme, kind });
    if (amongNames && (kind === "Name" || kind === "Number")) joinCodePoint(settled);
    if (kind === SECTION_WORDS[section]) section++;
    if (kind === "Lexicon_Word" || kind === "Is_Word") inOwnName = kind === "Lexicon_Word";
    if (section === 2 && (kind === "Defines" || kind === "Left_Paren")) amongNames = true;
    if (section === 3 && kind === "When_Word") inChoices = true;
    if (section === 2 && (kind === "Pragma_Word" || kind === "Defines")) inPragma = kind === "Pragma_Word";
    if (kind === "Semicolon" || kind === "Actions_Word" || (kind === "Arrow" && !inPragma))
      amongNames = inPragma = inChoices = false;
  });
  return settleSigns(settled);
}

function takesName(word: Lexeme | undefined): boolean {
  const argument = word && statementNamed(keyOf(word.text))?.argument;
  return argument === "mode" || argument === "kind";
}

/** Where the name after the last `end` starts; Infinity if the text does not end with one. */
export function startOfEndName(lexemes: readonly Lexeme[]): number {
  let index = lexemes.length - 2;
  while (lexemes[index - 1]?.kind === "Dot") index -= 2;
  return lexemes.at(-1)?.kind === "Semicolon" && lexemes[index - 1]?.kind === "End_Word" ? index : Infinity;
}

/** Settles two forms of later Ada that one token of look-ahead cannot tell from others. */
function settleSigns(lexemes: readonly Lexeme[]): Lexeme[] {
  let inAspects = false;
  return lexemes.map((lexeme, index) => {
    const { kind } = lexeme;
    if (kind === "With_Word") inAspects = true;
    if (kind === "When_Word" || kind === "Semicolon") inAspects = false;
    // Any other arrow in a statement shows that a semicolon is missing before the next action.
    if (kind === "Arrow" && inAspects) return { ...lexeme, kind: "Operator" };
    // In `function F return T is ["AB"];` the brackets hold an aggregate, and start no declaration.
    const isAggregate =
      kind === "Bracketed_Name" &&
      lexemes[index - 1]?.kind === "Is_Word" &&
      ["Semicolon", "With_Word"].includes(lexemes[index + 1]?.kind ?? "");
    return isAggregate ? { ...lexeme, kind: "String_Literal" } : lexeme;
  });
}

/** After a pattern called Actions the lexers read Ada, where U+000A is the sum of U and 000, and then A. */
function joinCodePoint(lexemes: Lexeme[]): void {
  const pieces = lexemes.slice(lexemes.at(-2)?.kind === "Code_Point" ? -2 : -3);
  const { start } = pieces[0]!;
  const { end } = pieces.at(-1)!;
  const text = pieces.map((piece) => piece.text).join("");
  if (text.length === end - start && /^u\+[0-9a-z]+$/i.test(text))
    lexemes.splice(-pieces.length, pieces.length, { kind: "Code_Point", text, start, end });
}
