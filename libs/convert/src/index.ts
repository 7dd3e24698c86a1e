// `lexgen convert`: a `.l` file as a lexicon. A literal draft is compiled first, and its automata tell
// which rules may be merged; the automata of the result then tell which pragmas it needs.
// What is written is then compiled once more, and compared with the file.
import { analyzeLexFile, type Dialect, parseLexFile } from "@lexgen/aflex";
import { Compilation, type Diagnostic, locate } from "@lexgen/compiler";
import type { AflexSettings, Machine } from "@lexgen/model";
import { Problems, SourceText } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { check, type Verdict } from "./checking/check";
import { CAUTIOUS, findNeeds, findWinners } from "./findings";
import { readFile } from "./reading/file";
import { changesTokens, rankOf } from "./reading/warnings";
import { warnOfWideCharacters } from "./wide-characters";
import { type Draft, writeDraft } from "./writing/draft";

export { changesTokens };

export interface ConvertOptions extends Pick<AflexSettings, "ignoreCase" | "noDefaultRule" | "encoding"> {
  readonly fileName?: string;
  /** Unless given, the text decides. */
  readonly dialect?: Dialect;
  readonly maxStates?: number;
}

export interface Conversion {
  /** Absent when a diagnostic is an error. */
  readonly lexicon?: string;
  /** The warnings that bear on tokens come before the rest. */
  readonly diagnostics: Diagnostic[];
  /** What the check of the lexicon has shown, in a line. Absent if it found differences, as warnings tell those. */
  readonly verdict?: string;
}

const TEXTS = { ascii: "ASCII", "latin-1": "Latin-1" };

export function convert(text: string, lexer: Lexer, options: ConvertOptions = {}): Conversion {
  const source = new SourceText(text, options.fileName ?? "<scanner>");
  const problems = new Problems(source);
  const { lexicon, proved, unknown } = convertSource(source, lexer, options, problems) ?? {};
  const ranked = problems.list().sort((one, other) => rankOf(one) - rankOf(other));
  const claim = `the lexicon matches as ${source.fileName} does`;
  const aside = ranked.some(changesTokens) ? ", but for what the warnings say" : "";
  const verdict = proved
    ? `proved that ${claim} on all ${TEXTS[proved]} text${aside}`
    : unknown && `it is not known whether ${claim}: ${unknown}`;
  return { lexicon, diagnostics: ranked.map((problem) => locate(problem, source)), verdict };
}

function convertSource(
  source: SourceText,
  lexer: Lexer,
  options: ConvertOptions,
  problems: Problems,
): (Verdict & { lexicon: string }) | undefined {
  const { maxStates } = options;
  // A file in Windows-1252 can hold more than Latin-1.
  const settings = /[^\0-\xff]/.test(source.text) ? { ...options, encoding: undefined } : options;
  const tree = parseLexFile(source, settings, problems);
  const analyzed = tree && analyzeLexFile(tree, source, settings, problems);
  if (!analyzed) return undefined;
  const file = readFile(tree, analyzed, lexer, problems);

  /** A draft fails only at a limit, which is told at the rule or definition behind it. */
  const compile = ({ text, origins }: Draft): Machine | undefined => {
    const { machine, diagnostics } = new Compilation(text, lexer, {
      maxStates,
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
  if (!merged) return undefined;
  const last = writeDraft(file, { ...findNeeds(merged, file), winners });
  return { lexicon: last.text, ...check(file, last, merged, maxStates, problems) };
}
