// One plug-in, in the shape of each bundler. The build makes an entry of the package from each export.
import type { Plugin as EsbuildPlugin, PluginBuild } from "esbuild";
import {
  createEsbuildPlugin,
  createRollupPlugin,
  createVitePlugin,
  createWebpackPlugin,
  type UnpluginOptions,
} from "unplugin";
import type { DevEnvironment } from "vite";
import type { RuleSetRule, WebpackPluginInstance } from "webpack";
import type { Options } from "./options";
import { type Context, withSourceLines } from "./reporting";
import { checkOptions } from "./settings";
import { transformLexicon } from "./transform";

const LEXICON = /\.lexicon(?=\?|$)/;

/** Such an import asks for the file itself. */
const AS_ASSET = /\?(?:.*&)?(?:raw|url|inline|no-inline)(?:[&=]|$)/;

function plugin(options: Options = {}): UnpluginOptions {
  checkOptions(options);
  return {
    name: "lexgen",
    enforce: "pre",
    // The bundler reads the file, so it also watches it, and a dev server's rules of access hold.
    transform: {
      filter: { id: { include: LEXICON, exclude: AS_ASSET } },
      handler(text, id) {
        reloadWhenMended(this, id);
        return transformLexicon(this, text, id.replace(/(?<=\.lexicon)\?.*/, ""), options);
      },
    },
    esbuild: { onLoadFilter: /\.lexicon$/, loader: "js" },
    webpack({ options: { module } }) {
      // unplugin has just put its rule first. `new URL("./x.lexicon", import.meta.url)` asks for the file too.
      (module.rules[0] as RuleSetRule).dependency = { not: ["url"] };
    },
  };
}

/** Vite's dev server ignores changes to a module until it knows this of it, which an error keeps it from learning. */
function reloadWhenMended(
  { environment }: Context & { environment?: Partial<DevEnvironment> },
  id: string,
): void {
  const module = environment?.moduleGraph?.getModuleById(id);
  if (module) module.isSelfAccepting ??= false;
}

export const rollup = createRollupPlugin<Options | undefined, false>(plugin);
export const vite = createVitePlugin<Options | undefined, false>(plugin);

export function webpack(options: Options = {}): WebpackPluginInstance {
  return createWebpackPlugin<Options, false>(plugin)(options);
}

export function esbuild(options: Options = {}): EsbuildPlugin {
  const { name, setup } = createEsbuildPlugin<Options, false>(plugin)(options);
  return { name, setup: (build) => setup({ ...build, onLoad: completingLoads(build) }) };
}

function completingLoads(build: PluginBuild): PluginBuild["onLoad"] {
  return (filter, load) =>
    build.onLoad(filter, async (file) => {
      // `with { type: "text" }` is esbuild's way to ask for the file itself.
      const result = file.with.type ? undefined : await load(file);
      return result && withSourceLines(result);
    });
}
