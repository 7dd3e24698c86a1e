import type { Lexeme, Problems, SourceText } from "@lexgen/source";
import {
  DefaultErrorStrategy,
  InputMismatchException,
  type Parser,
  type ParserRuleContext,
  type RecognitionException,
  Token,
} from "antlr4ng";
import { LexiconParser as P } from "./generated/LexiconParser";
import { startOfEndName } from "./soft-keywords";
import { explainFailure } from "./syntax-errors";

/** After an error, reading goes on with the next one of these. */
const UNITS = [P.RULE_heading, P.RULE_definition, P.RULE_pragma, P.RULE_action, P.RULE_specification];

/** The tokens that may come next in each section. */
const SECTION_FOLLOWERS = new Map([
  [P.RULE_patternSection, [P.Name, P.Pragma_Word, P.Actions_Word]],
  [P.RULE_actionSection, [P.When_Word, P.End_Word]],
]);

/** Reports one error for each spoiled definition or action, and carries on with the next. */
export class Recovery extends DefaultErrorStrategy {
  /** The units that an error spoiled. */
  readonly spoiled = new Set<ParserRuleContext>();
  private reported?: RecognitionException;
  /** Where the last recovery ended. A second error there would only echo the first. */
  private resumedAt = -1;

  constructor(
    private readonly source: SourceText,
    private readonly lexemes: readonly Lexeme[],
    private readonly problems: Problems,
  ) {
    super();
  }

  override recoverInline(parser: Parser): never {
    throw new InputMismatchException(parser);
  }

  override reportError(parser: Parser, error: RecognitionException): void {
    if (error === this.reported) return;
    this.reported = error;
    this.report(parser, parser.getExpectedTokens().toArray());
  }

  override recover(parser: Parser, error: RecognitionException): void {
    const context = parser.context!;
    if (!UNITS.includes(context.ruleIndex) || (this.problems.isFlooded && context.parent)) throw error;
    this.spoiled.add(context);
    this.resume(parser, context.start!.tokenIndex + (context.ruleIndex === P.RULE_heading ? 0 : 1));
  }

  /** Called before each pass of a loop: a stray token must not end a section. */
  override sync(parser: Parser): void {
    const followers = SECTION_FOLLOWERS.get(parser.context!.ruleIndex);
    const next = parser.inputStream.LA(1);
    if (!followers || next === Token.EOF || followers.includes(next)) return;
    if (this.endsLexicon(parser.inputStream.index)) return;
    this.report(parser, followers);
    this.resume(parser, parser.inputStream.index + 1);
  }

  private report(parser: Parser, types: readonly number[]): void {
    const { index } = parser.inputStream;
    if (index === this.resumedAt && index === this.lexemes.length) return;
    const { source, lexemes } = this;
    const expected = types.map((type) => P.symbolicNames[type] ?? "EOF");
    const failure = { source, lexemes, index, found: lexemes[index], context: parser.context!, expected };
    this.problems.addError(explainFailure(failure));
  }

  /** Moves to the start of the next unit, at `earliest` or later. */
  private resume(parser: Parser, earliest: number): void {
    const rule = parser.context!.ruleIndex;
    const failedAt = parser.inputStream.index;
    const inActions = rule === P.RULE_action || rule === P.RULE_actionSection;
    const starts = (index: number): boolean => {
      if (rule === P.RULE_heading) return this.kindAt(index) === "Patterns_Word";
      return inActions ? this.startsAction(index, earliest - 1) : this.startsDefinition(index, failedAt);
    };
    // A missing semicolon shows only after the next unit has begun, so the search starts before it.
    let index = inActions ? earliest : Math.max(earliest, failedAt - 1);
    while (index < this.lexemes.length && !starts(index)) index++;
    parser.inputStream.seek((this.resumedAt = Math.min(index, this.lexemes.length)));
  }

  private startsDefinition(index: number, failedAt: number): boolean {
    const kind = this.kindAt(index);
    if (kind === "Actions_Word" || (kind === "Name" && this.kindAt(index + 1) === "Defines")) return true;
    if (this.endsLexicon(index)) return true;
    const followsEnd = index > failedAt && this.kindAt(index - 1) === "Semicolon";
    return (
      followsEnd && (kind === "Pragma_Word" || (kind === "Name" && this.kindAt(index + 1) !== "Semicolon"))
    );
  }

  /** With the nesting in doubt, layout is the best guide: a `when` indented no deeper than the last. */
  private startsAction(index: number, spoiledAt: number): boolean {
    const column = (at: number): number => this.source.positionOf(this.lexemes[at]!.start).column;
    if (this.kindAt(index) === "When_Word") return column(index) <= column(spoiledAt);
    return this.kindAt(index) === "End_Word" && index >= this.lexemes.length - 3;
  }

  /** Whether this is the last `end`, which in a library follows the patterns. */
  private endsLexicon(index: number): boolean {
    if (this.kindAt(index) !== "End_Word") return false;
    return index + 1 === startOfEndName(this.lexemes) || index >= this.lexemes.length - 2;
  }

  private kindAt(index: number): string | undefined {
    return this.lexemes[index]?.kind;
  }
}
