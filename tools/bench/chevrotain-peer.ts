// Chevrotain, set up as its own guide to speed advises.
import { createToken, Lexer, type TokenType } from "chevrotain";
import { holdsLineEnds, toRegExp } from "./js-rules";
import type { Rule } from "./rules";

export function chevrotainTokenizer(
  rules: readonly Rule[],
): (text: string) => { tokenType: TokenType; image: string }[] {
  const types = new Map<Rule, TokenType>();
  // A wider rule has to exist before those that name it.
  for (const rule of rules.toReversed()) {
    const sticky = toRegExp(rule, "y");
    const custom = {
      pattern: (text: string, at: number) => ((sticky.lastIndex = at), sticky.exec(text)),
      start_chars_hint: ["'"],
    };
    const wider = rule.within && types.get(rules.find(({ kind }) => kind === rule.within)!);
    const config = {
      name: rule.kind ?? `Skipped${types.size}`,
      line_breaks: holdsLineEnds(rule),
      ...(rule.cutAfter ? custom : { pattern: toRegExp(rule) }),
      ...(rule.kind ? {} : { group: Lexer.SKIPPED }),
      ...(wider ? { longer_alt: wider } : {}),
    };
    types.set(rule, createToken(config));
  }
  const lexer = new Lexer([...types.values()].reverse(), {
    ensureOptimizations: true,
    positionTracking: "onlyStart",
  });
  return (text) => lexer.tokenize(text).tokens;
}
