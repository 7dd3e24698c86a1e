// Bundles the command. V8 spends time on every function of a bundle, called or not, so what `generate` seldom needs
// goes into parts. A part is loaded when one of its functions is called, and takes what it shares from cli.cjs.
import { type Identifier, parse } from "acorn";
import type { BuildOptions, Metafile, OutputFile, Plugin, StdinOptions } from "esbuild";
import { createRequire } from "node:module";
import { resolve } from "node:path";

export type Build = (options: BuildOptions) => Promise<{ metafile: Metafile; outputFiles?: OutputFile[] }>;

const MAIN = resolve("apps/cli/src/main.ts");

/** Each part, and the modules by which it is entered. */
const PARTS = Object.entries({
  "javascript-target.cjs": ["libs/emit-javascript/src/index.ts"],
  "lex-file-reader.cjs": ["libs/aflex/src/index.ts"],
  "commands.cjs": ["convert", "diff", "graph", "scan", "test"].map(
    (name) => `apps/cli/src/commands/${name}.ts`,
  ),
}).map(([file, entries]) => ({ file, entries: entries.map((it) => resolve(it)) }));

type Part = (typeof PARTS)[number];

/** The names that parts import from the modules of cli.cjs, each with the name under which that exports it. */
type Shared = Map<string, Map<string, string>>;

export async function buildCommand(build: Build): Promise<Metafile[]> {
  const alone = await build({ stdin: entry([]), plugins: [standIns()], write: false });
  const core = new Set(Object.keys(alone.metafile.inputs).map((it) => resolve(it)));
  for (const { entries } of PARTS) for (const it of entries) core.delete(it);

  const shared: Shared = new Map();
  const parts: Metafile[] = [];
  for (const part of PARTS) {
    const stdin = source(part.entries.map((it) => `export * from ${JSON.stringify(it)};`));
    const trial = await build({
      stdin,
      format: "esm",
      plugins: [standIns(part), leftOut(core)],
      write: false,
    });
    noteImports(trial.outputFiles![0]!.text, core, shared);
    const plugins = [standIns(part), borrowed(core, shared)];
    parts.push((await build({ stdin, outfile: `dist/${part.file}`, plugins })).metafile);
  }
  refuseCopies(parts, core);

  const exports = [...shared].flatMap(([path, names]) =>
    [...names].map(([name, key]) => `export { ${name} as ${key} } from ${JSON.stringify(path)};`),
  );
  return [
    ...parts,
    (await build({ stdin: entry(exports), outfile: "dist/cli.cjs", plugins: [standIns()] })).metafile,
  ];
}

function source(lines: readonly string[]): StdinOptions {
  return { contents: lines.join("\n"), resolveDir: "." };
}

function exportsOf(path: string): object {
  return createRequire(__filename)(path) as object;
}

/** The command runs as it is imported, so that comes last. */
function entry(exports: readonly string[]): StdinOptions {
  return source([...exports, `import ${JSON.stringify(MAIN)};`]);
}

/** Only a function can stand in for another, so an import of anything else from a part fails the build. */
function standIns(own?: Part): Plugin {
  return {
    name: "stand-ins",
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/[\w-]+\.cjs$/ }, ({ path }) => ({ path, external: true }));
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const part = PARTS.find((it) => it !== own && it.entries.includes(path));
        if (!part) return undefined;
        const functions = Object.entries(exportsOf(path))
          .filter(([, it]) => typeof it === "function" && !String(it).startsWith("class"))
          .map(
            ([name]) =>
              `export const ${name} = (...given) => (part ??= require("./${part.file}")).${name}(...given);`,
          );
        return { contents: ["let part;", ...functions].join("\n") };
      });
    },
  };
}

function leftOut(core: ReadonlySet<string>): Plugin {
  return {
    name: "left-out",
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
        return core.has(found.path) ? { path: found.path, external: true } : undefined;
      });
    },
  };
}

function noteImports(code: string, core: ReadonlySet<string>, shared: Shared): void {
  for (const statement of parse(code, { ecmaVersion: "latest", sourceType: "module" }).body) {
    if (statement.type !== "ImportDeclaration") continue;
    const path = String(statement.source.value);
    if (!core.has(path)) continue;
    if (!shared.has(path)) shared.set(path, new Map());
    const names = shared.get(path)!;
    const imported = statement.specifiers.flatMap((it) => {
      if (it.type === "ImportNamespaceSpecifier") return Object.keys(exportsOf(path));
      return it.type === "ImportSpecifier" ? (it.imported as Identifier).name : "default";
    });
    for (const name of imported) names.set(name, `${name}$${[...shared.keys()].indexOf(path)}`);
  }
}

function borrowed(core: ReadonlySet<string>, shared: Shared): Plugin {
  return {
    name: "borrowed",
    setup(bundler) {
      bundler.onLoad({ filter: /./ }, ({ path }) => {
        if (!core.has(path)) return undefined;
        const exports = [...(shared.get(path) ?? [])].map(
          ([name, key]) => `export const ${name} = command.${key};`,
        );
        return { contents: ['const command = require("./cli.cjs");', ...exports].join("\n"), loader: "js" };
      });
    },
  };
}

/** Two copies of a module would have two of each class, and two of each cache. */
function refuseCopies(parts: readonly Metafile[], core: ReadonlySet<string>): void {
  const entries = PARTS.flatMap((it) => it.entries);
  const modules = parts
    .flatMap(({ inputs }) => Object.keys(inputs))
    .filter((it) => it !== "<stdin>" && !core.has(resolve(it)) && !entries.includes(resolve(it)));
  const copied = modules.find((it, at) => modules.indexOf(it) !== at);
  if (copied) throw new Error(`two parts of the command hold ${copied}`);
}
