import type { Lexeme } from "@lexgen/source";
import { DefaultErrorStrategy, InputMismatchException, type Parser, type Token } from "antlr4ng";
import { AflexParser } from "../generated/AflexParser";
import type { PlacedLexeme } from "./expansion";
import type { Faults } from "./faults";

/** The lexer vouches for all but the inside of patterns. After an error, the rest of that pattern is skipped. */
export class Recovery extends DefaultErrorStrategy {
  constructor(
    private readonly lexemes: readonly PlacedLexeme[],
    private readonly faults: Faults,
  ) {
    super();
  }

  override sync(): void {}

  override recoverInline(parser: Parser): Token {
    throw new InputMismatchException(parser);
  }

  override reportError(parser: Parser): void {
    const { index } = parser.inputStream;
    const found = this.lexemes[index]!;
    if (this.faults.spoils(found.use ?? found)) return;
    const [culprit, message, help] = this.explain(index);
    if (culprit.use)
      return this.faults.add("syntax", culprit.use, `once flex has written this name out, ${message}`, help);
    const literally = culprit.text.length === 1 && `for the character itself, write \`"${culprit.text}"\``;
    this.faults.add("syntax", culprit, message, [help, literally].filter(Boolean).join("; ") || undefined);
  }

  override recover(parser: Parser): void {
    const input = parser.inputStream;
    while (input.LA(1) !== AflexParser.Pattern_End) input.consume();
    if (parser.context!.ruleIndex === AflexParser.RULE_pattern) input.consume();
  }

  private explain(index: number): [culprit: PlacedLexeme, message: string, help?: string] {
    const [previous, found] = [this.lexemes[index - 1]!, this.lexemes[index]!];
    const open = this.openParenthesis(index);
    const isOver = found.kind === "Pattern_End" || found.kind === "Line_End";
    if (found.kind === "Repeat") return [found, `this \`${found.text}\` has nothing before it to repeat`];
    if (found.kind === "Line_Start") return [found, "a `^` stands after the start of the rule"];
    const operator = [previous, found].find(({ kind }) => kind === "Class_Operator");
    if (operator) return [operator, `\`${operator.text}\` needs a class on each side`];
    if (found.kind === "Close" && !open) return [found, "this `)` closes no `(`"];
    if (isOver && open)
      return [open, "this `(` has no `)`", 'a pattern ends at its first blank, so write one as `" "`'];
    if (["Bar", "Slash", "Open", "Line_Start"].includes(previous.kind)) {
      const help = previous.kind === "Bar" ? "for an optional part, write `(x)?`" : undefined;
      return [previous, `this \`${previous.text}\` has no pattern after it`, help];
    }
    if (previous.kind !== "Pattern_Start")
      return [
        found,
        open ? "trailing context cannot start inside parentheses" : "a rule can have only one `/`",
      ];
    return found.text
      ? [found, `this \`${found.text}\` has no pattern before it`]
      : [found, "this rule has no pattern", "no blank may follow the start conditions"];
  }

  private openParenthesis(index: number): Lexeme | undefined {
    let depth = 0;
    for (let at = index - 1; this.lexemes[at]!.kind !== "Pattern_Start"; at--) {
      const { kind } = this.lexemes[at]!;
      if (kind === "Close") depth++;
      if (kind === "Open" && depth-- === 0) return this.lexemes[at];
    }
    return undefined;
  }
}
