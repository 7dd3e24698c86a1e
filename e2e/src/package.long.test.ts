import { join } from "node:path";
import { copyOfCheckout } from "../support/checkout";
import { typeCheck } from "../support/generated";
import { output, put, read, scratch } from "../support/machine";
import { startPlayground } from "../support/server";

const GREEK =
  "lexicon Greek is patterns Word ::= Unicode.Greek {Unicode.Greek}; actions when Word => return; when others => null; end;";

const USE = `const lexicon = lexgen.compile(${JSON.stringify(GREEK)});
const { files } = lexgen.generate(lexicon, { target: "typescript", templates: { header: "// {{name}}" } });
const [problem] = lexgen.compile("lexicon").diagnostics;
console.log(Object.keys(lexgen).sort().join(), files[0]?.name, lexgen.scan(lexicon, "αβ!").tokens[0]?.text, problem?.line);`;

const SOURCES = {
  "the packed tarball": () => {
    const folder = scratch();
    // Packing builds, and the other tests are using this checkout's build.
    const name = output("npm", ["pack", "--silent", "--pack-destination", folder], {
      cwd: copyOfCheckout({ withPackages: true }),
    }).trim();
    return join(folder, name);
  },
  "a git URL": () => {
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
  },
};

describe.each(Object.entries(SOURCES))("installed from %s", (_, source) => {
  const cwd = scratch({ "package.json": "{}", "greek.lexicon": GREEK });
  const lexgen = (...args) => output(join(cwd, "node_modules/.bin/lexgen"), args, { cwd, input: "αβ" });
  beforeAll(() =>
    output("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source()], { cwd }),
  );

  test("the command works", async () => {
    expect(lexgen("generate", "greek.lexicon", "--encoding", "utf-8")).toContain("package body Greek is");
    expect(lexgen("scan", "greek.lexicon")).toMatch(/Word +αβ/);
    expect(lexgen("graph", "greek.lexicon", "--format", "svg")).toContain("<svg");
    expect(
      lexgen("generate", "greek.lexicon", "-t", "./node_modules/lexgen/examples/python-emitter"),
    ).toContain("def tokenize");
    const { url, stop } = await startPlayground(join(cwd, "node_modules/.bin/lexgen"));
    expect(
      await fetch(`${url}compiler-worker.js`)
        .then(({ status }) => status)
        .finally(stop),
    ).toBe(200);
  });

  test("the API works from import and require, with its types", () => {
    put(cwd, {
      "use.mjs": `import * as lexgen from "lexgen";\n${USE}`,
      "use.cjs": `const lexgen = require("lexgen");\n${USE}`,
    });
    for (const program of ["use.mjs", "use.cjs"]) {
      expect(output(process.execPath, [program], { cwd })).toBe(
        "UsageError,compile,formatDiagnostic,generate,scan greek.ts αβ 1\n",
      );
    }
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
