import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { lexgen, read, ROOT } from "../../support/machine";
import {
  click,
  idle,
  lexicon,
  linkTo,
  open,
  page,
  server,
  text,
  tokenTexts,
  usePlayground,
} from "../../support/playground";

/** A link of format 1. It must open in every later release. */
const OLD_LINK =
  "#v1=TcjBCYQwFEXRVh5vbQUJOri3BDeiHwzIjyRfZkAsKHWkMRcizOpezslNfmGOSvceBoSMfTKTpBk9nGsxspaROJ9eHtNsIWrGdxVFj7ZDEjuS-keirZLyP4sung2D7ofRsZZaPrxu";

usePlayground();

test("opens on the paper's sample, highlighted, with its tokens coloured and listed", async () => {
  await open();
  expect(await text("#examples option:checked")).toContain("1989 paper");
  expect(await text(".as-definition >> nth=0")).toBe("Comment");
  await page.fill("#input", "1 + x -- sum").then(idle);
  expect(await tokenTexts()).toEqual(["1", "+", "x"]);
  expect(
    await page
      .locator("#coloured .token")
      .evaluateAll((spans) => new Set(spans.map((span) => getComputedStyle(span).backgroundColor)).size),
  ).toBe(3);
  await page.check("#show-skipped");
  expect(await tokenTexts()).toEqual(["1", " ", "+", " ", "x", " ", "-- sum"]);
});

test("lists the first parts of a token below its text", async () => {
  const source = lexicon("pragma Parts (Sign); A ::= 'a' {Sign}; Sign ::= /<b>|-/;");
  await open(linkTo({ lexicon: source, input: `a<b>- a a${"-".repeat(20)}` }));
  const rows = await page.locator("#token-rows .parts").allTextContents();
  expect(rows).toEqual(['Sign"<b>"Sign"-"', `${'Sign"-"'.repeat(12)}and more`]);
});

test("includes its own examples, and no other file", async () => {
  const including = (path) => lexicon(`pragma Include ("${path}"); A ::= SQL_Lexer.Keyword;`);
  await open(linkTo({ lexicon: including("./sql.lexicon"), input: "SELECT" }));
  expect(await tokenTexts()).toEqual(["SELECT"]);
  await page.goto("about:blank");
  await open(linkTo({ lexicon: including("../examples/sql.lexicon"), input: "" }));
  expect(await text("#diagnostics")).toContain(
    "the playground reads no file, and can include only its examples",
  );
});

test("reads a regular expression, and highlights it as one literal", async () => {
  await open(linkTo({ lexicon: lexicon("A ::= /--\\p{Lu}+/i;"), input: "--aÉ" }));
  expect(await text(".as-literal")).toBe("/--\\p{Lu}+/i");
  expect(await tokenTexts()).toEqual(["--aÉ"]);
});

test("shows diagnostics as one types", async () => {
  await open();
  await page.click("#editor .cm-line:has-text('Left_Parenthesis') >> nth=0");
  await page.keyboard.press("End");
  await page.keyboard.type(" Digit ::= Leter;").then(idle);
  expect(await text("#diagnostics")).toContain("did you mean Letter?");
  expect(await text(".cm-lintRange-error")).toBe("Leter");
});

test("shows a test that fails as one types, and all else beside it", async () => {
  await open(linkTo({ lexicon: lexicon(`A ::= 'a';\npragma Expect ("aa", A, A);\n`), input: "ab" }));
  expect(await text("#tally")).toBe("1 test passes");
  await page.click("#editor .cm-line:has-text('Expect')");
  await page.keyboard.press("End");
  await page.keyboard.type(' pragma Matches (A, "b");').then(idle);
  expect(await text("#diagnostics")).toContain('A (line 1) does not match "b"');
  expect(await text(".cm-lintRange-error")).toBe('"b"');
  expect(await text("#tally.error")).toBe("1 of 2 tests pass");
  expect(await tokenTexts()).toEqual(["a", "b"]);
  await page.click("#tab-automaton").then(idle);
  expect(await page.locator("#graph .node").count()).toBeGreaterThan(1);
  await page.click("#tab-code").then(idle);
  expect(await text("#code")).toContain("procedure SCAN_PATTERN");

  await page.click("#editor .cm-line:has-text('Expect')");
  await page.keyboard.press("End");
  for (let count = 0; count < 4; count++) await page.keyboard.press("Backspace");
  await page.keyboard.type('a");').then(idle);
  expect([await text("#diagnostics"), await text("#tally")]).toEqual(["", "2 tests pass"]);
});

test("counts a test that needs code as not run, and has no count where there is no test", async () => {
  const action = "%{ if (text) return console.log(text); %}";
  await open(
    linkTo({ lexicon: lexicon(`A ::= 'a'; pragma Expect ("a"); pragma Expect ("");`, action), input: "" }),
  );
  expect(await text("#tally")).toBe("1 of 2 tests pass, 1 not run");
  expect(await text("#diagnostics")).not.toContain("test");
  await open(linkTo({ lexicon: lexicon("A ::= 'a';"), input: "a" }));
  await page.waitForSelector("#tally", { state: "hidden" });
});

test("steps through the automaton by keyboard, and shows a fall-back", async () => {
  await open(linkTo({ lexicon: read("examples/expression.lexicon"), input: "12.x" }));
  await page.focus("#tab-tokens");
  await page.keyboard.press("ArrowRight").then(idle);
  while ((await page.evaluate(() => document.activeElement.id)) !== "step") await page.keyboard.press("Tab");
  const story = [];
  for (let step = 0; step < 6; step++) {
    await page.keyboard.press("ArrowRight");
    story.push(`${await text("#graph .node.current text")}: ${await text("#narration")}`);
  }
  expect(story).toEqual([
    '6: "1" leads from state 0 to state 6, which accepts Decimal_Literal.',
    '6: "2" leads from state 6 to state 6, which accepts Decimal_Literal.',
    '9: "." leads from state 6 to state 9, which accepts nothing. The last accepting point is Decimal_Literal "12".',
    '9: State 9 has no edge for "x". The last accepting point is Decimal_Literal "12".',
    '9: The scanner falls back to the last accepting point, and will read "." again.',
    '9: Decimal_Literal "12" is the next token.',
  ]);
  await page.selectOption("#stage", "nfa").then(idle);
  expect(await text("#graph")).toContain("ε");
});

test("shows shaped tokens, and steps through kept text", async () => {
  const patterns = "pragma Shape_Tokens (Mark); A ::= 'a' 'b';";
  await open(
    linkTo({ lexicon: lexicon(patterns, "INSERT_TOKEN (Mark); SHORTEN_TO (1); KEEP_TEXT;"), input: "abc" }),
  );
  expect(await page.locator("#token-rows td:nth-last-child(2)").allTextContents()).toEqual([
    "Mark",
    "UNRECOGNIZED",
    "UNRECOGNIZED",
  ]);
  expect((await tokenTexts()).slice(1)).toEqual(["ab", "c"]);
  await page.focus("#tab-tokens");
  await page.keyboard.press("ArrowRight").then(idle);
  await page.click("#next-token");
  expect(await text("#narration")).toBe('A "a" is kept, as the front of the next match.');
  await page.click("#step");
  expect(await text("#narration")).toBe('After the kept "a", a match starts in state 0.');
  expect(await page.locator("#tape .accepted b").allTextContents()).toEqual(["a"]);
});

test("gives the generated code to copy and to download", async () => {
  await open();
  await click("#tab-code");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  expect(download.suggestedFilename()).toBe("sample_test_program-sample_token_stream.adb");
  expect(readFileSync(await download.path(), "utf8")).toBe(
    lexgen(["generate", "examples/expression.lexicon"]).stdout,
  );
  await page.selectOption("#target", "typescript").then(idle);
  await page.click("#copy");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    lexgen(["generate", "examples/expression.lexicon", "-t", "typescript"]).stdout,
  );
});

test("keeps the work in a link; an old link opens, and a damaged one says so", async () => {
  await open();
  await page.fill("#input", "é + 😀").then(idle);
  await page.click("#share");
  await page.waitForSelector("#notice:text('Copied')");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(link).then(idle);
  expect(await page.inputValue("#input")).toBe("é + 😀");

  await page.goto("about:blank").then(() => open(OLD_LINK));
  expect(await tokenTexts()).toEqual(["éé", "?"]);
  for (const fragment of [
    OLD_LINK.slice(0, -9),
    "#v2=abc",
    linkTo({ lexicon: " ".repeat(20_000_000), input: "" }),
  ]) {
    await page.goto("about:blank").then(() => open(fragment));
    expect(await text("#notice")).toContain("That link is damaged");
  }
});

describe("while packing a link takes long", () => {
  /** Holds back the next link that is packed, until `release` is called in the page. */
  const holdPacking = () =>
    page.evaluate(() => {
      const { arrayBuffer } = Response.prototype;
      Response.prototype.arrayBuffer = function () {
        Response.prototype.arrayBuffer = arrayBuffer;
        return new Promise((resolve) => (window.release = () => resolve(arrayBuffer.call(this))));
      };
    });
  const release = () => page.evaluate(() => window.release());
  const inputIs = (value) =>
    page.waitForFunction((it) => document.getElementById("input").value === it, value);
  const inputAfterReload = async () => (await page.reload().then(idle), page.inputValue("#input"));

  test("an older link does not take the place of a newer", async () => {
    await open().then(holdPacking);
    await page.fill("#input", "older").then(idle);
    await page.fill("#input", "newer").then(idle);
    await release();
    await page.waitForTimeout(500);
    expect(await inputAfterReload()).toBe("newer");
  });

  test("the work that Back returns to is not overwritten", async () => {
    await open(linkTo({ lexicon: lexicon("A ::= 'a';"), input: "mine" }));
    await page.selectOption("#examples", { index: 1 }).then(idle).then(holdPacking);
    await page.fill("#input", "later").then(idle);
    await page.goBack().then(release);
    await inputIs("mine");
    await page.waitForTimeout(500);
    expect(await inputAfterReload()).toBe("mine");
  });
});

test("work that is too large for a link says so, and gives no older link", async () => {
  await open();
  await page.evaluate(() => navigator.clipboard.writeText("untouched"));
  const buffer = Buffer.from(randomBytes(1_800_000).toString("base64").replace(/.{75}/g, "$&\n"));
  await page.setInputFiles("#chooser", { name: "large.lexicon", mimeType: "text/plain", buffer });
  await page.waitForSelector("#notice:has-text('too large for a link')").then(idle);
  await page.evaluate(() => document.getElementById("notice").replaceChildren());
  await page.click("#share");
  await page.waitForSelector("#notice:has-text('too large for a link')");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("untouched");
  await page.goBack();
  await page.waitForSelector("#status:text('13 patterns')");
});

test("on a narrow screen the lexicon is never hidden, and typing does not scroll it away", async () => {
  await open();
  await page.click("#widen");
  expect(await page.isVisible("#editor")).toBe(false);
  await page.setViewportSize({ width: 600, height: 700 });
  await click("#tab-automaton");
  await page.click("#editor .cm-line >> nth=0");
  await page.evaluate(() => scrollTo(0, 0));
  await page.keyboard.type(" ").then(idle);
  expect(await page.evaluate(() => scrollY)).toBe(0);

  for (let step = 0; step < 12; step++) {
    await page.click("#step");
    const [node, frame] = await Promise.all(
      ["#graph .node.current", "#graph"].map((it) => page.locator(it).boundingBox()),
    );
    const margins = [
      node.x - frame.x,
      node.y - frame.y,
      frame.x + frame.width - node.x - node.width,
      frame.y + frame.height - node.y - node.height,
    ];
    // Its outline is not counted in scrolling.
    expect(Math.min(...margins)).toBeGreaterThan(-8);
  }
});

test("the arrows go round the tabs, and with a modifier are the browser's", async () => {
  await open();
  await page.focus("#tab-tokens");
  const visited = [];
  for (const key of ["Alt+ArrowRight", "ArrowLeft", "ArrowRight", "End", "Home"]) {
    await page.keyboard.press(key);
    visited.push(await text("[role=tab][aria-selected=true]:focus"));
  }
  expect(visited).toEqual(["Tokens", "Bootstrap", "Tokens", "Bootstrap", "Tokens"]);
});

test("opened as a file, it says that it needs a server", async () => {
  const local = await page.context().browser().newPage();
  await local.goto(pathToFileURL(join(ROOT, "dist/playground/index.html")).href);
  await local.waitForSelector("body[aria-busy=false]");
  expect(await local.textContent("#status")).toContain("has to come from a web server");
  await local.click("#tab-bootstrap");
  expect(await local.textContent("#verdict")).toContain("has to come from a web server");
  await local.close();
});

test("follows the system's theme until the button is used", async () => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await open();
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
  await page.click("#theme:text('Light')");
  expect(await background()).toBe(light);
});

test("works from any folder of another server", async () => {
  const types = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
  const host = createServer(({ url }, response) => {
    const name = /^\/some\/where\/([\w.-]*)$/.exec(url)?.[1];
    if (name === undefined) response.writeHead(404).end();
    else
      response
        .writeHead(200, { "Content-Type": types[name.split(".")[1]] ?? "text/html" })
        .end(readFileSync(join(ROOT, "dist/playground", name || "index.html")));
  });
  await new Promise((resolve) => host.listen(0, "127.0.0.1", resolve));
  await page
    .goto(`http://127.0.0.1:${host.address().port}/some/where/`)
    .then(idle)
    .finally(() => host.close());
  expect(await text("#status")).toBe("13 patterns, 16 states");
});

test("the server gives out its own files alone, and says when its port is taken", async () => {
  const { port, hostname } = new URL(server.url);
  const status = (path, method = "GET") =>
    new Promise((resolve) =>
      request({ hostname, port, path, method }, (reply) => resolve(reply.resume().statusCode)).end(),
    );
  const paths = [
    "/",
    "/main.js?x",
    "/../cli.cjs",
    "/%2e%2e/cli.cjs",
    "/..%2f..%2fpackage.json",
    "//main.js",
    "/%",
    "/constructor",
  ];
  expect(await Promise.all([...paths.map((path) => status(path)), status("/", "POST")])).toEqual([
    200, 200, 404, 404, 404, 404, 404, 404, 405,
  ]);
  expect(hostname).toBe("127.0.0.1");
  expect(lexgen(["playground", "--port", port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the port is in use"),
  });
});
