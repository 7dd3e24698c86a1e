import type { Plugin, PluginBuild } from "esbuild";
import { readFile } from "node:fs/promises";
import { createEsbuildPlugin } from "unplugin";
import { AS_TEXT } from "./ids";
import { Lexicons } from "./lexicons";
import type { Options } from "./options";
import { withSourceLines } from "./reporting";
import { besideSources } from "./source-map";
import { moduleOf, pluginOf } from "./transform";

export function esbuild(options: Options = {}): Plugin {
  const lexicons = new Lexicons(options);
  const { name, setup } = createEsbuildPlugin<undefined, false>(() => ({
    ...pluginOf((context, text, path) => {
      const { code, map } = moduleOf(context, lexicons.compile(text, path));
      return { code, map: map && besideSources(map) };
    }),
    esbuild: { onLoadFilter: /\.lexicon$/, loader: "js" },
  }))();
  return { name, setup: (build) => setup({ ...build, onLoad: completingLoads(build) }) };
}

function completingLoads(build: PluginBuild): PluginBuild["onLoad"] {
  // A plug-in that serves `?url` or the like puts the file in a namespace of its own.
  return (filter, load) =>
    build.onLoad({ ...filter, namespace: "file" }, async (file) => {
      // `with { type: "text" }` is esbuild's way to ask for the file itself.
      if (file.with.type) return undefined;
      if (AS_TEXT.test(file.path + file.suffix))
        return { contents: await readFile(file.path), loader: "text" };
      const result = await load(file);
      return result && withSourceLines(result);
    });
}
