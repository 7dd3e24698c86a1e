import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundlerProject } from "../../support/bundlers/project";
import { copyOfCheckout } from "../../support/checkout";
import { expectTranscripts } from "../../support/docs";
import { buildAda, typeCheck } from "../../support/generated";
import { ENVIRONMENT, output, put, read, ROOT, run, scratch } from "../../support/machine";
import { folderOfNode } from "../../support/nodes";
import { APPENDIX_D_INPUT, APPENDIX_D_OUTPUT, SAMPLE_MAIN, sampleFolder } from "../../support/paper-sample";
import { startPlayground } from "../../support/server";

const GREEK =
  "lexicon Greek is patterns Word ::= Unicode.Greek {Unicode.Greek}; actions when Word => return; when others => null; end;";

const USE = `const lexicon = lexgen.compile(${JSON.stringify(GREEK)});
const { files } = lexgen.generate(lexicon, { target: "typescript", templates: { header: "// {{name}}" } });
const [problem] = lexgen.compile("lexicon").diagnostics;
console.log(Object.keys(lexgen).sort().join(), files[0]?.name, lexgen.scan(lexicon, "αβ!").tokens[0]?.text, problem?.line);`;

const USE_OUTPUT =
  "UsageError,compile,diff,formatDiagnostic,generate,record,samples,scan,test greek.ts αβ 1\n";

function packedTarball() {
  const folder = scratch();
  // Packing builds, and the other tests are using this checkout's build.
  const name = output("npm", ["pack", "--silent", "--pack-destination", folder], {
    cwd: copyOfCheckout({ withPackages: true }),
  }).trim();
  return join(folder, name);
}

function gitUrl() {
  const cwd = copyOfCheckout();
  output(
    "sh",
    [
      "-c",
      "git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm test",
    ],
    { cwd },
  );
  return `git+file://${cwd}`;
}

/** Gives a function that installs lexgen in a new project when first called, and gives its folder. */
function project(source) {
  let folder;
  return () => {
    if (folder) return folder;
    const cwd = scratch({
      "package.json": "{}",
      "greek.lexicon": GREEK,
      "use.mjs": `import * as lexgen from "lexgen";\n${USE}`,
      "use.cjs": `const lexgen = require("lexgen");\n${USE}`,
    });
    output("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source()], { cwd });
    return (folder = cwd);
  };
}

const fromTarball = project(packedTarball);

describe.each([
  ["the packed tarball", fromTarball],
  ["a git URL", project(gitUrl)],
])("installed from %s", (_, install) => {
  let cwd;
  const lexgen = (...args) => output(join(cwd, "node_modules/.bin/lexgen"), args, { cwd, input: "αβ" });
  beforeAll(() => {
    cwd = install();
  });

  test("the command works", async () => {
    expect(lexgen("generate", "greek.lexicon", "--encoding", "utf-8")).toContain("package body Greek is");
    expect(lexgen("scan", "greek.lexicon")).toMatch(/Word +αβ/);
    expect(lexgen("graph", "greek.lexicon", "--format", "svg")).toContain("<svg");
    expect(
      lexgen("generate", "greek.lexicon", "-t", "./node_modules/lexgen/examples/python-emitter"),
    ).toContain("def tokenize");
    const { url } = await startPlayground(join(cwd, "node_modules/.bin/lexgen"));
    const response = await fetch(`${url}compiler-worker.js`);
    expect([response.status, await response.text()]).toEqual([
      200,
      read(cwd, "node_modules/lexgen/dist/playground/compiler-worker.js"),
    ]);
  });

  test("the API works from import and require, with its types", () => {
    for (const program of ["use.mjs", "use.cjs"])
      expect(output(process.execPath, [program], { cwd })).toBe(USE_OUTPUT);
    const typed = `import * as lexgen from "lexgen";\n${USE}\n// @ts-expect-error: there is no such target\nlexgen.generate("", { target: "cobol" });`;
    put(cwd, { "use.mts": typed, "use.cts": typed });
    expect(typeCheck(cwd, { module: "node16", lib: ["es2022", "dom"], skipLibCheck: false })).toBe("");
  });

  test("the ANTLR lexer is not in the command or the API", () => {
    for (const bundle of ["cli.cjs", "index.cjs"]) {
      expect(read(cwd, "node_modules/lexgen/dist", bundle)).toContain("LexiconParser.g4");
      expect(read(cwd, "node_modules/lexgen/dist", bundle)).not.toContain("LexiconLexer.g4");
    }
  });
});

describe("the plug-ins in the tarball", () => {
  const projectWith = (files) => bundlerProject(files, join(fromTarball(), "node_modules/lexgen"));
  const node = (cwd, ...args) => run(process.execPath, ["--enable-source-maps", ...args], { cwd });

  function expectWorking(cwd, program) {
    expect(node(cwd, program, "a 2")).toEqual({ status: 0, stdout: "Name,2048\n", stderr: "" });
    expect(node(cwd, program, "0").stderr).toMatch(/no size\n +at .*src\/lexer\/calc\.lexicon:9:/);
  }

  test("build a Vite project, which tsc accepts", () => {
    const cwd = projectWith({
      "vite.config.ts": `import lexgen from "lexgen/vite";
        import { defineConfig } from "vite";
        export default defineConfig({ plugins: [lexgen()], build: { sourcemap: true, ssr: "src/main.js" } });`,
      "src/typed.ts": `import { tokenize } from "./lexer/calc.lexicon";
        export const sizes: number[] = tokenize("").flatMap((token) => (token.kind === "Size" ? token.value : []));
        // @ts-expect-error: there is no such kind
        tokenize("")[0]?.kind === "Sise";`,
    });
    output(process.execPath, ["node_modules/vite/bin/vite.js", "build"], { cwd });
    expectWorking(cwd, "dist/main.js");
    expect(typeCheck(cwd)).toBe("");
  });

  test("build a webpack project, from require", () => {
    const cwd = projectWith({
      "build.cjs": `const lexgen = require("lexgen/webpack");
        const config = { mode: "production", target: "node", entry: "./src/main.js", devtool: "source-map" };
        require("webpack")({ ...config, output: { filename: "main.cjs", module: false }, plugins: [lexgen()] }, (error, stats) =>
          console.log(error ?? stats.toString("errors-warnings")));`,
    });
    expect(node(cwd, "build.cjs")).toEqual({
      status: 0,
      stdout: "webpack compiled successfully\n",
      stderr: "",
    });
    expectWorking(cwd, "dist/main.cjs");
  });

  test("do what the manual shows, for Vite, Node and Jest", () => {
    expectTranscripts("docs/bundlers.md", join(fromTarball(), "node_modules/lexgen"));
  });

  test("have types for import and require, and hold no second compiler", () => {
    const cwd = fromTarball();
    const typed = Object.entries({
      esbuild: "BuildOptions",
      rollup: "RollupOptions",
      vite: "UserConfig",
      webpack: "Configuration",
    })
      .map(
        ([name, config]) => `import ${name}, { type Options as ${config}Own } from "lexgen/${name}";
        import type { ${config} } from "${name}" with { "resolution-mode": "import" };
        export const ${name}Config: ${config} = { plugins: [${name}({ chevrotain: true } satisfies ${config}Own)] };
        // @ts-expect-error: there is no such engine
        ${name}({ files: { "a.lexicon": { engine: "steam" } } });`,
      )
      .join("\n");
    const use = `${typed}\nimport node from "lexgen/node"; import "lexgen/register"; node({ nearley: true });`;
    const project = projectWith({ "use.mts": use, "use.cts": use });
    expect(
      typeCheck(project, {
        module: "node16",
        preserveSymlinks: true,
        types: ["node"],
        typeRoots: [join(ROOT, "node_modules/@types")],
      }),
    ).toBe("");
    expect(read(cwd, "node_modules/lexgen/dist/bundlers/plugins.cjs")).not.toContain("LexiconParser.g4");
  });
});

const GENERATE_SAMPLE = ["generate", "node_modules/lexgen/examples/expression.lexicon"];

function expectSample({ status, stdout, stderr }) {
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const sample = buildAda(sampleFolder(stdout), SAMPLE_MAIN);
  expect(output(sample, [], { input: APPENDIX_D_INPUT })).toBe(APPENDIX_D_OUTPUT);
}

describe.each(["20.19.0", "20", "22", "24"])("the same tarball on Node %s", (version) => {
  let options;
  beforeAll(() => {
    // The command finds its Node on the PATH.
    options = { cwd: fromTarball(), env: { PATH: `${folderOfNode(version)}:${ENVIRONMENT.PATH}` } };
    expect(`${output("env", ["node", "--version"], options).trim()}.`).toContain(`v${version}.`);
  });

  test("generates the paper's sample, which gives the tokens of Appendix D", () => {
    expectSample(run("node_modules/.bin/lexgen", GENERATE_SAMPLE, options));
  });

  test.each(["use.mjs", "use.cjs"])("the API works in %s", (program) => {
    expect(run("node", [program], options)).toEqual({ status: 0, stdout: USE_OUTPUT, stderr: "" });
  });

  test("lexgen/register serves import and require", () => {
    const code = `import("./greek.lexicon").then(({ KINDS }) => console.log(KINDS[0], require("./greek.lexicon").KINDS[0]));`;
    const args = ["--import", "lexgen/register", "-e", code];
    expect(run("node", args, options)).toEqual({ status: 0, stdout: "Word Word\n", stderr: "" });
  });
});

test("a code cache made on Node 20.19.0 does no harm on this Node", () => {
  const cwd = fromTarball();
  const dist = scratch();
  cpSync(join(cwd, "node_modules/lexgen/dist"), dist, { recursive: true });
  rmSync(join(dist, "cli.cache"));
  const args = [join(dist, "lexgen.cjs"), ...GENERATE_SAMPLE];
  output(join(folderOfNode("20.19.0"), "node"), args, { cwd, env: { LEXGEN_WRITE_CODE_CACHE: "1" } });
  expect(read(dist, "cli.cache").split("\n", 1)[0]).toContain('"node":"20.19.0"');
  expectSample(run(process.execPath, args, { cwd }));
});
