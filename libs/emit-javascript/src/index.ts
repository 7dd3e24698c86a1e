// The javascript target: the module of the typescript target, with its types moved to a file of their own.
import { type GeneratedFile, type RenderedFile, UsageError } from "@lexgen/codegen";
import type { Problems, SourceText } from "@lexgen/source";
import { asCommonJs } from "./commonjs";
import { erased } from "./erase";
import { loweringEdits } from "./lower";
import type { JavaScriptSettings } from "./settings";
import { sourceMapOf } from "./source-map";
import { GENERATED, TracedText } from "./traced-text";
import { CodeFault, parseModule } from "./tree";

export type { JavaScriptSettings };

/** Gives no file when the lexicon's code is at fault. */
export function deriveJavaScript(
  typescript: RenderedFile,
  settings: JavaScriptSettings,
  lexicon: SourceText,
  problems: Problems,
): GeneratedFile[] {
  const typed = TracedText.of(typescript.text, typescript.copies, lexicon.text);
  const name =
    settings.outputFile?.replace(/^.*[/\\]/, "") || typescript.name.replace(/(?:\.([cm]?)tsx?)?$/, ".$1js");
  let code = typed;
  try {
    let tree = parseModule(code.text);
    const lowerings = loweringEdits(code, tree, settings.isCommonJs);
    if (lowerings.length > 0) tree = parseModule((code = code.edited(lowerings)).text);
    code = erased(code, tree);
    if (settings.isCommonJs) code = asCommonJs(code, parseModule(code.text));
  } catch (error) {
    if (!(error instanceof CodeFault)) throw error;
    const { message, offset, help } = faultInBlock(typescript, typed) ?? faultInLexicon(error, code);
    problems.error("invalid-code", { start: offset, end: offset + 1 }, message, help);
    return [];
  }
  const sourceMap = settings.sourceMap && { sourceMap: sourceMapOf(code, name, lexicon) };
  return [{ name, text: code.text, encoding: "utf-8", ...sourceMap }];
}

/** A bracket that is missing shows only far below, in the scanner's own code, unless its block is read alone. */
function faultInBlock({ text, copies }: RenderedFile, typed: TracedText): CodeFault | undefined {
  for (const { start, end } of copies) {
    try {
      parseModule(text.slice(start, end), { fragment: true });
    } catch (error) {
      const { message, offset } = error as CodeFault;
      return new CodeFault(
        `this code is not valid: ${message}`,
        typed.originOf(Math.min(start + offset, end - 1)),
      );
    }
  }
  return undefined;
}

function faultInLexicon({ message, offset, help }: CodeFault, code: TracedText): CodeFault {
  // A name of the lexicon's that the scanner also declares is found at the second of the two.
  const [, name] = /^Identifier '(.+)' has already been declared/.exec(message) ?? [];
  const uses = name ? [...code.text.matchAll(/[\w$]+/g)].filter(([word]) => word === name) : [];
  const origin = [offset, ...uses.map(({ index }) => index)]
    .map((at) => code.originOf(at))
    .find((it) => it !== GENERATED);
  if (origin !== undefined)
    return new CodeFault(help ? message : `this code is not valid: ${message}`, origin, help);
  const line = code.text.slice(code.text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1)[0]!;
  throw new UsageError(
    `the templates give code that cannot become JavaScript: ${message}, in: ${line.trim()}`,
  );
}
