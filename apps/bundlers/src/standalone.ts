// A lexicon's module for a loader, which has no bundler to speak for it and writes no files.
import { formatDiagnostic } from "@lexgen/lexgen";
import { compileLexicon, type ModuleKind, type Script } from "./compile";
import type { Options } from "./options";
import { optionsFor } from "./settings";

export function scriptOf(text: string, path: string, all: Options, module: ModuleKind): Script {
  const options = { ...optionsFor(path, all), declarations: false };
  const { script, diagnostics } = compileLexicon(text, path, options, module);
  if (!script) throw new SyntaxError(diagnostics.map(formatDiagnostic).join("\n"));
  for (const diagnostic of diagnostics) process.emitWarning(formatDiagnostic(diagnostic), "lexgen");
  return script;
}
