// Bundles the command and the API into dist/, which is all that the package needs at run time.
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { buildBundlerPlugins } from "./bundlers";
import { writeCodeCaches } from "./code-caches";
import { type Build, buildCommand } from "./command";
import { writeLicences } from "./licences";
import { buildPlayground } from "./playground";
import { shippedFunctions, writeKnownFunctions } from "./shipped-functions";
import { copyTemplates } from "./shipped-templates";
import { templateBundles, templatesOnDemand } from "./template-bundles";
import { copyTypeScriptFiles } from "./typescript-files";
import { writeDeclarations } from "./declarations";

const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };

/** What few runs need stays in files of its own, so that the others start faster. */
const ON_DEMAND = new Map([
  ["@babel/parser", "typescript-parser.cjs"],
  ["eslint-scope", "scope-finder.cjs"],
  ["@eslint-community/regexpp", "regex-parser.cjs"],
  ["@jridgewell/gen-mapping", "source-map-writer.cjs"],
  ["@jridgewell/trace-mapping", "source-map-reader.cjs"],
  ["typescript", "typescript/compiler.cjs"],
  ["@viz-js/viz", "graphviz.cjs"],
  ["handlebars/dist/cjs/handlebars", "handlebars.cjs"],
  ["./scanner-loader", "scanner-loader.cjs"],
  ["./parser/lex-file", "lex-file-parser.cjs"],
  ["./generated/unicode-data.json", "unicode-data.json"],
]);

const onDemand: Plugin = {
  name: "on-demand",
  setup(bundler) {
    bundler.onResolve(
      {
        filter:
          /babel|eslint-scope|regexpp|jridgewell|^typescript$|viz|handlebars|lex-file|scanner-loader|unicode-data/,
      },
      ({ path, kind, importer }) =>
        ON_DEMAND.has(path) && kind !== "entry-point" && !importer.includes("jridgewell")
          ? { path: `./${ON_DEMAND.get(path)}`, external: true }
          : undefined,
    );
    // Commander loads this slow module for commands that are programs of their own, and lexgen has none.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
    // Node's entry to the Handlebars run-time is the same code, behind one more file.
    bundler.onResolve({ filter: /^handlebars\/runtime$/ }, () => ({
      path: require.resolve("handlebars/lib/handlebars.runtime.js"),
    }));
  },
};

/**
 * antlr4ng names each class and sets its static members as it loads, and its parser offers profiles and tree patterns.
 * All of that keeps unused code in a bundle.
 */
const leanAntlr: Plugin = {
  name: "lean-antlr",
  setup(bundler) {
    bundler.onLoad({ filter: /antlr4ng.dist.index\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(/static \{\s*__name\(this, "\w+"\);\s*\}/g, "")
        .replace(/^ {2}(compileParseTreePattern|getParseInfo|setProfile)\([^]*?^ {2}\}$/gm, "")
        .replaceAll("Lexer.DEFAULT_TOKEN_CHANNEL", "Token.DEFAULT_CHANNEL")
        .replace(/^var (\w+) = (class [^]*?^\});$/gm, (whole, name: string, value: string) =>
          /^ {2}static \w+ =/m.test(value) ? `var ${name} = /* @__PURE__ */ (() => ${value})();` : whole,
        ),
    }));
  },
};

const PLUGINS = [onDemand, leanAntlr];

const SETTINGS: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  minify: true,
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
  plugins: PLUGINS,
  logLevel: "warning",
};

const buildWith: Build = ({ define, ...options }) =>
  build({
    ...SETTINGS,
    ...options,
    define: { LEXGEN_VERSION: JSON.stringify(version), ...define },
    metafile: true,
  });

async function bundle(entry: string, name: string, options: BuildOptions = {}): Promise<Metafile> {
  return (await buildWith({ entryPoints: [entry], outfile: `dist/${name}`, ...options })).metafile;
}

async function main(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  const bundles = await Promise.all([
    buildPlayground(),
    bundle("apps/cli/src/launcher.ts", "lexgen.cjs", { banner: { js: "#!/usr/bin/env node" } }),
    bundle("apps/cli/src/cached-api.ts", "cached-api.cjs"),
    bundle("apps/language-server/src/main.ts", "language-server.cjs"),
    bundle("apps/language-server/src/worker.ts", "language-worker.cjs"),
    bundle("libs/lexgen/src/index.ts", "index.cjs", { plugins: [shippedFunctions, ...PLUGINS] }),
    bundle("apps/cli/src/run/scanner-loader.ts", "scanner-loader.cjs", { supported: {} }),
    ...[...ON_DEMAND]
      .filter(([entry, name]) => name.endsWith(".cjs") && entry !== "./scanner-loader")
      .map(([entry, name]) => bundle(entry.replace(/^\./, "./libs/aflex/src"), name)),
  ]);
  const command = await buildCommand(({ plugins = [], ...options }) =>
    buildWith({ ...options, plugins: [...plugins, templatesOnDemand, shippedFunctions, ...PLUGINS] }),
  );
  await Promise.all(templateBundles().map(buildWith));
  copyFileSync("libs/unicode/src/generated/unicode-data.json", "dist/unicode-data.json");
  copyTypeScriptFiles();
  copyTemplates();
  writeKnownFunctions();
  chmodSync("dist/lexgen.cjs", 0o755);
  writeLicences([...bundles, ...command, ...(await buildBundlerPlugins(bundle))]);
  writeCodeCaches();

  // One copy of the code serves `import` and `require`, so their results can be mixed.
  const names = Object.keys(createRequire(__filename)(resolve("dist/index.cjs")) as object);
  writeFileSync(
    "dist/index.mjs",
    `import lexgen from "./index.cjs";\nexport const { ${names.join(", ")} } = lexgen;\n`,
  );
  writeDeclarations();
}

void main();
