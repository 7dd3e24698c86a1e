import {
  attempt,
  type Lexeme,
  MAX_LEXEMES,
  MAX_LEXICON_LENGTH,
  MAX_NESTING,
  type Problems,
  reportNesting,
  reportSize,
  type SourceText,
} from "@lexgen/source";
import { CommonToken, CommonTokenStream, ListTokenSource, type ParserRuleContext, Token } from "antlr4ng";
import { cutsInCode } from "./cut-code";
import { withoutForeignComments } from "./foreign-comments";
import { LexiconParser } from "./generated/LexiconParser";
import { markStray } from "./lexeme-errors";
import { Recovery } from "./recovery";
import { settleKeywords } from "./soft-keywords";
import type { Lexer, Specification } from "./tree";
import { TreeBuilder } from "./tree-builder";

const TOKEN_TYPES = new Map(LexiconParser.symbolicNames.map((name, type) => [name, type]));
const { RULE_element, RULE_group, RULE_block, RULE_record, RULE_unit } = LexiconParser;
/** Every cycle among the grammar's rules passes through one of these. */
const NESTING_RULES = new Set([RULE_element, RULE_group, RULE_block, RULE_record, RULE_unit]);

class NestedTooDeeply extends Error {}

/** Refuses deep nesting long before the call stack would overflow. */
class BoundedParser extends LexiconParser {
  depth = 0;

  override enterRule(context: ParserRuleContext, state: number, rule: number): void {
    if (NESTING_RULES.has(rule) && this.depth++ > MAX_NESTING) throw new NestedTooDeeply();
    super.enterRule(context, state, rule);
  }

  override exitRule(): void {
    if (NESTING_RULES.has(this.context!.ruleIndex)) this.depth--;
    super.exitRule();
  }
}

/** Reads a lexicon with the given lexer. Gives nothing when none of it can be trusted. `depth` includes lead to it. */
export function parse(
  source: SourceText,
  lexer: Lexer,
  problems: Problems,
  depth = 0,
): Specification | undefined {
  if (source.text.length > MAX_LEXICON_LENGTH) return reportSize(problems, "the lexicon", "characters");
  const words = lexer(source.text).map(markStray);
  if (words.length > MAX_LEXEMES) return reportSize(problems, "the lexicon", "words and signs");

  const flexMark = /^%%/m.exec(source.text);
  if (flexMark && !settleKeywords(words).some(({ kind }) => kind === "Patterns_Word")) {
    const help =
      "give it the ending .l, or let `lexgen convert` write each rule as `Name ::= pattern;` with its `when Name => ...`";
    const span = { start: flexMark.index, end: flexMark.index + 2 };
    problems.error("flex-file", span, "this looks like a lex, flex or aflex file, not a lexicon", help);
    return undefined;
  }

  const cuts = cutsInCode(source.text, words);
  for (const cut of cuts) problems.addError(cut);
  if (cuts.length > 0) return undefined;

  const lexemes = settleKeywords(withoutForeignComments(source.text, words, problems));
  const parser = new BoundedParser(tokenStream(lexemes));
  const recovery = new Recovery(source, lexemes, problems);
  parser.errorHandler = recovery;
  parser.depth = depth;
  const root = attempt(NestedTooDeeply, () => parser.specification());
  if (!root) {
    const index = Math.min(parser.inputStream.index, lexemes.length - 1);
    const subject = subjectAfter(lexemes.slice(0, index));
    const counted = depth > 0 ? `with the includes that lead here, ${subject}` : subject;
    return void reportNesting(problems, lexemes[index]!, counted);
  }
  if (problems.isFlooded) return undefined;
  return new TreeBuilder(source.text, lexemes, recovery.spoiled).specification(root);
}

function tokenStream(lexemes: readonly Lexeme[]): CommonTokenStream {
  const types = lexemes.map(({ kind }) => TOKEN_TYPES.get(kind) ?? LexiconParser.Stray);
  const tokens = [...types, Token.EOF].map((type) => CommonToken.fromType(type));
  const stream = new CommonTokenStream(new ListTokenSource(tokens));
  stream.fill();
  return stream;
}

/** What a message calls the construct that these lexemes leave unfinished. */
function subjectAfter(read: readonly Lexeme[]): string {
  const mark = read.findLastIndex(({ kind }) => kind === "Defines" || kind === "Semicolon");
  return read[mark]?.kind === "Defines" ? `the pattern ${read[mark - 1]!.text}` : "this Ada text";
}
