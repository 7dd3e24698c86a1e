// What every bundler's plug-in does with a lexicon.
import type { SourceMap } from "@lexgen/lexgen";
import { existsSync } from "node:fs";
import type { StringFilter, UnpluginOptions } from "unplugin";
import { declarationPathOf, writeDeclarationFile } from "./declaration-file";
import { ID_FILTER, pathOf } from "./ids";
import type { Lexicon } from "./lexicons";
import { type Context, isError, report, webpackLoaderOf } from "./reporting";

interface Module {
  code: string;
  map?: SourceMap;
}

type Transform = (context: Context, text: string, path: string, id: string) => Module | undefined;

export const NAME = "lexgen";

export function pluginOf(transform: Transform, filter: { id: StringFilter } = ID_FILTER): UnpluginOptions {
  return {
    name: NAME,
    enforce: "pre",
    // The bundler reads the file, so it also watches it, and a dev server's rules of access hold.
    transform: {
      filter,
      handler(text, id) {
        return transform(this, text, pathOf(id), id);
      },
    },
  };
}

/** Reports on a lexicon, brings its declarations up to date, and gives its module. */
export function moduleOf(context: Context, lexicon: Lexicon): Module {
  const { path, options, diagnostics, script, declarations, dependencies, included } = lexicon;
  // These come first, as Rollup and Vite stop at an error, which one of them may mend.
  const loader = webpackLoaderOf(context);
  for (const file of included.keys()) {
    if (existsSync(file)) context.addWatchFile(file);
    else if (loader) loader.addMissingDependency(file);
    else if (!script) context.addWatchFile(file);
  }
  report(context, diagnostics);
  for (const file of dependencies) context.addWatchFile(file);
  const warning = declarations && writeDeclarationFile(declarationPathOf(path, options), declarations.text);
  if (warning) context.warn(warning);
  // Bundlers change the maps that they are given.
  if (script) return structuredClone(script);

  // webpack goes on after an error, and would complain of each import from a module that exports nothing.
  const { file, line, column, message } = diagnostics.find(isError)!;
  return { code: `throw new Error(${JSON.stringify(`${file}:${line}:${column}: ${message}`)});` };
}
