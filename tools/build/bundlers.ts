// Builds dist/bundlers: one bundle of plug-ins, the loaders that webpack and Node ask for by name, and the entries.
import type { BuildOptions, Metafile, Plugin } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { writePluginDeclarations } from "./declarations";

type Bundle = (entry: string, name: string, options: BuildOptions) => Promise<Metafile>;

/** Each bundler, and its name for the type of a plug-in. */
const BUNDLERS = { esbuild: "Plugin", rollup: "Plugin", vite: "Plugin", webpack: "WebpackPluginInstance" };

/** unplugin looks for the loader at this path from its own folder, and webpack imports it. */
const LOADER = "webpack/loaders/transform.mjs";

const VIRTUAL_MODULES = '__require("webpack-virtual-modules")';

const withinPackage: Plugin = {
  name: "within-package",
  setup(bundler) {
    bundler.onResolve({ filter: /^@lexgen\/lexgen$/ }, () => ({ path: "../cached-api.cjs", external: true }));
    // unplugin loads this package as it runs, though only a plug-in that resolves imports uses it.
    bundler.onLoad({ filter: /unplugin.dist.index\.mjs$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!source.includes(VIRTUAL_MODULES)) throw new Error(`unplugin no longer has ${VIRTUAL_MODULES}`);
      return { contents: source.replace(VIRTUAL_MODULES, "undefined") };
    });
  },
};

export async function buildBundlerPlugins(bundle: Bundle): Promise<Metafile[]> {
  const bundles = await Promise.all([
    bundle("apps/bundlers/src/index.ts", "bundlers/plugins.cjs", {
      plugins: [withinPackage],
      define: { "import.meta.dirname": "__dirname", "import.meta.url": "__filename" },
    }),
    bundle("unplugin/webpack/loaders/transform", `bundlers/${LOADER}`, { format: "esm" }),
    bundle("apps/bundlers/src/node.ts", "bundlers/node-hooks.cjs", { plugins: [withinPackage] }),
  ]);
  for (const [name, type] of Object.entries(BUNDLERS)) writeFunctionEntry(name, "plugins", type);
  writeFunctionEntry("node", "node-hooks");
  writeFileSync("dist/bundlers/register.cjs", 'require("./node.cjs")();\n');
  writeFileSync("dist/bundlers/jest.cjs", 'module.exports = require("./plugins.cjs").jest;\n');
  return bundles;
}

/** `type` is that of the function's result, in the package of the same name. */
function writeFunctionEntry(name: string, bundle: string, type?: string): void {
  const entry = `dist/bundlers/${name}`;
  writeFileSync(`${entry}.cjs`, `module.exports = require("./${bundle}.cjs").${name};\n`);
  writeFileSync(`${entry}.mjs`, `export { default } from "./${name}.cjs";\n`);
  writePluginDeclarations(entry, name, type);
}
