import { analyzeLexFile, parseLexFile, warnOfRules } from "@lexgen/aflex";
import { UsageError } from "@lexgen/codegen";
import { checkCode } from "@lexgen/emit-typescript";
import { analyze, warnOfLexicon } from "@lexgen/lexicon";
import type { AflexSettings, Lexicon, Machine } from "@lexgen/model";
import type { Problems, SourceText } from "@lexgen/source";
import { type Lexer, parse } from "@lexgen/syntax";
import { warnOfUnreachedStatements } from "./interpreter/action-effects";

export interface CompileOptions {
  /** For diagnostics. */
  readonly fileName?: string;
  /** The most DFA states that one mode may have. */
  readonly maxStates?: number;
  /** Unless given, the ending of `fileName` decides, and failing that the text. */
  readonly language?: "lexicon" | "aflex";
  /** For a `.l` file. */
  readonly aflex?: AflexSettings;
}

/** A language that lexgen reads. What later stages need to know of it goes into its lexicons' `origin`. */
interface Reader {
  /** Throws if its own options are wrong, whatever is being read. */
  checkOptions?(options: CompileOptions): void;
  read(source: SourceText, problems: Problems, options: CompileOptions, lexer: Lexer): Lexicon | undefined;
  /** Warns of what only the automata show. */
  warn(machine: Machine, problems: Problems): void;
}

export const READERS: Readonly<Record<NonNullable<CompileOptions["language"]>, Reader>> = {
  lexicon: {
    read(source, problems, _, lexer) {
      const tree = parse(source, lexer, problems);
      const lexicon = tree && analyze(tree, source, problems);
      if (!lexicon) return undefined;
      checkCode(lexicon, problems);
      warnOfUnreachedStatements(lexicon, problems);
      return lexicon;
    },
    warn: warnOfLexicon,
  },
  aflex: {
    checkOptions({ aflex }) {
      const { dialect = "aflex", likelyDialect = "aflex" } = aflex ?? {};
      if (![dialect, likelyDialect].every((name) => name === "aflex" || name === "flex"))
        throw new UsageError("the dialect must be aflex or flex");
    },
    read(source, problems, { aflex }) {
      const tree = parseLexFile(source, aflex ?? {}, problems);
      return tree && analyzeLexFile(tree, source, aflex ?? {}, problems)?.lexicon;
    },
    warn: warnOfRules,
  },
};
