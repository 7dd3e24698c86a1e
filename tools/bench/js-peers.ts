// moo and Chevrotain, each set up as its own guide to speed advises. Both give an array of tokens.
import { createToken, Lexer, type TokenType } from "chevrotain";
import moo from "moo";
import type { Rule } from "./rules";

function toRegExp({ regex, cutAfter }: Rule, flags = ""): RegExp {
  const source = regex.replace(/\[(?:\\.|[^\]])*\]|\(/g, (atom) => (atom === "(" ? "(?:" : atom));
  // In real Ada, a tick stands right after its name.
  return new RegExp(cutAfter ? `(?<!\\w)${source}` : source, flags);
}

function holdsLineEnds({ regex, kind }: Rule): boolean {
  return kind !== "UNRECOGNIZED" && /\[\\n-?\\r\]|\[\^\*\]/.test(regex);
}

export function mooTokenizer(rules: readonly Rule[]): (text: string) => moo.Token[] {
  const entries = rules.flatMap((rule, index): [string, moo.Rule][] => {
    if (rule.within) return [];
    const narrower = rules
      .filter(({ within }) => within !== undefined && within === rule.kind)
      .map(classifier);
    const type = (text: string): string =>
      narrower.reduce<string | undefined>((kind, classify) => kind ?? classify(text), undefined) ??
      rule.kind!;
    const lineBreaks = holdsLineEnds(rule) || rule.kind === "UNRECOGNIZED";
    return [
      [
        rule.kind ?? `_${index}`,
        { match: toRegExp(rule), lineBreaks, ...(narrower.length > 0 ? { type } : {}) },
      ],
    ];
  });
  const lexer = moo.compile(Object.fromEntries(entries));
  return (text) => {
    const tokens: moo.Token[] = [];
    lexer.reset(text);
    for (let token = lexer.next(); token; token = lexer.next())
      if (token.type![0] !== "_") tokens.push(token);
    return tokens;
  };
}

function classifier(rule: Rule): (text: string) => string | undefined {
  const { kind, words } = rule;
  const whole = new RegExp(`^(?:${toRegExp(rule).source})$`);
  const set = new Set(words?.list);
  if (!words) return (text) => (whole.test(text) ? kind : undefined);
  return (text) => (set.has(words.ignoreCase ? text.toLowerCase() : text) ? kind : undefined);
}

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
