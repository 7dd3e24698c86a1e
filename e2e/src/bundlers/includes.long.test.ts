import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { bundlerProject, LEXICON } from "../../support/bundlers/project";
import { CLEAN, runBundle, watching } from "../../support/bundlers/runs";
import { output, put, run } from "../../support/machine";

const BASE = "src/shared/base.lexicon";
const INNER = "src/shared/inner.lexicon";
const library = (name, patterns) => `lexicon ${name} is\npatterns\n\n\n${patterns}\nend ${name};\n`;
const inner = (pattern) => ({ [INNER]: library("Inner", `Word ::= ${pattern};`) });
const FILES = {
  [LEXICON]: `lexicon Calc is\npatterns\npragma Include ("../shared/base.lexicon");\nWord ::= Base.Word;
    actions when Word => return; when others => null; end Calc;`,
  [BASE]: library("Base", 'pragma Include ("inner.lexicon"); Word ::= Inner.Word;'),
  ...inner("'a'"),
};

const NAMED = expect.stringMatching(/inner\.lexicon:5:10: the pattern Gone is not defined/);
const rollupForm = {
  message: NAMED,
  loc: { line: 3, column: 16 },
  frame: expect.stringContaining("Word ::= Gone;"),
};
const FORMS = {
  esbuild: {
    text: "the pattern Gone is not defined",
    location: { file: INNER, line: 5, lineText: "Word ::= Gone;" },
  },
  rollup: rollupForm,
  vite: rollupForm,
  webpack: { message: NAMED, moduleName: `./${LEXICON}`, loc: "3:16-40" },
};

test.each(Object.keys(FORMS))(
  "%s follows included files as they change, break, go and come",
  async (bundler) => {
    const cwd = bundlerProject(FILES);
    await watching(bundler, cwd, { declarations: false }, async (next) => {
      const after = async (change, isWanted) => {
        // A watcher takes a moment to start after a build.
        await pause(500);
        change();
        return next(isWanted);
      };
      const finds = (count) => (build) =>
        !build.errors.length && runBundle(cwd, "abbccc").stdout.split(",").length === count;
      const says = (words) => (build) => build.errors[0]?.message.includes(words);
      expect(await next()).toEqual(CLEAN);
      await after(() => put(cwd, inner("'b'")), finds(2));
      expect((await after(() => put(cwd, inner("Gone")), says("Gone"))).errors).toMatchObject([
        FORMS[bundler],
      ]);
      await after(() => rmSync(join(cwd, INNER)), says("no such file"));
      expect(await after(() => put(cwd, inner("'c'")), finds(3))).toEqual(CLEAN);
    });
  },
);

test("Vite's dev server follows an included file, also one that is broken at first", () => {
  const script = `import { writeFileSync } from "node:fs";
    import { setTimeout as pause } from "node:timers/promises";
    import { createServer } from "vite";
    import lexgen from "lexgen/vite";
    const server = await createServer({
      plugins: [lexgen({ declarations: false })], logLevel: "silent", server: { middlewareMode: true, ws: false },
    });
    const { client } = server.environments;
    let told = 0;
    client.hot.send = () => told++;
    const load = () => client.transformRequest("/${LEXICON}").then(({ code }) => code, (error) => error.message);
    const results = [await load()];
    for (const text of ${JSON.stringify(["'b'", "'c'"].map((it) => inner(it)[INNER]))}) {
      await pause(500);
      told = 0;
      writeFileSync("${INNER}", text);
      while (!told) await pause(20);
      results.push(await load());
    }
    console.log(JSON.stringify(results));
    await server.close();`;
  const cwd = bundlerProject({ ...FILES, ...inner("Gone"), "serve.mjs": script });
  const [broken, first, second] = JSON.parse(
    output(process.execPath, ["serve.mjs"], { cwd, timeout: 90_000 }),
  );
  expect(broken).toEqual(NAMED);
  for (const code of [first, second]) expect(code).toContain("function tokenize");
  expect(second).not.toBe(first);
});

test("lexgen/register follows includes, and reads them as UTF-8", () => {
  const cwd = bundlerProject(FILES);
  const main = () => run(process.execPath, ["--import", "lexgen/register", "src/main.js", "aba"], { cwd });
  expect(main()).toEqual({ status: 0, stdout: "Word,Word\n", stderr: "" });
  put(cwd, { [INNER]: Buffer.from(inner("'é'")[INNER], "latin1") });
  expect(main().stderr).toMatch(/base\.lexicon:5:17: error: cannot include .*inner\.lexicon: .*UTF-8/);
});

test("Jest's cache and its search for related tests follow includes", () => {
  const config = {
    transform: { "\\.lexicon$": "lexgen/jest" },
    dependencyExtractor: "lexgen/jest",
    moduleFileExtensions: ["js", "lexicon"],
    cacheDirectory: "<rootDir>/cache",
  };
  const cwd = bundlerProject({
    ...FILES,
    "package.json": JSON.stringify({ jest: config }),
    "calc.test.js": `test(require("./${LEXICON}").tokenize("ab")[0].text, () => {});`,
  });
  const found = (...flags) =>
    JSON.parse(output(process.execPath, ["node_modules/jest/bin/jest.js", "--json", ...flags], { cwd }))
      .testResults[0].assertionResults[0].title;
  expect(found()).toBe("a");
  put(cwd, inner("'b'"));
  expect(found("--findRelatedTests", INNER)).toBe("b");
});
