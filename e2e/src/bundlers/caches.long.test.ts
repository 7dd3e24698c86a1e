import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { bundlerProject, CALC, LEXICON, TYPES } from "../../support/bundlers/project";
import { output, put, read, ROOT, scratch } from "../../support/machine";

const MESSAGE = "cannot write to a scanner that is closed";

/** A lexgen that `upgrade` changes in place, so that its scanners have another message. */
function ownLexgen() {
  const folder = scratch({ "package.json": read("package.json") });
  const copied = ["bundlers", "cached-api.cjs", "index.cjs"];
  for (const name of copied)
    cpSync(join(ROOT, "dist", name), join(folder, "dist", name), { recursive: true });
  for (const name of readdirSync(join(ROOT, "dist")).filter((it) => !copied.includes(it)))
    symlinkSync(join(ROOT, "dist", name), join(folder, "dist", name));
  const upgrade = () =>
    put(folder, { "dist/index.cjs": read("dist/index.cjs").replace(MESSAGE, "upgraded") });
  return { folder, upgrade };
}

const PRELUDE = `import fs from "node:fs"; import { resolve } from "node:path";
  const options = JSON.parse(process.argv[2]);`;

/** Each builds with a cache on disk, and prints the code that it made and whether the cache served all of it. */
const PROGRAMS = {
  webpack: `${PRELUDE} import lexgen from "lexgen/webpack"; import webpack from "webpack";
    const cache = { type: "filesystem", cacheDirectory: resolve("cache") };
    const compiler = webpack({ mode: "development", devtool: false, entry: "./src/all.js", cache, plugins: [lexgen(options)] });
    compiler.run((_, { compilation: { modules, builtModules } }) => compiler.close(() => {
      const isCached = ![...modules].some((module) => builtModules.has(module));
      console.log(JSON.stringify({ code: fs.readFileSync("dist/main.js", "utf8"), isCached }));
    }));`,
  rollup: `${PRELUDE} import lexgen from "lexgen/rollup"; import { rollup } from "rollup";
    const cache = fs.existsSync("cache") ? JSON.parse(fs.readFileSync("cache", "utf8")) : true;
    let isCached = true;
    const watcher = { transform: (_, id) => void (id.endsWith(".js") && (isCached = false)) };
    const bundle = await rollup({ input: "src/all.js", cache, plugins: [lexgen(options), watcher] });
    fs.writeFileSync("cache", JSON.stringify(bundle.cache));
    console.log(JSON.stringify({ code: (await bundle.generate({})).output[0].code, isCached }));`,
  vite: `${PRELUDE} import lexgen from "lexgen/vite"; import { optimizeDeps, resolveConfig } from "vite";
    const file = "cache/deps/calc.js";
    const timeOf = () => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    const before = timeOf();
    const config = { cacheDir: "cache", logLevel: "silent", optimizeDeps: { include: ["calc"] }, plugins: [lexgen(options)] };
    await optimizeDeps(await resolveConfig(config, "serve"));
    console.log(JSON.stringify({ code: fs.readFileSync(file, "utf8"), isCached: before === timeOf() }));`,
};

function projectFor(bundler, lexgen) {
  const cwd = bundlerProject(
    {
      "build.mjs": PROGRAMS[bundler],
      "src/all.js": 'export * from "./lexer/calc.lexicon";',
      "node_modules/calc/package.json": '{ "name": "calc", "version": "1.0.0", "type": "module" }',
      "node_modules/calc/index.js": 'export * from "./calc.lexicon";',
      "node_modules/calc/calc.lexicon": CALC,
      "node_modules/calc/units.js": "export const KILO = 1;",
    },
    lexgen,
  );
  const build = (options) =>
    JSON.parse(output(process.execPath, ["build.mjs", JSON.stringify(options)], { cwd }));
  return { cwd, build };
}

test.each(Object.keys(PROGRAMS))("%s's cache follows options, templates and lexgen itself", (bundler) => {
  const { folder, upgrade } = ownLexgen();
  const { build } = projectFor(bundler, folder);
  const options = { declarations: false };
  expect(build(options).code).not.toContain("NearleyLexer");
  expect(build(options).isCached).toBe(true);
  options.files = { "calc.lexicon": { nearley: true } };
  expect(build(options).code).toContain("NearleyLexer");
  for (const name of ["FIRST_TEMPLATE", "SECOND_TEMPLATE"]) {
    options.templates = { header: `export const ${name} = 1;` };
    expect(build(options).code).toContain(name);
  }
  upgrade();
  expect(build(options).code).toContain('"upgraded"');
});

test.each(["webpack", "rollup"])(
  "%s's cache does not keep the declarations from being written",
  (bundler) => {
    const { cwd, build } = projectFor(bundler);
    put(cwd, {
      [LEXICON]: CALC.replace("%{", '%{ import { UNIT } from "unit";').replace("return size", "return UNIT"),
      "node_modules/unit/index.js": "exports.UNIT = 1;",
      "one.d.ts": "export const UNIT: bigint;",
      "two.d.ts": "export const UNIT: string;",
    });
    const withUnit = (file) =>
      put(cwd, {
        "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2022"], paths: { unit: [file] } } }),
      });
    withUnit("./one.d.ts");
    build({});
    const types = read(cwd, TYPES);
    expect(types).toMatch(/action1.*bigint/);
    rmSync(join(cwd, TYPES));
    build({});
    expect(read(cwd, TYPES)).toBe(types);
    put(cwd, { [TYPES]: types.replaceAll("Size", "Stale") });
    build({});
    expect(read(cwd, TYPES)).toBe(types);
    withUnit("./two.d.ts");
    build({});
    expect(read(cwd, TYPES)).toMatch(/action1.*string/);
  },
);
