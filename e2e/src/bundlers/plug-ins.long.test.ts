import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { bundlerProject, CALC, LEXICON, TYPES, withSpare } from "../../support/bundlers/project";
import { build, CLEAN, runBundle, watching } from "../../support/bundlers/runs";
import { typeCheck } from "../../support/generated";
import { output, put, read, run } from "../../support/machine";

const FAULTY = withSpare(CALC.replace("Name ::= 'a' .. 'z'", "Name ::= 'é' Sise | Other"));
const SPARE = withSpare(CALC);

const rollupForm = (file) => ({
  warning: { plugin: "lexgen", pluginCode: "unused-pattern", loc: { file, line: 6, column: 3 } },
  errors: [
    {
      plugin: "lexgen",
      loc: { file, line: 5, column: 16 },
      frame: expect.stringMatching(/Size\?[^]*5:24: error/),
    },
  ],
});

/** How each bundler gives the warning of SPARE and the errors of FAULTY. */
const FORMS = {
  esbuild: () => ({
    warning: {
      text: "the pattern Spare is never used",
      location: { file: LEXICON, line: 6, column: 3, lineText: "   Spare ::= 'x';" },
    },
    errors: [
      {
        location: { file: LEXICON, line: 5, column: 17, length: 4 },
        notes: [{ text: "did you mean Size?" }, { location: { file: "src/main.js" } }],
      },
      { location: { line: 5, column: 24 } },
    ],
  }),
  rollup: rollupForm,
  vite: rollupForm,
  webpack: () => ({
    warning: { moduleName: `./${LEXICON}`, loc: "6:3-8" },
    errors: [
      { moduleName: `./${LEXICON}`, loc: "5:16-20", message: expect.stringContaining("did you mean Size?") },
      { loc: "5:23-28" },
    ],
  }),
};

test.each(Object.keys(FORMS))("%s builds, maps, reports and builds again", async (bundler) => {
  const cwd = bundlerProject();
  const form = FORMS[bundler](join(cwd, LEXICON));
  await watching(bundler, cwd, {}, async (next, count) => {
    const save = async (text, isWanted) => {
      // A watcher takes a moment to start after a build.
      await pause(200);
      put(cwd, { [LEXICON]: text });
      return next(isWanted);
    };
    expect(await next()).toEqual(CLEAN);
    expect(runBundle(cwd, "a 2").stdout).toBe("Name,2048\n");
    expect(runBundle(cwd, "0").stderr).toMatch(/no size\n +at .*src\/lexer\/calc\.lexicon:9:29/);

    rmSync(join(cwd, TYPES));
    await pause(200);
    put(cwd, { "src/main.js": `${read(cwd, "src/main.js")}\n` });
    await next();
    expect(read(cwd, TYPES)).toContain('"Size"');
    const written = statSync(join(cwd, TYPES)).mtimeMs;

    expect(await save(SPARE, ({ warnings }) => warnings.length)).toMatchObject({
      errors: [],
      warnings: [form.warning],
    });
    expect((await save(FAULTY, ({ errors }) => errors.length)).errors).toMatchObject(form.errors);
    expect(statSync(join(cwd, TYPES)).mtimeMs).toBe(written);

    expect(await save(CALC.replaceAll("Name", "Word"), ({ errors }) => !errors.length)).toEqual(CLEAN);
    expect(runBundle(cwd, "a 2").stdout).toBe("Word,2048\n");
    expect(read(cwd, TYPES)).toContain('"Word"');
    await pause(400);
    const settled = count();
    await pause(600);
    expect(count()).toBe(settled);
  });
});

test("vite build prints the place of a warning", () => {
  const cwd = bundlerProject({
    [LEXICON]: SPARE,
    "vite.config.js":
      'import lexgen from "lexgen/vite"; export default { plugins: [lexgen({ declarations: false })] };',
  });
  const vite = ["node_modules/vite/bin/vite.js", "build", "--ssr", "src/main.js"];
  expect(run(process.execPath, vite, { cwd }).stderr).toContain(`${LEXICON}:6:4: warning: the pattern Spare`);
});

test("Vite's dev server shows a lexicon's first and later errors, and reloads when they are mended", () => {
  const cwd = bundlerProject({
    [LEXICON]: FAULTY,
    "sound.txt": CALC,
    "faulty.txt": FAULTY,
    "mended.txt": CALC.replaceAll("Name", "Word"),
    "serve.mjs": `import { EventEmitter, once } from "node:events";
      import { copyFileSync } from "node:fs";
      import lexgen from "lexgen/vite";
      import { createServer } from "vite";
      const server = await createServer({ plugins: [lexgen()], logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
      await server.listen();
      const sent = new EventEmitter();
      server.environments.client.hot.send = (message) => sent.emit("sent-" + message.type, message);
      const get = (path) => fetch(server.resolvedUrls.local[0] + path).then((response) => response.text());
      const kinds = async () => (await server.ssrLoadModule("/${LEXICON}")).KINDS;
      const save = (file) => (copyFileSync(file, "${LEXICON}"), once(sent, "sent-full-reload"));
      const pause = () => new Promise((resume) => setTimeout(resume, 200));
      const firstError = once(sent, "sent-error");
      const seen = { main: await get("src/main.js") };
      await Promise.all([firstError, get("${LEXICON}?import")]).then(pause);
      await save("sound.txt").then(pause);
      Object.assign(seen, { first: await get("${LEXICON}?import"), before: await kinds() });
      seen.url = await get("${LEXICON}?import&url");
      await save("faulty.txt");
      [[{ err: seen.error }]] = await Promise.all([once(sent, "sent-error"), get("${LEXICON}?import")]);
      await pause();
      await save("mended.txt");
      console.log(JSON.stringify({ ...seen, mended: await get("${LEXICON}?import"), after: await kinds() }));
      await server.close();`,
  });
  expect(JSON.parse(output(process.execPath, ["serve.mjs"], { cwd, timeout: 200_000 }))).toMatchObject({
    main: expect.stringContaining(`"/${LEXICON}?import"`),
    first: expect.stringContaining('from "/src/lexer/units.js"'),
    url: expect.stringContaining(`export default "/${LEXICON}?t=`),
    before: ["Size", "Name", "UNRECOGNIZED"],
    error: { plugin: "lexgen", message: "the pattern Sise is not defined", loc: { line: 5, column: 16 } },
    mended: expect.stringContaining('"Word"'),
    after: ["Size", "Word", "UNRECOGNIZED"],
  });
});

test("options serve all lexicons, or single ones", async () => {
  const cwd = bundlerProject({
    "src/lexer/my-calc.lexicon": CALC,
    "src/main.js": `import * as one from "./lexer/calc.lexicon"; import * as other from "./lexer/my-calc.lexicon";
      console.log([one, other].map((it) => Object.keys(it).filter((name) => /Lexer$/.test(name))).join(" "));`,
  });
  const files = { "calc.lexicon": { chevrotain: true, nearley: false, declarations: true } };
  expect(await build("rollup", cwd, { nearley: true, declarations: false, files })).toEqual(CLEAN);
  expect(runBundle(cwd, "").stdout).toBe("chevrotainLexer NearleyLexer\n");
  expect(readdirSync(join(cwd, "src/lexer")).filter((name) => /lexicon.*ts$/.test(name))).toEqual([
    "calc.lexicon.d.ts",
  ]);
});

test.each([
  ["{ chevrotian: true }", "has no option chevrotian"],
  ['{ files: { "a.lexicon": { declarations: ".ts" } } }', "the option declarations takes"],
])("the options %s are refused at once", (options, message) => {
  const { stderr } = run(process.execPath, ["-e", `require("lexgen/rollup")(${options})`], {
    cwd: bundlerProject(),
  });
  expect(stderr).toMatch(new RegExp(`^\\w*Error: .*${message}`, "m"));
});

test("a lexicon that is not UTF-8 is refused, at its place", async () => {
  const cwd = bundlerProject({ [LEXICON]: Buffer.from(CALC.replace("'a' ..", "'é' .."), "latin1") });
  const { errors } = await build("rollup", cwd);
  expect(errors).toMatchObject([{ pluginCode: "encoding", loc: { line: 5, column: 13 } }]);
});

describe("declarations", () => {
  const USE = `import { tokenize } from "./lexer/calc.lexicon";
    for (const token of tokenize("")) {
      if (token.kind === "Size") token.value.toFixed();
      // @ts-expect-error: the value is a number
      if (token.kind === "Size") token.value.length;
    }`;

  test("tsc finds them with no setting, under bundler and in a CommonJS file under nodenext", async () => {
    const cwd = bundlerProject({ "src/use.cts": USE });
    await build("esbuild", cwd);
    for (const module of ["preserve", "nodenext"]) expect(typeCheck(cwd, { module })).toBe("");
  });

  test("an ES module under nodenext finds the other ending, which is then kept up to date", async () => {
    const cwd = bundlerProject({ "src/use.ts": USE });
    await build("esbuild", cwd, { declarations: ".d.lexicon.ts" });
    expect(typeCheck(cwd, { module: "nodenext", allowArbitraryExtensions: true })).toBe("");
    put(cwd, { [LEXICON]: CALC.replaceAll("Name", "Word") });
    await build("esbuild", cwd);
    expect(read(cwd, "src/lexer/calc.d.lexicon.ts")).toContain('"Word"');
    expect(existsSync(join(cwd, TYPES))).toBe(false);
  });

  test("they follow a type that the lexicon imports", async () => {
    const cwd = bundlerProject({
      [LEXICON]: CALC.replace("return size;", "return KILO;"),
    });
    await watching("rollup", cwd, {}, async (next) => {
      await next();
      await pause(200);
      put(cwd, { "src/lexer/units.d.ts": "export const KILO: bigint;" });
      await next();
    });
    expect(read(cwd, TYPES)).toContain("bigint");
  });

  test("a file of the user's stays, with a warning", async () => {
    const cwd = bundlerProject({ [TYPES]: "export {};" });
    expect((await build("esbuild", cwd)).warnings).toMatchObject([
      { message: expect.stringContaining("lexgen did not write") },
    ]);
    expect(read(cwd, TYPES)).toBe("export {};");
  });

  test("none is written into an installed package", async () => {
    const cwd = bundlerProject({
      "node_modules/calc/calc.lexicon": CALC,
      "node_modules/calc/units.js": "export const KILO = 1;",
      "src/main.js": 'export * from "calc/calc.lexicon";',
    });
    expect(await build("esbuild", cwd)).toEqual(CLEAN);
    expect(readdirSync(join(cwd, "node_modules/calc"))).toEqual(["calc.lexicon", "units.js"]);
  });
});
