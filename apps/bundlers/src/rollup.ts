import { existsSync, readFileSync } from "node:fs";
import type { Plugin, PluginContext, ResolveIdResult } from "rollup";
import { createRollupPlugin } from "unplugin";
import { textModule } from "./compile";
import { AS_TEXT, LEXICON, pathOf } from "./ids";
import { Lexicons } from "./lexicons";
import type { Options } from "./options";
import type { Context } from "./reporting";
import { asRelativeUrl, inTwoSteps, isOwnSource } from "./source-map";
import { moduleOf, pluginOf } from "./transform";

/** The hooks that Vite's plug-in has too. */
export const BUILD_HOOKS = {
  // Rollup's cache knows only a module's text, and has no part in warnings or declarations.
  shouldTransformCachedModule: ({ id }: { id: string }) => LEXICON.test(id) || undefined,
  outputOptions: <Output extends { sourcemapPathTransform?: unknown }>(output: Output): Output => ({
    ...output,
    sourcemapPathTransform:
      output.sourcemapPathTransform ?? ((path: string) => (isOwnSource(path) ? asRelativeUrl(path) : path)),
  }),
};

export function rollup(options: Options = {}): Plugin {
  const lexicons = new Lexicons(options);
  /** The text of each lexicon that `load` gave a map. */
  const loaded = new Map<string, string>();
  const plugin = pluginOf((context, text, path, id) => {
    if (asksForFile(context as Context & PluginContext, id)) return undefined;
    const { code, map } = moduleOf(context, lexicons.compile(text, path));
    return { code, map: map && loaded.get(id) === text ? inTwoSteps(map).ofTransform : map };
  });
  return {
    ...(createRollupPlugin(() => plugin)() as Plugin),
    ...BUILD_HOOKS,
    resolveId: { order: "pre", handler: resolveText },
    load: {
      order: "post",
      handler(id) {
        loaded.delete(id);
        // Vite takes this plug-in too, and must do its own reading.
        if ("environment" in this) return undefined;
        if (AS_TEXT.test(id)) {
          this.addWatchFile(pathOf(id));
          return textModule(readFileSync(pathOf(id), "utf8"));
        }
        // Rolldown keeps all the sources of a transform's map.
        if ("rolldownVersion" in this.meta) return undefined;
        if (!id.endsWith(".lexicon") || asksForFile(this, id) || !existsSync(id)) return undefined;
        const code = readFileSync(id, "utf8").replace(/^\ufeff/, "");
        const { script } = lexicons.compile(code, id);
        if (!script) return undefined;
        this.addWatchFile(id);
        loaded.set(id, code);
        return { code, map: inTwoSteps(script.map).ofLoad };
      },
    },
  };
}

/** Rollup has one module for each id, whatever the attributes, so the text needs an id of its own. */
async function resolveText(
  this: PluginContext,
  source: string,
  importer: string | undefined,
  { attributes }: { attributes?: Record<string, string> },
): Promise<ResolveIdResult> {
  if (!AS_TEXT.test(source) && !(source.endsWith(".lexicon") && attributes?.type === "text"))
    return undefined;
  const options = { attributes, skipSelf: true };
  const found =
    (await this.resolve(source, importer, options)) ?? (await this.resolve(pathOf(source), importer));
  if (!found || found.external || !found.id.endsWith(".lexicon") || !existsSync(found.id)) return found;
  return { id: `${found.id}?raw`, attributes: {} };
}

/** `with { type: "bytes" }` and the like are for another plug-in to serve. */
function asksForFile(context: PluginContext, id: string): boolean {
  return !("environment" in context) && context.getModuleInfo(id)?.attributes?.type !== undefined;
}
