// Every command that writes makes the folders of its output, and leaves none after a failure.
import { readdirSync } from "node:fs";
import { lexgen, scratch } from "../../support/machine";

const FILES = {
  "w.lexicon": "lexicon W is patterns A ::= 'a'; actions when A => return; when others => null; end;",
  "w.l": "%%\na { return A; }\n",
};

function written(args) {
  const cwd = scratch(FILES);
  const { status, stderr } = lexgen(args, { cwd });
  const made = readdirSync(cwd, { recursive: true }).filter((name) => !(name in FILES));
  return { status, stderr, made: made.sort() };
}

test.each([
  ["x.mjs", "generate w.lexicon --no-declarations"],
  ["x.dot", "graph w.lexicon"],
  ["x.lexicon", "convert w.l"],
])("those of %s are made by %s", (name, command) => {
  expect(written([...command.split(" "), "-o", `out/deep/${name}`])).toMatchObject({
    status: 0,
    made: ["out", "out/deep", `out/deep/${name}`],
  });
});

test.each([
  [
    "the name is too long",
    ["generate", "--source-map", "--no-declarations", "-o", `out/deep/${"x".repeat(250)}.mjs`],
  ],
  ["stale or missing", ["generate", "--check", "-o", "out/x.ts"]],
  ["it is a folder", ["graph", "-o", "out/"]],
])("nothing is left after: %s", (words, [command, ...flags]) => {
  expect(written([command, "w.lexicon", ...flags])).toMatchObject({
    stderr: expect.stringContaining(words),
    made: [],
  });
});
