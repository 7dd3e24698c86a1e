// `lexgen convert`: a `.l` file as a lexicon. A literal draft is compiled first, and its automata tell
// which rules may be merged; the automata of the result then tell which pragmas it needs.
import { analyzeLexFile, type Dialect, parseLexFile } from "@lexgen/aflex";
import { Compilation, type Diagnostic, locate } from "@lexgen/compiler";
import type { AflexSettings, Machine } from "@lexgen/model";
import { Problems, SourceText } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { CAUTIOUS, findNeeds, findWinners } from "./findings";
import { readFile } from "./reading/file";
import { rankOf } from "./reading/warnings";
import { warnOfWideCharacters } from "./wide-characters";
import { type Draft, writeDraft } from "./writing/draft";

export { changesTokens } from "./reading/warnings";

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
  const tree = parseLexFile(source, options, problems);
  const analyzed = tree && analyzeLexFile(tree, source, options, problems);
  if (!analyzed) return undefined;
  const file = readFile(tree, analyzed, lexer, problems);

  /** A draft fails only at a limit, which is told at the rule or definition behind it. */
  const compile = ({ text, origins }: Draft): Machine | undefined => {
    const { machine, diagnostics } = new Compilation(text, lexer, {
      maxStates: options.maxStates,
      language: "lexicon",
    });
    for (const { code, message, help, sourceLine } of diagnostics.filter((it) => it.severity === "error"))
      problems.error(code, origins.get(/\w+/.exec(sourceLine)?.[0] ?? "") ?? tree.rulesMark, message, help);
    return machine;
  };

  const draft = writeDraft(file, CAUTIOUS);
  const literal = compile(draft);
  if (!literal) return undefined;
  const ids = new Map(literal.lexicon.patterns.map(({ text }, id) => [text, id]));
  const ruleOf = new Map(draft.tokens.map(({ name, rules }) => [ids.get(name)!, rules[0]!]));
  warnOfWideCharacters(literal, ruleOf, problems);
  const winners = findWinners(literal, ruleOf);

  const merged = compile(writeDraft(file, { ...CAUTIOUS, winners }));
  return merged && writeDraft(file, { ...findNeeds(merged, file), winners }).text;
}
