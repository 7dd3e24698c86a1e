import { startServer } from "../../support/language-client";
import { CLI } from "../../support/machine";

const SMALL =
  "lexicon L is patterns A ::= 'a' B; B ::= 'b'; actions when A => null; when others => null; end L;";
/** Each added count doubles the states. */
const HUGE = SMALL.replace("'a' B", "{'a' | B} 'a' ('a' | B) * 40");

test("a lexicon past a limit blocks nothing, and its stale results are never published", async () => {
  const server = await startServer({ args: [CLI, "lsp", "--stdio", "--max-states", "1000000000"] });
  const huge = server.open("huge.lexicon", HUGE);
  const small = server.open("small.lexicon", SMALL);
  expect(await small.diagnostics()).toEqual([]);
  expect(await huge.definitions("| ¦B")).toEqual(["1:B"]);
  const { contents } = await huge.ask("hover", "| ¦B");
  expect(contents.value).toMatch(/Matches[^]*"b"[^]*Ties are not known/);

  const overtaken = huge.ask("hover", "when ¦A");
  // More changes than there are threads, each of which would otherwise keep one.
  for (const count of [41, 42, 43, 44]) {
    huge.replace(`* ${count - 1}`, `* ${count}`);
    void huge.ask("hover", "when ¦A");
    await huge.definitions("| ¦B");
  }
  huge.replace("* 44", "* 2");
  expect(await huge.diagnostics()).toEqual([]);
  expect(await overtaken).toBeNull();
  expect(server.published.filter(({ uri }) => uri === huge.uri).map(({ version }) => version)).toEqual([6]);

  server.open("busy.lexicon", HUGE);
  expect(await server.connection.sendRequest("shutdown")).toBeNull();
  await expect(small.definitions("¦B")).rejects.toMatchObject({ code: -32600 });
  await server.connection.sendNotification("exit");
  expect(await server.status).toBe(0);
});

test("a plain client gets plain answers, its own limit, and status 1 for an exit with no shutdown", async () => {
  const server = await startServer({
    args: [CLI, "lsp", "--stdio", `--clientProcessId=${process.pid}`],
    capabilities: {},
    initializationOptions: { maxStates: 50 },
  });
  expect(server.capabilities.renameProvider).toBe(true);
  const file = server.open("huge.lexicon", HUGE);
  expect(await file.diagnostics()).toMatchObject([
    { code: "limit", message: expect.stringContaining("limit of 50 DFA states") },
  ]);
  expect(await file.hover("| ¦B")).toMatch(/^A pattern\n {2}B ::= 'b';\n\nMatches\n {2}"b"/);
  expect((await file.ask("documentSymbol"))[0]).toMatchObject({ name: "A", location: { uri: file.uri } });
  await server.connection.sendNotification("exit");
  expect(await server.status).toBe(1);
});
