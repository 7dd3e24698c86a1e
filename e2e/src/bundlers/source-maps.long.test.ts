import { bundlerProject, CALC } from "../../support/bundlers/project";
import { build, CLEAN, runBundle } from "../../support/bundlers/runs";
import { output, read } from "../../support/machine";

const NAMES = ["plain/calc", "a b/é 語", "50%/a%20b", "c#/a#b"];
/** Vite and webpack can load no file at all whose path has a question mark. */
const ALL_NAMES = [...NAMES, "why?/a?b"];

test.each([
  ["esbuild", ALL_NAMES],
  ["rollup", ALL_NAMES],
  ["vite", NAMES],
  ["webpack", NAMES],
])(
  "%s leads an action's frame to its line, and no frame of the scanner to a lexicon",
  async (bundler, names) => {
    const cwd = bundlerProject({
      ...Object.fromEntries(
        names.flatMap((name) => [
          [`src/${name}.lexicon`, CALC],
          [`src/${name.split("/")[0]}/units.js`, "export const KILO = 1;"],
        ]),
      ),
      "src/main.js": names
        .map(
          (name, index) => `import { tokenize as tokenize${index} } from "./${name}.lexicon";
          try { tokenize${index}("0"); } catch ({ stack }) { console.log(JSON.stringify(stack.split("\\n").slice(1, 4))); }`,
        )
        .join("\n"),
    });
    expect(await build(bundler, cwd, { declarations: false })).toEqual(CLEAN);
    const traces = runBundle(cwd)
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    // webpack names its sources by URLs of its own, which Node shows as such.
    const shown = (name) => (bundler === "webpack" ? name.replace(/[ é語]/g, encodeURIComponent) : name);
    expect(traces).toEqual(
      names
        .map(shown)
        .map((name) => [
          expect.stringContaining(`/src/${name}.lexicon:9:29)`),
          expect.stringContaining(`/src/${name}.lexgen.js:`),
          expect.stringContaining(`/src/${name}.lexgen.js:`),
        ]),
    );
    const { sources, sourcesContent } = JSON.parse(read(cwd, "out/main.mjs.map"));
    const contentOf = (file) => sourcesContent[sources.findIndex((source) => source.endsWith(file))];
    const [, line, column] = /:(\d+):(\d+)\)$/.exec(traces[0][1]);
    const scanner = contentOf("calc.lexgen.js").split("\n");
    expect(scanner[line - 1].slice(column - 1)).toMatch(/^action1\(/);
    expect(contentOf("calc.lexicon")).toBe(CALC);
  },
);

test.each(["esbuild", "rollup", "vite", "webpack"])(
  "%s finds the options and the declarations of an awkward path",
  async (bundler) => {
    const name = "c# 50%/a#b.lexicon";
    const cwd = bundlerProject({
      [`src/${name}`]: "lexicon L is patterns A ::= 'a'; actions when A => return; when others => null; end;",
      "src/main.js": `import { NearleyLexer } from "./${name}"; console.log(typeof NearleyLexer);`,
    });
    expect(await build(bundler, cwd, { files: { [name]: { nearley: true } } })).toEqual(CLEAN);
    expect(runBundle(cwd).stdout).toBe("function\n");
    expect(read(cwd, `src/${name}.d.ts`)).toContain("NearleyLexer");
  },
);

test("Rollup's other plug-ins may make up a lexicon, or change one first", () => {
  const cwd = bundlerProject({
    "src/main.js": `import { KINDS as changed } from "./lexer/calc.lexicon"; import { KINDS as madeUp } from "made-up";
      console.log(changed.join(), madeUp.join());`,
    "build.mjs": `import lexgen from "lexgen/rollup"; import { rollup } from "rollup";
      const earlier = {
        resolveId: (id) => (id === "made-up" ? "\\0made-up.lexicon" : null),
        load: (id) => (id[0] === "\\0" ? "lexicon L is patterns Name ::= 'a'; actions when Name => return; when others => null; end;" : null),
        transform: (code, id) => (id.endsWith("calc.lexicon") ? code.replaceAll("Name", "Word") : null),
      };
      const bundle = await rollup({ input: "src/main.js", plugins: [earlier, lexgen({ declarations: false })] });
      await bundle.write({ file: "out/main.mjs" });`,
  });
  output(process.execPath, ["build.mjs"], { cwd });
  expect(runBundle(cwd).stdout).toBe("Size,Word,UNRECOGNIZED Name,UNRECOGNIZED\n");
});
