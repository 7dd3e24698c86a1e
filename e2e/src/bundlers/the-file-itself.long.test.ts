import { bundlerProject, CALC } from "../../support/bundlers/project";
import { build, CLEAN, runBundle } from "../../support/bundlers/runs";

const FILE = "./lexer/calc.lexicon";
const TEXT = [`import x from "${FILE}" with { type: "text" };`, "x"];
const BYTES = [`import x from "${FILE}" with { type: "bytes" };`, "new TextDecoder().decode(x)"];
const LATE_TEXT = ["", `(await import("${FILE}", { with: { type: "text" } })).default`];
const PASSED_ON = [`import { x } from "./passes-on.js";`, "x"];
const textBy = (query) => [`import x from "${FILE}?${query}";`, "x"];
const dataUrlBy = (query) => [`import x from "${FILE}?${query}";`, 'atob(x.split(",")[1])'];

/** Each way is an import, and what then gives the lexicon's text. */
const WAYS = {
  esbuild: {
    ways: [TEXT, BYTES, LATE_TEXT, textBy("raw"), textBy("own")],
    plugins: `{ name: "own", setup(build) {
      build.onResolve({ filter: /\\?own$/ }, (it) => ({ path: resolve(it.resolveDir, it.path.slice(0, -4)), namespace: "own" }));
      build.onLoad({ filter: /./, namespace: "own" }, ({ path }) => ({ contents: readFileSync(path), loader: "text" }));
    } }`,
  },
  rollup: {
    ways: [
      TEXT,
      LATE_TEXT,
      PASSED_ON,
      textBy("raw"),
      textBy("url"),
      textBy("proxy"),
      [`import x from "./copy.lexicon" with { type: "own" };`, "x"],
    ],
    plugins: `{
      resolveId: (id) => (id.endsWith("?url") ? resolve("src", id) : id.endsWith("?proxy") ? "\\0" + resolve("src", id) : null),
      load(id) {
        if (/\\?(url|proxy)/.test(id) || this.getModuleInfo(id).attributes.type === "own")
          return "export default " + JSON.stringify(readFileSync(id.replace(/^\\0|\\?.*/g, ""), "utf8"));
      },
    }`,
  },
  vite: { ways: [TEXT, LATE_TEXT, PASSED_ON, textBy("raw"), dataUrlBy("url"), dataUrlBy("url&inline")] },
  webpack: {
    ways: [
      ...[TEXT, BYTES, LATE_TEXT, textBy("raw"), textBy("raw&own"), textBy("source"), dataUrlBy("data")],
      [
        'import { readFileSync } from "node:fs";',
        `readFileSync(new URL("${FILE}", import.meta.url), "utf8")`,
      ],
    ],
  },
};

test.each(Object.keys(WAYS))(
  "%s gives the file to each import that asks for it, beside the scanner",
  async (bundler) => {
    const { ways, plugins = "" } = WAYS[bundler];
    const cwd = bundlerProject({
      ...Object.fromEntries(
        ways.map(([head, text], index) => [`src/way${index}.js`, `${head} export default ${text};`]),
      ),
      "src/copy.lexicon": CALC,
      "src/passes-on.js": `/* é😀 */ export { default as x } from '${FILE}' with {\n"type": "text" }`,
      "src/main.js": `import { KINDS } from "${FILE}";
      ${ways.map((_, index) => `import way${index} from "./way${index}.js";`).join("")}
      console.log(JSON.stringify([KINDS[0], ${ways.map((_, index) => `way${index}`)}]));`,
      "plugins.mjs": `import { readFileSync } from "node:fs"; import { resolve } from "node:path"; export default [${plugins}];`,
    });
    expect(await build(bundler, cwd, { declarations: false })).toEqual(CLEAN);
    expect(JSON.parse(runBundle(cwd).stdout)).toEqual(["Size", ...ways.map(() => CALC)]);
  },
);

test.each(["esbuild", "webpack"])("%s gives the scanner for any other query or fragment", async (bundler) => {
  const cwd = bundlerProject({
    "src/main.js": `import * as one from "${FILE}?draw"; import * as other from "${FILE}#part";
      console.log(one.KINDS[0], other.KINDS[0]);`,
  });
  expect(await build(bundler, cwd, { declarations: false })).toEqual(CLEAN);
  expect(runBundle(cwd).stdout).toBe("Size Size\n");
});

test("vite refuses a type of import that it cannot serve", async () => {
  const cwd = bundlerProject({ "src/main.js": `${BYTES[0]} console.log(x);` });
  expect((await build("vite", cwd, { declarations: false })).errors).toMatchObject([
    { message: expect.stringContaining("cannot import a lexicon as bytes") },
  ]);
});
