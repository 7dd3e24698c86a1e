// Jest and plain Node. The manual's own recipes are run with its other commands.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { bundlerProject, CALC, LEXICON, TYPES, withSpare } from "../../support/bundlers/project";
import { put, read, run } from "../../support/machine";
import { folderOfNode } from "../../support/nodes";

const AWKWARD = "src/c# 50%/é?.lexicon";
const ALONE = CALC.replace('import { KILO } from "./units.js";', "const KILO = 1024;");
const FAULTY = ALONE.replace("'a' .. 'z' {", "Sise {");
const SPARE = withSpare(ALONE);

// Node 20 has hooks of another kind than its successors.
describe.each([
  ["this Node", () => process.execPath],
  ["Node 24", () => join(folderOfNode("24"), "node")],
])("%s", (_, program) => {
  const node = (cwd, ...args) => run(program(), ["--enable-source-maps", ...args], { cwd });

  test("imports and requires a lexicon, and maps its actions alone", () => {
    const show = `console.log(tokenize("2")[0].value);
      try { tokenize("0"); } catch ({ stack }) { console.log(stack.split("\\n").slice(1, 3).join("\\n")); }`;
    const cwd = bundlerProject({
      [AWKWARD]: ALONE,
      "use.mjs": `import { tokenize } from "./${AWKWARD.replace(/[#%?]/g, encodeURIComponent)}"; ${show}`,
      "use.cjs": `const { tokenize } = require("./${AWKWARD}"); ${show}`,
    });
    for (const file of ["use.mjs", "use.cjs"]) {
      const { stdout, stderr } = node(cwd, "--import", "lexgen/register", file);
      expect([stderr, ...stdout.split("\n")]).toEqual([
        "",
        "2048",
        expect.stringContaining(`${AWKWARD}:9:29)`),
        expect.stringMatching(/advance .*:\d{3}:\d+\)$/),
        "",
      ]);
    }
  });

  test("gives a lexicon's text to an import that asks for it", () => {
    const cwd = bundlerProject({
      // Node 20 takes two imports of one name in one module for the same.
      "text.mjs": `export { default } from "./${LEXICON}" with { type: "text" };`,
      "use.mjs": `import { KINDS } from "./${LEXICON}"; import raw from "./${LEXICON}?raw";
        import text from "./text.mjs"; console.log(JSON.stringify([KINDS[0], raw, text]));`,
    });
    expect(JSON.parse(node(cwd, "--import", "lexgen/register", "use.mjs").stdout)).toEqual([
      "Size",
      CALC,
      CALC,
    ]);
  });

  test("takes options, and shows a lexicon's warnings and errors", () => {
    const cwd = bundlerProject({
      [LEXICON]: SPARE,
      "hooks.mjs":
        'import lexgen from "lexgen/node"; lexgen({ files: { "calc.lexicon": { nearley: true } } });',
      "use.mjs": `import { NearleyLexer } from "./${LEXICON}"; console.log(NearleyLexer.name);`,
    });
    expect(node(cwd, "--import", "./hooks.mjs", "use.mjs")).toEqual({
      status: 0,
      stdout: "NearleyLexer\n",
      stderr: expect.stringContaining(`${LEXICON}:6:4: warning: the pattern Spare is never used`),
    });
    expect(existsSync(join(cwd, TYPES))).toBe(false);
    put(cwd, { [LEXICON]: FAULTY });
    expect(node(cwd, "--import", "./hooks.mjs", "use.mjs")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${LEXICON}:5:13: error: the pattern Sise is not defined`),
    });
  });
});

describe("Jest", () => {
  const jest = (cwd, options, { flags = [], ...config } = {}) => {
    const settings = {
      transform: { "\\.lexicon$": ["lexgen/jest", options] },
      cacheDirectory: join(cwd, "cache"),
      ...config,
    };
    const command = [
      ...flags,
      "node_modules/jest/bin/jest.js",
      "--json",
      "--config",
      JSON.stringify(settings),
    ];
    return JSON.parse(run(process.execPath, command, { cwd }).stdout).testResults[0];
  };

  test("maps an action, has a cache that follows options and text, and shows errors", () => {
    const cwd = bundlerProject({
      "package.json": "{}",
      [AWKWARD]: ALONE,
      "calc.test.js": `const all = require("./${AWKWARD}"); test(all.KINDS[1] + " " + typeof all.NearleyLexer, () => void all.tokenize("0"));`,
    });
    const [{ title, failureMessages }] = jest(cwd, {}).assertionResults;
    expect([title, ...failureMessages[0].split("\n").slice(1, 3)]).toEqual([
      "Name undefined",
      expect.stringContaining(`${AWKWARD}:9:29)`),
      expect.stringMatching(/advance .*:\d{3}:\d+\)$/),
    ]);
    expect(jest(cwd, { nearley: true }).assertionResults[0].title).toBe("Name function");
    put(cwd, { [AWKWARD]: FAULTY });
    expect(jest(cwd, {}).message).toContain(`${AWKWARD}:5:13: error: the pattern Sise is not defined`);
  });

  test("counts the coverage of a lexicon's own code, and still maps an action", () => {
    const cwd = bundlerProject({
      "package.json": "{}",
      [LEXICON]: ALONE,
      "calc.test.js": `test("zero", () => void require("./${LEXICON}").tokenize("0"));`,
    });
    const { assertionResults } = jest(cwd, {}, { collectCoverage: true, coverageReporters: ["lcovonly"] });
    expect(assertionResults[0].failureMessages[0].split("\n").slice(1, 3)).toEqual([
      expect.stringContaining(`${LEXICON}:9:`),
      expect.stringContaining("src/lexer/calc.lexgen.js:"),
    ]);
    expect(read(cwd, "coverage/lcov.info").match(/^(SF:.*|DA:(9|10),\d+)$/gm)).toEqual([
      `SF:${LEXICON}`,
      "DA:9,1",
      "DA:10,0",
    ]);
  });

  test("takes a lexicon for an ES module where it is told to", () => {
    const cwd = bundlerProject({
      "calc.test.js": `import { tokenize } from "./${LEXICON}"; test("size", () => expect(tokenize("2")[0].value).toBe(2048));`,
    });
    const config = { flags: ["--experimental-vm-modules"], extensionsToTreatAsEsm: [".lexicon"] };
    expect(jest(cwd, {}, config)).toMatchObject({ message: "", assertionResults: [{ status: "passed" }] });
  });
});
