import { resolve } from "node:path";
import { createVitePlugin } from "unplugin";
import type { DepOptimizationOptions, DevEnvironment, Plugin, Rolldown } from "vite";
import { declarationFileIsFresh, declarationPathOf, isDeclarationFileOf } from "./declaration-file";
import { esbuild } from "./esbuild";
import { AS_ASSET, ID_FILTER, isInstalled, pathOf } from "./ids";
import { Lexicons } from "./lexicons";
import type { Options } from "./options";
import { type Context, report } from "./reporting";
import { BUILD_HOOKS } from "./rollup";
import { stampOf, withoutDeclarations } from "./settings";
import { TEXT_IMPORTS } from "./text-imports";
import { moduleOf, NAME, pluginOf } from "./transform";

type InEnvironment = { environment?: Partial<DevEnvironment> };

/** Vite bundles workers and dependencies apart, each with plug-ins of its own. This one adds itself to them. */
export function vite(options: Options = {}): Plugin {
  const lexicons = new Lexicons(options);
  return {
    ...forModules(lexicons),
    // A plug-in has only one transform.
    applyToEnvironment: () => [forModules(lexicons), TEXT_IMPORTS],
    async config({ worker }) {
      const isThere = await hasLexgen(
        typeof worker?.plugins === "function" ? worker.plugins() : worker?.plugins,
      );
      return { worker: { plugins: () => (isThere ? [] : [forModules(lexicons), TEXT_IMPORTS]) } };
    },
    async configEnvironment(_, { optimizeDeps }) {
      const hasRolldown = this?.meta.rolldownVersion !== undefined;
      return {
        optimizeDeps: await dependencyOptions(withoutDeclarations(options), hasRolldown, optimizeDeps),
      };
    },
    configureServer({ watcher, environments }) {
      watcher.on("all", (_, file) => {
        for (const { path, script, included, declarations, options } of lexicons.all()) {
          // Vite learns what a module depends on only from a transform that succeeds.
          if (!script && included.has(resolve(file))) watcher.emit("change", path);
          if (!declarations || !isDeclarationFileOf(path, file)) continue;
          if (declarationFileIsFresh(declarationPathOf(path, options), declarations.text)) continue;
          // The next request for the lexicon then writes the file again.
          for (const { moduleGraph } of Object.values(environments ?? {})) moduleGraph.onFileChange(path);
        }
      });
    },
  };
}

function forModules(lexicons: Lexicons): Plugin {
  const plugin = pluginOf((context, text, path, id) => {
    reloadWhenMended(context, id);
    return moduleOf(context, lexicons.compile(text, path));
  });
  return { ...(createVitePlugin(() => plugin)() as Plugin), ...BUILD_HOOKS };
}

/** Vite's dev server ignores changes to a module until it knows this of it, which an error keeps it from learning. */
function reloadWhenMended({ environment }: Context & InEnvironment, id: string): void {
  const module = environment?.moduleGraph?.getModuleById(id);
  if (module) module.isSelfAccepting ??= false;
}

/** The user may have put it there, with options of its own; or Vite has kept it from before a restart. */
async function hasLexgen(plugins: unknown): Promise<boolean> {
  const given = await plugins;
  if (Array.isArray(given)) return (await Promise.all(given.map(hasLexgen))).includes(true);
  return (given as Plugin | undefined)?.name?.split(":")[0] === NAME;
}

/** For the dev server's search for dependencies, and its bundling of them. */
async function dependencyOptions(
  options: Options,
  hasRolldown: boolean,
  given: DepOptimizationOptions = {},
): Promise<DepOptimizationOptions> {
  const extensions = [".lexicon"];
  if (await hasLexgen([given.rolldownOptions?.plugins, given.esbuildOptions?.plugins])) return { extensions };
  // All that Vite's cache of dependencies knows of a plug-in is its name.
  const name = `${NAME}:${stampOf(options)}`;
  return hasRolldown
    ? {
        extensions,
        rolldownOptions: { plugins: [{ ...forDependencies(new Lexicons(options)), name }, TEXT_IMPORTS] },
      }
    : { extensions, esbuildOptions: { plugins: [{ ...esbuild(options), name }] } };
}

function forDependencies(lexicons: Lexicons): Omit<Rolldown.Plugin, "name"> {
  return {
    // The server answers these when the page asks.
    resolveId: {
      filter: { id: AS_ASSET },
      async handler(source, importer) {
        if (!importer || !isInstalled(importer)) return undefined;
        const path = pathOf(source);
        const found = await this.resolve(path, importer);
        return found && { id: found.id + source.slice(path.length), external: "absolute" };
      },
    },
    transform: {
      filter: ID_FILTER,
      handler(text, id) {
        const { script, diagnostics, path } = lexicons.compile(text, pathOf(id));
        // The project's own lexicons are only searched here, and an error would end the whole search.
        if (isInstalled(path)) report(this as object as Context, diagnostics);
        return { code: "", ...structuredClone(script), moduleType: "js" };
      },
    },
  };
}
