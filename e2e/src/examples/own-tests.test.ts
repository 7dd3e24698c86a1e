// The tests that stand in the examples, and in lexgen's own lexicon.
import { Compilation, formatDiagnostic } from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { holdsAda } from "@lexgen/model";
import { runPragmas } from "@lexgen/proving";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadScanner } from "../../support/generated";
import { read, readInclude, ROOT } from "../../support/machine";

const FILES = ["examples", "grammars"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(".lexicon"))
    .map((name) => join(folder, name)),
);

function tried(compilation, scanWithCode) {
  let tally;
  const { diagnostics } = compilation.use((machine, problems) => {
    tally = runPragmas(machine, problems, scanWithCode);
  });
  const complaints = diagnostics.filter(({ severity }) => severity !== "note");
  expect(complaints.map((it) => formatDiagnostic(it)).join("\n")).toBe("");
  return tally;
}

test("the folders are searched to any depth", () => {
  expect(FILES).toEqual(
    expect.arrayContaining(["examples/parser-ada/let.lexicon", "grammars/lexicon.lexicon"]),
  );
});

test.each(FILES)("%s has tests, and each of them runs and passes", (fileName) => {
  const text = read(fileName);
  const compilation = new Compilation(text, shippedLexer, { fileName, readInclude });
  const { passed, notRun } = tried(compilation);
  expect(passed).toBeGreaterThan(1);

  const canRun = !compilation.machine.lexicon.actions.some(holdsAda);
  const withCode = tried(compilation, canRun ? loadScanner(text).tokenize : undefined);
  expect(withCode).toEqual({ passed: passed + notRun, failed: 0, notRun: 0 });
});
