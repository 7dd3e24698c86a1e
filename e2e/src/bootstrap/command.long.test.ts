import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { copyOfCheckout } from "../../support/checkout";
import { output, put, read, run } from "../../support/machine";

const LEXICON = "grammars/lexicon.lexicon";
const SCANNER = "libs/lexgen/src/lexicon-scanner.generated.ts";

describe("npm run bootstrap", () => {
  const cwd = copyOfCheckout({ withPackages: true });
  const bootstrap = (...flags) => run("npm", ["run", "bootstrap", "--", ...flags], { cwd });
  /** Once the code has been generated, the app alone is quicker. */
  const again = (...flags) => run("npx", ["tsx", "apps/bootstrap/src/main.ts", ...flags], { cwd });

  test("restores a deleted scanner byte for byte, but only with --write", () => {
    rmSync(join(cwd, SCANNER));
    expect([bootstrap().status, existsSync(join(cwd, SCANNER))]).toEqual([1, false]);
    const { status, stdout } = again("--write");
    expect([status, stdout.match(/^Stage \d: .* bytes, SHA-256 \w+$/gm).length]).toEqual([0, 3]);
    expect(read(cwd, SCANNER)).toBe(read(SCANNER));
  });

  test.each([
    [
      "has an error",
      "Digit          ::=",
      "Digit          :=",
      "In stage 0, the ANTLR lexer cannot read the lexicon",
    ],
    [
      "describes a scanner that cannot read it",
      `::= "=>"`,
      `::= "=>>"`,
      "In stage 1, scanner 1 cannot read the lexicon",
    ],
    ["parts from the ANTLR lexer", `::= '^'`, `::= '~'`, 'the ANTLR lexer finds Caret "^"'],
  ])("fails when the lexicon %s, and writes nothing", (_, before, after, message) => {
    put(cwd, { [LEXICON]: read(LEXICON).replace(before, after) });
    expect(again("--write")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(read(cwd, SCANNER)).toBe(read(SCANNER));
    put(cwd, { [LEXICON]: read(LEXICON) });
  });

  test("shows the difference when the committed scanner is stale", () => {
    put(cwd, { [SCANNER]: read(SCANNER).replace("32768", "32767") });
    expect(again()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("-const WINDOW_LENGTH = 32767;\n+const WINDOW_LENGTH = 32768;"),
    });
    put(cwd, { [SCANNER]: read(SCANNER) });
  });

  test("the exercise of docs/bootstrap.md works, and needs both of its steps", () => {
    const edits = [
      ...read("docs/bootstrap.md").matchAll(/`(grammars\/\S+)`:\n\n```diff\n-(.*)\n\+(.*)\n```/g),
    ];
    const apply = ([, file, before, after]) => {
      expect(read(cwd, file)).toContain(before);
      put(cwd, { [file]: read(cwd, file).replace(before, () => after) });
    };
    const [teachAntlr, teachLexicon, useIt] = edits;

    apply(useIt);
    expect(again().stderr).toContain("In stage 0");
    put(cwd, { [LEXICON]: read(LEXICON) });

    [teachAntlr, teachLexicon].forEach(apply);
    expect(bootstrap("--write").status).toBe(0);
    const taught = read(cwd, SCANNER);
    expect(taught).not.toBe(read(SCANNER));

    apply(useIt);
    expect([again().status, read(cwd, SCANNER)]).toEqual([0, taught]);
    output("npx", ["tsx", "tools/build/package.ts"], { cwd });
    expect(run(process.execPath, ["dist/lexgen.cjs", "check", LEXICON], { cwd }).status).toBe(0);
    expect(run(process.execPath, ["dist/lexgen.cjs", "check", join(cwd, LEXICON)]).status).toBe(1);
  });
});
