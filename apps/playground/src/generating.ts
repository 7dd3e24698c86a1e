import { chooseTarget, type Compilation, type Diagnostic } from "@lexgen/compiler";
import { aflexTarget } from "@lexgen/compiler/aflex";
import { convert } from "@lexgen/convert";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { utf8Text } from "@lexgen/source";
import type { Request, ShownFile } from "./protocol";

type Choice = NonNullable<Request["code"]>;

interface Generated {
  readonly files: ShownFile[];
  readonly diagnostics: Diagnostic[];
}

function converted({ source: { text, fileName } }: Compilation): Generated {
  const { lexicon, diagnostics } = convert(text, shippedLexer, { fileName });
  const name = `${fileName.replace(/\.\w+$/, "")}.lexicon`;
  return { files: lexicon === undefined ? [] : [{ name, text: lexicon, encoding: "utf-8" }], diagnostics };
}

function emitted(compilation: Compilation, choice: Choice): Generated {
  const isAflex = choice.target === "aflex";
  const target = isAflex ? aflexTarget({}) : chooseTarget(choice.target, choice);
  const { result = [], diagnostics } = compilation.generate(target);
  // What is copied from a `.l` file comes out as the bytes that it was.
  const isUtf8 = isAflex && compilation.options.aflex?.encoding !== "latin-1";
  return {
    files: result.map((file) => (isUtf8 ? { ...file, shown: utf8Text(file.text) } : file)),
    diagnostics,
  };
}

/** The files of the code view. The warnings that stand under the editor already are left out. */
export function generateCode(compilation: Compilation, choice: Choice): Generated {
  const { files, diagnostics } =
    choice.target === "convert" ? converted(compilation) : emitted(compilation, choice);
  const known = new Set(compilation.diagnostics.map((it) => JSON.stringify(it)));
  return {
    files,
    diagnostics: diagnostics.filter((it) => it.severity === "error" || !known.has(JSON.stringify(it))),
  };
}
