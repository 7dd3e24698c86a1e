// Templates are two fifths of the command, and a run needs one target's at most. So each target's get a bundle.
import type { BuildOptions, Plugin } from "esbuild";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

type Templates = Record<string, object>;

/** Each export of a library's precompiled templates. */
function targetsIn(path: string): { exported: string; bundle: string; names: string[] }[] {
  return Object.entries(createRequire(__filename)(path) as Record<string, Templates>).map(
    ([exported, templates]) => ({
      exported,
      bundle: `${exported.replace(/Templates$/, "")}-templates.cjs`,
      names: Object.keys(templates),
    }),
  );
}

export function templateBundles(): BuildOptions[] {
  const paths = readdirSync("libs").map((library) => resolve("libs", library, "src/generated/templates.ts"));
  return paths.filter(existsSync).flatMap((path) =>
    targetsIn(path).map(({ exported, bundle }) => ({
      outfile: `dist/${bundle}`,
      stdin: {
        contents: `export { ${exported} as templates } from ${JSON.stringify(path)};`,
        resolveDir: ".",
      },
    })),
  );
}

/** Each template is an empty object, which takes the real one for its prototype when it is first asked anything. */
const LAZY = `function lazy(names, load) {
  let bundle;
  const standIn = (name) => {
    const get = (_, key, template) => Object.setPrototypeOf(template, (bundle ??= load()).templates[name])[key];
    return Object.create(new Proxy({}, { get }));
  };
  return Object.fromEntries(names.map((name) => [name, standIn(name)]));
}`;

/** Gives templates of the same names, which load their bundle at first use. */
export const templatesOnDemand: Plugin = {
  name: "templates-on-demand",
  setup(bundler) {
    bundler.onResolve({ filter: /-templates\.cjs$/ }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /generated.templates\.ts$/ }, ({ path }) => {
      const exports = targetsIn(path).map(
        ({ exported, bundle, names }) =>
          `export const ${exported} = lazy(${JSON.stringify(names)}, () => require("./${bundle}"));`,
      );
      return { contents: [LAZY, ...exports].join("\n") };
    });
  },
};
