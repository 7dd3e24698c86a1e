import { chooseTarget, Compilation, formatDiagnostic } from "@lexgen/compiler";
import type { Lexer } from "@lexgen/syntax";
import { antlrLexer } from "@lexgen/syntax/antlr-lexer";
import { transform } from "sucrase";

export interface Stage {
  readonly number: number;
  /** What read the lexicon in this stage. */
  readonly reader: string;
  /** The scanner that came out, as TypeScript and as a loaded function. */
  readonly source: string;
  readonly lexer: Lexer;
}

export class BootstrapFailure extends Error {}

/** Generates the lexicon's scanner three times: first with ANTLR's lexer, then each time with the last result. */
export function* runStages(lexicon: string, fileName: string): Generator<Stage> {
  let lexer: Lexer = antlrLexer;
  for (let number = 0; number < 3; number++) {
    const reader = number === 0 ? "the ANTLR lexer" : `scanner ${number}`;
    const { result, diagnostics } = new Compilation(lexicon, lexer, { fileName }).generate(
      chooseTarget("typescript"),
    );
    if (!result) {
      const errors = diagnostics.filter(({ severity }) => severity === "error").slice(0, 5);
      throw new BootstrapFailure(
        [
          `In stage ${number}, ${reader} cannot read the lexicon:`,
          ...errors.map((error) => formatDiagnostic(error)),
        ].join("\n"),
      );
    }
    const source = result[0]!.text;
    lexer = load(source);
    yield { number, reader, source, lexer };
  }
}

/** Compiles a generated module to JavaScript, and runs it. */
function load(source: string): Lexer {
  const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
  const exports: { tokenize?: Lexer } = {};
  new Function("exports", code)(exports);
  return exports.tokenize!;
}
