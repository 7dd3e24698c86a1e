import { realpathSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startServer } from "../../support/language-client";
import { put, read, scratch } from "../../support/machine";

const BASE = `lexicon Base is\r
patterns\r
   Keyword ::= "select" | More;\r
   More    ::= "from";\r
   Number  ::= Digit {Digit};\r
   Digit   ::= '0' .. '1';\r
end Base;\r
`;

const MAIN = `lexicon Main is
patterns
   pragma Include ("lib/base.lexicon");
   pragma Separate_Kinds (Keyword);
   Keyword ::= Base.Keyword | "ilike";
   Number  ::= Base.Number ['.' base.digit];
actions
   when Keyword | Number => return;
   when Keyword_From => null;
   when others => null;
end Main;
`;

const CLOSED = `lexicon Closed is patterns pragma Include ("../../lib/base.lexicon");
pragma Parts (Base.Digit); N ::= Base.Number; actions when N => return; end;`;

let server, workspace;
beforeAll(async () => {
  workspace = realpathSync(scratch());
  server = await startServer({ rootUri: pathToFileURL(workspace).href });
});

let count = 0;
function project(folder = join(workspace, `p ${++count}`)) {
  put(folder, { "lib/base.lexicon": BASE, "main.lexicon": MAIN, "a/b/closed.lexicon": CLOSED });
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  return { folder, uriOf, open: (name) => server.openAt(uriOf(name), read(folder, name)) };
}

const places = (locations) => locations.map(({ uri, range }) => `${basename(uri)}:${range.start.line + 1}`);

test("an includer is checked again when an included file changes, in the editor or on disk", async () => {
  const { folder, uriOf, open } = project();
  const main = open("main.lexicon");
  expect(await main.diagnostics()).toEqual([]);
  const base = open("lib/base.lexicon");
  expect(await base.diagnostics()).toEqual([]);

  const [error] = await main.diagnosticsAfter(() => base.replace("{Digit}", "{Gone}"), 1);
  expect([main.show(error), error.message.split("\n")[0]]).toEqual([
    '3:"lib/base.lexicon"',
    "base.lexicon:5:23: the pattern Gone is not defined",
  ]);
  const [{ location }] = error.relatedInformation;
  expect([location.uri, base.show(location)]).toEqual([uriOf("lib/base.lexicon"), "5:Gone"]);

  await main.diagnosticsAfter(() => base.close(), 0);
  const [missing] = await main.diagnosticsAfter(() => rmSync(join(folder, "lib/base.lexicon")), 1);
  expect(missing.message).toContain("there is no such file");
  await main.diagnosticsAfter(() => put(folder, { "lib/base.lexicon": BASE }), 0);
});

test("definition, references, hover and completion cross files", async () => {
  const main = project().open("main.lexicon");
  expect(await main.ask("definition", "base.di¦git")).toMatchObject([
    { uri: expect.stringMatching(/base\.lexicon$/), range: { start: { line: 5, character: 3 } } },
  ]);
  for (const place of ["lib/¦base", "Ba¦se.Number"])
    expect(places(await main.ask("definition", place))).toEqual(["base.lexicon:1"]);
  expect(
    places(await main.ask("references", "base.di¦git", { context: { includeDeclaration: false } })),
  ).toEqual(["base.lexicon:5", "base.lexicon:5", "main.lexicon:6", "closed.lexicon:2"]);

  expect(await main.hover("base.di¦git")).toMatch(
    /^A pattern of Base[^]*Digit +::= '0' .. '1';[^]*Matches[^]*"0"/,
  );
  expect(await main.hover("¦Number  ::=")).toMatch(/Matches[^]*"0"/);
  expect(await main.completions("Base.¦Number")).toEqual(["Keyword", "More", "Number", "Digit"]);
  expect(await main.completions("::= ¦Base.Number")).toContain("Base");
  expect(await main.completions("when ¦Keyword_From")).toEqual(
    expect.arrayContaining(["Keyword_Select", "Keyword_From"]),
  );
});

test("renaming changes the includers, closed ones too, and tells of a part", async () => {
  const { folder, uriOf, open } = project();
  server.messages.length = 0;
  const { changes } = await open("lib/base.lexicon").ask("rename", "¦Digit   ::=", { newName: "Bit" });
  const after = (name) =>
    TextDocument.applyEdits(TextDocument.create("", "", 0, read(folder, name)), changes[uriOf(name)]);
  expect(["lib/base.lexicon", "main.lexicon", "a/b/closed.lexicon"].map(after)).toEqual(
    [BASE, MAIN, CLOSED].map((text) => text.replace(/digit/gi, "Bit")),
  );
  expect(Object.keys(changes)).toHaveLength(3);
  expect(server.messages).toEqual([expect.stringContaining("a part in closed.lexicon")]);
});

test("renaming a list takes its included words along, and leaves the included name", async () => {
  const main = project().open("main.lexicon");
  expect(await main.renamed("¦Keyword ::=", "Word")).toBe(MAIN.replace(/(?<!\.)Keyword/g, "Word"));
  await expect(main.renamed("Base.¦Keyword", "Word")).rejects.toThrow(
    /defined in .*base.lexicon; rename it there/,
  );
});

test("renaming in a library outside the workspace warns that includers may be missed", async () => {
  server.messages.length = 0;
  await project(realpathSync(scratch())).open("lib/base.lexicon").renamed("¦More    ::=", "Rest");
  expect(server.messages).toEqual([expect.stringContaining("Not all the lexicons")]);
});

test("a cycle and a document with no folder are errors, and no more", async () => {
  const { folder, open } = project();
  put(folder, {
    "lib/base.lexicon": BASE.replace("patterns", 'patterns pragma Include ("../main.lexicon");'),
  });
  const main = open("main.lexicon");
  expect((await main.diagnostics()).map(({ code }) => code)).toEqual(["include-cycle"]);
  expect(await main.completions("Base.¦Number")).toContain("Digit");
  const [error] = await server.openAt("untitled:Untitled-1", MAIN, "lexicon").diagnostics();
  expect(error.message).toContain("save it first");
});
