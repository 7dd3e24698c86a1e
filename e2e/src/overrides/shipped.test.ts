// The templates in the package, which the manual tells users to copy.
import { aflexTarget } from "@lexgen/compiler/aflex";
import { generate } from "@lexgen/lexgen";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { CLI, output, read, ROOT } from "../../support/machine";

const FOLDER = join(ROOT, "dist/templates");

describe.each([
  ["typescript", "examples/sql.lexicon", "//", { antlr: true, nearley: true, chevrotain: true }],
  ["ada", "examples/json.lexicon", "--", {}, "utf-8"],
  ["ada2012", "examples/sql.lexicon", "--", { main: true }],
  ["aflex", "examples/calculator/calc_lex.l", "--", {}],
])("%s", (name, fileName, comment, options, encoding) => {
  const target = name === "aflex" ? aflexTarget({}).emitter : name;
  const generated = (templates) =>
    generate(read(fileName), { target, fileName, options, encoding, templates });
  const shipped = readdirSync(join(FOLDER, name)).map((file) => [
    file.slice(0, -4),
    read(FOLDER, name, file),
  ]);

  test("has no template that is not released, since new ones are private", () => {
    const isReleased = ([template]) =>
      [name, "matching"].some((folder) =>
        existsSync(join(ROOT, "e2e/released/80e8c73", folder, `${template}.hbs`)),
      );
    expect(shipped.filter((it) => !isReleased(it))).toEqual([]);
    expect(readdirSync(join(FOLDER, name))).toEqual(
      expect.arrayContaining(readdirSync(join(ROOT, "e2e/released/80e8c73", name))),
    );
  });

  test("a copy of them all changes nothing", () => {
    const wanted = generated({});
    expect(wanted.ok).toBe(true);
    expect(generated(Object.fromEntries(shipped))).toEqual(wanted);
  });

  test("a comment in each changes nothing but comments", () => {
    const remark = `${comment} Ours: peek, KINDS, shaping, goesBack.`;
    // A template of one line may be part of a line.
    const isLines = ([, source]) => source.trim().includes("\n") && source.endsWith("\n");
    const marked = shipped.filter(isLines).map(([template, source]) => [template, `${source}${remark}\n`]);
    const { files, diagnostics } = generated(Object.fromEntries(marked));
    const linesOf = (some) => some.flatMap(({ text }) => text.split("\n"));
    const others = linesOf(files).filter((line) => line.trim() !== remark);
    expect(others.length).toBeLessThan(linesOf(files).length);
    expect(others).toEqual(linesOf(generated({}).files));
    expect(diagnostics).toEqual(generated({}).diagnostics);
  });
});

test("the command says where they are", () => {
  expect(output(process.execPath, [CLI, "help", "generate"])).toContain(FOLDER);
});
