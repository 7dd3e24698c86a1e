import { pragmaNamed } from "@lexgen/model/pragmas";
import { abridged, type Finding, type Lexeme, listed, type SourceText, type Span } from "@lexgen/source";
import type { ParserRuleContext } from "antlr4ng";
import { type ActionContext, LexiconParser as P } from "./generated/LexiconParser";
import { misplacedDot, type NamePlace } from "./dotted-names";
import { explainLexeme } from "./lexeme-errors";
import { habitIn } from "./regex-habits";

/** Where the parser stopped, and what it wanted there. */
export interface Failure {
  readonly source: SourceText;
  readonly lexemes: readonly Lexeme[];
  readonly index: number;
  readonly found: Lexeme | undefined;
  readonly context: ParserRuleContext;
  readonly expected: readonly string[];
}

const SPELLINGS: Readonly<Record<string, string>> = {
  Name: "a name",
  Number: "a count",
  Defines: "`::=`",
  Arrow: "`=>`",
  Semicolon: "`;`",
  Left_Paren: "`(`",
  Right_Paren: "`)`",
  Right_Bracket: "`]`",
  Right_Brace: "`}`",
  Right_Label: "`>>`",
  EOF: "the end of the file",
};

/** What is wanted in the rules that offer too many tokens to list. */
const WANTED = new Map([
  [P.RULE_element, "a pattern"],
  [P.RULE_primary, "a pattern"],
  [P.RULE_atom, "a character"],
  [P.RULE_choice, "the name of a pattern"],
  [P.RULE_modeList, "the name of a mode"],
  [P.RULE_label, "the name of a label"],
  [P.RULE_action, "a statement"],
  [P.RULE_patternSection, "a definition or `actions`"],
  [P.RULE_actionSection, "`when` or `end`"],
]);

const SLIPS_IN_TEXTS = new Map([
  ["'", 'single quotes hold exactly one character: write "text" for more'],
  ["&", 'literals stand in a row with no sign between them, as in `"a" ASCII.LF`'],
]);

const CLOSERS = ["Right_Paren", "Right_Bracket", "Right_Brace"];

/** Says in plain words why the parser stopped. */
export function explainFailure(failure: Failure): Finding {
  const { source, lexemes, index, found, context, expected } = failure;
  const dotted = misplacedDot(lexemes, index, placeOfName(context, expected));
  if (dotted) return dotted;
  const definition = enclosing(context, P.RULE_definition);
  const habit =
    found &&
    definition &&
    expected[0] !== "Defines" &&
    habitIn(source.text, lexemes.slice(definition.start!.tokenIndex, index + 1));
  if (habit) return habit;
  if (found?.kind === "Right_Brace" && source.text[found.start - 1] === "%") {
    const span = { start: found.start - 1, end: found.end };
    const help = "a block ends at its first `%}`, even in a string or a comment";
    return { code: "syntax", span, message: "this `%}` closes no `%{`", help };
  }
  return (
    (found && explainLexeme(found)) ??
    (definition && wrongSign(failure)) ??
    wrongArgument(failure) ??
    reservedName(failure) ??
    missingSemicolon(failure) ??
    unclosed(failure) ?? {
      code: "syntax",
      span: found ?? after(lexemes.at(-1)),
      message: `expected ${wanted(failure)}, but found ${describe(found)}`,
      help: helpFor(failure),
    }
  );
}

function placeOfName(context: ParserRuleContext, expected: readonly string[]): NamePlace | undefined {
  if (expected[0] === "Defines") return "definition";
  if (enclosing(context, P.RULE_patternSection)) return "pattern";
  const action = enclosing(context, P.RULE_action);
  if (!action || action.getToken(P.Arrow, 0)) return undefined;
  return (action as ActionContext).modeList() ? "mode" : "choice";
}

function wrongSign({ lexemes, index, found, expected }: Failure): Finding | undefined {
  if (expected[0] !== "Defines" || !found || !/^(:=|=|:|=>)$/.test(found.text)) return undefined;
  const sign = found.text === ":" && lexemes[index + 1]?.text === ":" ? "::" : found.text;
  const message = `a definition needs \`::=\`, not \`${sign}\``;
  const help = `write \`${lexemes[index - 1]!.text} ::=\``;
  return { code: "wrong-definition-sign", span: found, message, help };
}

/** Between the brackets of a pragma among the patterns. */
function wrongArgument({ lexemes, index, found, context, expected }: Failure): Finding | undefined {
  const pragma = enclosing(context, P.RULE_pragma);
  const name = pragma && lexemes[pragma.start!.tokenIndex + 1];
  if (!name || !pragma.getToken(P.Left_Paren, 0) || pragma.getToken(P.Right_Paren, 0)) return undefined;
  if (!found || /^(Defines|Semicolon|Pragma_Word|Actions_Word)$/.test(found.kind)) {
    // The name of the next definition has passed for one more word of the argument.
    const last = lexemes[index - (found?.kind === "Defines" ? 2 : 1)];
    const message = `a \`)\` is missing after ${describe(last)}`;
    return { code: "unclosed", span: after(last), message, help: "end the pragma with `);`" };
  }
  const usage = pragmaNamed(name.text)?.usage;
  const what = expected.includes("Right_Paren")
    ? "`,` or `)`"
    : expected.length > 1
      ? "a name or a literal"
      : "a name";
  const message = `expected ${what} after ${describe(lexemes[index - 1])}, but found ${describe(found)}`;
  const help = SLIPS_IN_TEXTS.get(found.text) ?? (usage && `write it as in \`${usage}\``);
  return { code: "syntax", span: found, message, help };
}

/** Any other word may name a pattern. */
function reservedName({ lexemes, index, found, context }: Failure): Finding | undefined {
  const isName = lexemes[index + 1]?.kind === "Defines" || context.ruleIndex === P.RULE_choice;
  if (!isName || (found?.kind !== "All_Word" && found?.kind !== "Others_Word")) return undefined;
  const message = `${describe(found)} is reserved in any letter case, and cannot name a pattern`;
  const others = context.ruleIndex === P.RULE_choice ? "; for all that no token matches, write `others`" : "";
  const help = `choose another name, such as ${found.text}_Word${others}`;
  return { code: "reserved-name", span: found, message, help };
}

function enclosing(context: ParserRuleContext | null, rule: number): ParserRuleContext | undefined {
  while (context && context.ruleIndex !== rule) context = context.parent;
  return context ?? undefined;
}

/** The parser notices a missing semicolon late: at the next `::=`, `=>` or section. */
function missingSemicolon({ lexemes, index, found, context, expected }: Failure): Finding | undefined {
  if (expected.length !== 1 || expected[0] !== "Semicolon") return undefined;
  const kind = found?.kind ?? "EOF";
  let next = index;
  if (kind === "Defines" || (kind === "Assign" && context.ruleIndex === P.RULE_definition)) next--;
  else if (kind === "Arrow") next = lexemes.findLastIndex((it, at) => at < index && it.kind === "When_Word");
  else if (kind !== "EOF" && kind !== "Name" && !kind.endsWith("_Word")) return undefined;
  const last = lexemes[next - 1];
  if (!last || next <= context.start!.tokenIndex) return undefined;
  const message = `a semicolon is missing after ${describe(last)}`;
  return { code: "missing-semicolon", span: after(last), message, help: "add `;` here" };
}

function unclosed({ source, lexemes, found, context, expected }: Failure): Finding | undefined {
  const rule = context.ruleIndex;
  const isBlock = rule === P.RULE_block || rule === P.RULE_record;
  const closesBracket =
    rule !== P.RULE_separateClause && rule !== P.RULE_pragma && CLOSERS.includes(expected[0]!);
  if (expected.length !== 1 || !(isBlock || closesBracket)) return undefined;
  const opener = lexemes[context.start!.tokenIndex]!;
  const word = opener.text.toLowerCase();
  const blockEnd = /^(do|begin|declare)$/.test(word) ? "`end`" : `\`end ${word}\``;
  const closer = isBlock && expected[0] !== "Begin_Word" ? blockEnd : spell(expected[0]!);
  const where = found ? ` on line ${source.positionOf(found.start).line}` : "";
  const help = `${closer} was expected, but ${describe(found)}${where} came first`;
  const message = `this ${describe(opener)} has no matching ${closer}`;
  return { code: "unclosed", span: opener, message, help };
}

function wanted({ context, expected, lexemes, index }: Failure): string {
  const what =
    (expected.length > 1 && WANTED.get(context.ruleIndex)) ||
    (expected.length > 3 ? "more Ada text" : listed(expected.map(spell), "or"));
  return index > 0 && what !== "the end of the file" ? `${what} after ${describe(lexemes[index - 1])}` : what;
}

function helpFor({ context, expected, found }: Failure): string | undefined {
  if (context.ruleIndex === P.RULE_count) return "`x * 3` is three of x; for any number, write `{x}`";
  if (found?.kind === "Defines" && enclosing(context, P.RULE_heading))
    return "the word `patterns` must stand before the first definition";
  if (found?.kind === "When_Word" && context.ruleIndex === P.RULE_patternSection)
    return "the word `actions` must stand before the first action";
  if (expected[0] === "Lexicon_Word")
    return "a lexicon reads `lexicon Name is patterns ... actions ... end Name;`";
  if (context.ruleIndex === P.RULE_action && expected.length > 1)
    return "write `null;` to skip the token, or `return;` to yield it";
  return undefined;
}

function spell(kind: string): string {
  return SPELLINGS[kind] ?? `\`${kind.replace(/_Word$/, "").toLowerCase()}\``;
}

function describe(lexeme: Lexeme | undefined): string {
  return lexeme
    ? `\`${lexeme.kind === "Code" ? "%{ %}" : abridged(lexeme.text, 40)}\``
    : "the end of the file";
}

function after(lexeme: Lexeme | undefined): Span {
  return { start: lexeme?.end ?? 0, end: lexeme?.end ?? 0 };
}
