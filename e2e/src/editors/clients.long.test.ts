import { DEFAULT_MAX_STATES } from "@lexgen/compiler";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { startServer } from "../../support/language-client";
import { CLI, lexgen, output, read, scratch } from "../../support/machine";

const HUGE = `lexicon L is patterns A ::= {'a' | 'b'} 'a' ('a' | 'b') * 40; actions when A => null; when others => null; end L;`;

test("the .vsix holds an extension, and a server that works by itself", async () => {
  const folder = scratch();
  output("npx", ["tsx", "tools/build/vsix.ts", join(folder, "lexgen.vsix")]);
  output("python3", ["-m", "zipfile", "-e", "lexgen.vsix", "."], { cwd: folder });
  const extension = join(folder, "extension");
  const { main, version, contributes, capabilities } = JSON.parse(read(extension, "package.json"));
  expect(version).toBe(JSON.parse(read("package.json")).version);
  expect(read(folder, "extension.vsixmanifest")).toContain(`Id="lexgen" Version="${version}"`);
  expect(capabilities.untrustedWorkspaces.supported).toBe(true);
  // No setting of a workspace can name a program.
  expect(Object.values(contributes.configuration.properties).map(({ type }) => type)).toEqual(["integer"]);
  expect(contributes.languages).not.toEqual([]);
  expect(contributes.configuration.properties["lexgen.maxStates"].default).toBe(DEFAULT_MAX_STATES);
  for (const { configuration } of contributes.languages)
    expect(JSON.parse(read(extension, configuration))).toHaveProperty("comments");
  expect(read(extension, "THIRD-PARTY-LICENCES.txt")).toContain("vscode-languageclient");

  const [, module] = /asAbsolutePath\("(.*?)"\)/.exec(read(extension, main));
  const server = await startServer({
    args: [join(extension, module), "--stdio", `--clientProcessId=${process.pid}`],
  });
  // Between them, these need each file that is loaded on demand.
  const lexicon = server.open(
    "a.lexicon",
    "lexicon L is patterns A ::= /x+/ Unicode.Greek; actions when A => %{ return 1; %} when others => null; end L;",
  );
  expect(await lexicon.diagnostics()).toEqual([]);
  expect(await lexicon.hover("¦A ::=")).toContain('"xͰ"');
  expect(await lexicon.completions("Unicode.¦")).toContain("Greek");
  expect(await server.open("a.l", "%%\n{A} null;\n").diagnostics()).toMatchObject([
    { code: "undefined-name" },
  ]);
});

test("a thread that runs out of memory gives a diagnostic, and the server goes on", async () => {
  const server = await startServer({
    initializationOptions: { maxStates: 1e9 },
    env: { NODE_OPTIONS: "--max-old-space-size=100" },
  });
  const file = server.open("a.lexicon", HUGE);
  expect(await file.diagnostics()).toMatchObject([{ code: "limit", message: expect.stringContaining("MB") }]);
  expect(await file.hover("¦A ::=")).toContain("Too large for examples");
  file.replace("* 40", "* 2");
  expect(await file.diagnostics()).toEqual([]);
});

test("the server ends when its input does, or its client", async () => {
  const abandoned = await startServer();
  abandoned.open("a.lexicon", HUGE);
  await abandoned.connection.sendRequest("shutdown");
  abandoned.child.stdin.end();
  expect(await abandoned.status).toBe(0);

  const client = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  const orphan = await startServer({
    args: [CLI, "lsp", "--stdio", "--clientProcessId", String(client.pid)],
  });
  client.stdin.end();
  expect(await orphan.status).toBe(1);
});

test("every token and mode of an example is a symbol, and renaming them all keeps its automata", async () => {
  const server = await startServer();
  const report = (input) => JSON.parse(lexgen(["check", "-", "--format", "json"], { input }).stdout);
  const shape = ({ ok, diagnostics, modes }) => [ok, diagnostics.length, modes.map(({ states }) => states)];
  for (const name of ["interpolation.lexicon", "python.lexicon"]) {
    const text = read("examples", name);
    const file = server.open(name, text);
    const symbols = await file.ask("documentSymbol");
    const before = report(text);
    const known = symbols.flatMap((symbol) => [symbol, ...symbol.children]).map((symbol) => symbol.name);
    expect([...known, "Main"]).toEqual(
      expect.arrayContaining(before.modes.flatMap((it) => [it.name, ...it.tokens])),
    );

    for (const [at, symbol] of symbols.entries()) {
      const position = (await file.ask("documentSymbol"))[at].selectionRange.start;
      const { changes } = await file.ask("rename", undefined, { position, newName: `${symbol.name}_X` });
      file.edit(changes[file.uri].toReversed().map(({ range, newText }) => ({ range, text: newText })));
    }
    const after = report(file.document.getText());
    expect(shape(after)).toEqual(shape(before));
    expect(after.modes.flatMap(({ tokens }) => tokens).filter((token) => !token.includes("_X"))).toEqual([]);
    await file.close();
  }
});
