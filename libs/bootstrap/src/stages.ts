import { chooseTarget, Compilation, type Diagnostic, formatDiagnostic } from "@lexgen/compiler";
import type { Lexer } from "@lexgen/syntax";
import { antlrLexer } from "@lexgen/syntax/antlr-lexer";
import { load, refuseForeignCode } from "./loading";

/** What cuts a lexicon into words. */
export interface Reader {
  readonly name: string;
  readonly lexer: Lexer;
}

/** The scanner that came out of a stage, which is the reader of the next. */
export interface Stage extends Reader {
  readonly number: number;
  /** What read the lexicon in this stage. */
  readonly reader: Reader;
  readonly source: string;
  readonly compilation: Compilation;
  readonly diagnostics: readonly Diagnostic[];
}

export const ANTLR: Reader = { name: "the ANTLR lexer", lexer: antlrLexer };

export class BootstrapFailure extends Error {}

export class StageFailure extends BootstrapFailure {
  constructor(
    readonly number: number,
    /** In a few words, such as "scanner 1 cannot read the lexicon". */
    readonly reason: string,
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {
    const errors = diagnostics.filter(({ severity }) => severity === "error").slice(0, 5);
    const details = errors.map((error) => `\n${formatDiagnostic(error)}`).join("");
    super(`In stage ${number}, ${reason}${details ? ":" : "."}${details}`);
  }
}

/** Generates the lexicon's scanner three times: first with the given reader, then each time with the last result. */
export function* runStages(lexicon: string, fileName: string, reader = ANTLR): Generator<Stage> {
  for (let number = 0; number < 3; number++) yield (reader = runStage(number, reader, lexicon, fileName));
}

export function runStage(number: number, reader: Reader, lexicon: string, fileName: string): Stage {
  try {
    const compilation = new Compilation(lexicon, reader.lexer, { fileName, language: "lexicon" });
    const checked = compilation.use((machine, problems) => (refuseForeignCode(machine, problems), true));
    if (compilation.machine && !checked.result)
      throw new StageFailure(number, `${reader.name} finds text that must not run`, checked.diagnostics);
    const { result, diagnostics } = compilation.generate(chooseTarget("typescript"));
    if (!result) throw new StageFailure(number, `${reader.name} cannot read the lexicon`, diagnostics);
    const source = result[0]!.text;
    const name = `scanner ${number + 1}`;
    return { number, name, reader, source, compilation, lexer: load(source), diagnostics };
  } catch (error) {
    if (error instanceof StageFailure) throw error;
    // An edited scanner may throw, or give the parser tokens of a shape that it relies on never meeting.
    throw new StageFailure(number, `reading with ${reader.name} breaks off: ${(error as Error).message}`);
  }
}
