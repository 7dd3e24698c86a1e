// `lexgen convert`: a `.l` file as a lexicon. A literal draft is compiled first, and its automata tell
// which rules may be merged; the automata of the result then tell which pragmas it needs.
import { type Dialect, examineLexFile, parseLexFile } from "@lexgen/aflex";
import { CharSet, LF, LINE_ENDS } from "@lexgen/automaton";
import { Compilation, type Diagnostic, locate } from "@lexgen/compiler";
import type { AflexSettings, Machine } from "@lexgen/model";
import { Problems, SourceText } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { findUnmatched, findWinners, needsLexMatching } from "./automata";
import { Conversion, type Draft } from "./conversion";
import { rankOf } from "./warnings";
import { findRuleOfBytes } from "./wide-characters";

export { changesTokens } from "./warnings";

export interface ConvertOptions extends Pick<AflexSettings, "ignoreCase" | "noDefaultRule"> {
  readonly fileName?: string;
  /** Unless given, the text decides. */
  readonly dialect?: Dialect;
  readonly maxStates?: number;
}

/** There is no lexicon when a diagnostic is an error. The warnings that bear on tokens come before the rest. */
export function convert(
  text: string,
  lexer: Lexer,
  options: ConvertOptions = {},
): { lexicon?: string; diagnostics: Diagnostic[] } {
  const source = new SourceText(text, options.fileName ?? "<scanner>");
  const problems = new Problems(source);
  const lexicon = convertSource(source, lexer, options, problems);
  const ranked = problems.list().sort((one, other) => rankOf(one) - rankOf(other));
  return { lexicon, diagnostics: ranked.map((problem) => locate(problem, source)) };
}

function convertSource(
  source: SourceText,
  lexer: Lexer,
  options: ConvertOptions,
  problems: Problems,
): string | undefined {
  const file = parseLexFile(source, options, problems);
  const examined = file && examineLexFile(file, source, options, problems);
  if (!examined) return undefined;
  const { lexicon: checked, conducts } = examined;
  for (const token of checked.emptyTokens ?? []) {
    problems.warning(
      "empty-token",
      checked.patterns[token]!,
      "this rule can match an empty token, and a lexicon ignores such a match",
      "where that matters, give the text that follows a token of its own",
    );
  }
  const conversion = new Conversion(file, checked, conducts, lexer, problems);

  /** A draft fails only at a limit, which is told at the rule or definition behind it. */
  const compile = ({ text, origins }: Draft): Machine | undefined => {
    const { machine, diagnostics } = new Compilation(text, lexer, {
      maxStates: options.maxStates,
      language: "lexicon",
    });
    for (const { code, message, help, sourceLine } of diagnostics.filter((it) => it.severity === "error"))
      problems.error(code, origins.get(/\w+/.exec(sourceLine)?.[0] ?? "") ?? file.rulesMark, message, help);
    return machine;
  };

  const cautious = {
    needsLexMatching: true,
    needsLineEnds: true,
    unmatched: { lineFeed: true, others: true },
  };
  const draft = conversion.write(cautious);
  const literal = compile(draft);
  if (!literal) return undefined;
  const ruleOf = new Map(draft.tokens.map(({ name, rules }) => [name, rules[0]!]));
  const isTold = problems.list().some(({ code }) => code === "bytes-as-characters");
  const ofBytes = isTold ? undefined : findRuleOfBytes(literal, ruleOf);
  if (ofBytes) {
    problems.warning(
      "bytes-as-characters",
      ofBytes.written.pattern!,
      "lex counts bytes and the lexicon counts characters, so beyond ASCII this rule can match other text; others may too",
      "the two agree on Latin-1 text; in UTF-8, `.` or a class such as `[^a]` now takes a whole character",
    );
  }
  const winnersOf = findWinners(literal);
  const winners = new Map(
    [...ruleOf].map(([name, rule]) => [rule, [...winnersOf.get(name)!].map((it) => ruleOf.get(it)!)]),
  );

  const merged = compile(conversion.write({ ...cautious, winners }));
  if (!merged) return undefined;
  const unmatched = findUnmatched(merged);
  return conversion.write({
    winners,
    needsLexMatching: needsLexMatching(merged),
    needsLineEnds:
      conversion.rules.some(({ alternative }) => alternative.atLineStart) ||
      unmatched.overlaps(LINE_ENDS.minus(CharSet.of(LF))) ||
      checked.aflex!.options.yylineno,
    unmatched: { lineFeed: unmatched.has(LF), others: !unmatched.minus(CharSet.of(LF)).isEmpty },
  }).text;
}
