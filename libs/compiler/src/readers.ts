import { analyzeLexFile, parseLexFile, warnOfRules } from "@lexgen/aflex";
import { UsageError } from "@lexgen/codegen";
import { checkCode } from "@lexgen/emit-typescript";
import { analyze, readFiles, warnOfLexicon } from "@lexgen/lexicon";
import type { AflexSettings, Lexicon, Machine } from "@lexgen/model";
import type { IncludeOptions, Problems, SourceText } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { warnOfUnreachedStatements } from "./interpreter/action-effects";

export interface CompileOptions extends IncludeOptions {
  /** For diagnostics. The paths of `pragma Include` start from its folder. */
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
    checkOptions(options) {
      for (const name of ["readInclude", "resolveInclude"] as const)
        if (options[name] !== undefined && typeof options[name] !== "function")
          throw new UsageError(`\`${name}\` must be a function`);
    },
    read(source, problems, options, lexer) {
      const lexicon = analyze(readFiles(source, lexer, options, problems), source, problems);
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
