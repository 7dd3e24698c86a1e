import { readFileSync } from "node:fs";
import { join } from "node:path";
import { lexgen, output, read, scratch } from "../../support/machine";
import {
  click,
  idle,
  lexicon,
  linkTo,
  open,
  page,
  text,
  texts,
  tokenTexts,
  usePlayground,
} from "../../support/playground";

usePlayground();

test("every example opens without an error, and Back returns to the work before", async () => {
  await open(linkTo({ lexicon: lexicon("A ::= 'a';"), input: "a" }));
  for (let index = 1; index <= 12; index++) {
    await page.selectOption("#examples", { index }).then(idle);
    expect(await text("#status")).toMatch(/patterns, [\d,]+ states/);
    expect((await tokenTexts()).length).toBeGreaterThan(5);
  }
  for (let step = 0; step < 12; step++) await page.goBack();
  await page.waitForSelector("#status:text('1 pattern,')");
});

test("text from a link stays text, and its code is never run", async () => {
  const markup = "<img src=x onerror=console.log(1)>";
  await open(
    linkTo({
      lexicon: `%{ console.log(2); %} ${lexicon(`A ::= "${markup}";`, "%{ console.log(3); return; %}")}`,
      input: markup,
    }),
  );
  expect(await tokenTexts()).toEqual([markup]);
  for (const tab of ["automaton", "code"]) await click(`#tab-${tab}`);
  await page.selectOption("#target", "typescript").then(idle);
  await page.click("#tab-bootstrap");
  await page.waitForSelector("#verdict b");
  expect(await page.locator("main img").count()).toBe(0);
});

test("a lexicon past a limit leaves the page alive", async () => {
  await page.addInitScript(() => {
    window.ticksWhileBusy = 0;
    setInterval(() => document.body?.ariaBusy === "true" && window.ticksWhileBusy++, 1);
  });
  await open(linkTo({ lexicon: lexicon("A ::= {'a'|'b'} 'a' ('a'|'b') * 30;"), input: "" }));
  expect(await text("#diagnostics")).toContain("needs more than the limit");
  expect(await page.evaluate(() => window.ticksWhileBusy)).toBeGreaterThan(5);
});

async function paste(editor, pasted) {
  await page.focus(`${editor} .cm-content`);
  await page.evaluate((it) => navigator.clipboard.writeText(it), pasted);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

async function download() {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  return readFileSync(await file.path());
}

test("the code view shows a target's own warnings, and not the lexicon's again", async () => {
  const source = `%{ let count = 0; %} ${lexicon("A ::= 'a'; Unused ::= 'b';", "%{ count++; return; %}")}`;
  await open(linkTo({ lexicon: source, input: "" }));
  await click("#tab-code");
  await page.selectOption("#target", "typescript").then(idle);
  expect(await text("#diagnostics")).toMatch(/warning: .*Unused/);
  expect(await texts("#target-diagnostics li")).toEqual([
    expect.stringMatching(/warning: all scanners share `count`/),
  ]);
});

test("the code view offers each encoding of each target that a page can run", async () => {
  await open(linkTo({ lexicon: lexicon("A ::= 'é';"), input: "" }));
  await click("#tab-code");
  expect(await texts("#target option")).toEqual([
    "Ada, as in 1989",
    "Ada, as in 1989, for UTF-8",
    "Ada 2012",
    "Ada 2012, for Latin-1",
    "TypeScript",
  ]);
  await page.selectOption("#target", "ada2012 latin-1").then(idle);
  const cwd = scratch({ "a.lexicon": lexicon("A ::= 'é';") });
  lexgen(["generate", "a.lexicon", "-t", "ada2012", "--encoding", "latin-1", "-o", "./"], { cwd });
  expect(await download()).toEqual(readFileSync(join(cwd, await page.inputValue("#file"))));
});

test("when the compiler is stopped, nothing of the text before stays on show", async () => {
  await page.clock.install();
  await open();
  await click("#tab-code");
  await page.workers()[0].evaluate(() => void (onmessage = null));
  await paste("#editor", lexicon("A ::= 'a';"));
  await page.clock.runFor(31_000).then(idle);
  expect(await text("#status")).toBe("This took too long, and was stopped.");
  expect([await tokenTexts(), await text("#output .cm-content"), await page.isDisabled("#download")]).toEqual(
    [[], "", true],
  );
  await click("#tab-code");
  expect(await text("#status")).toBe("1 pattern, 2 states");
});

describe("the bootstrap view", () => {
  const OWN = read("grammars/lexicon.lexicon");
  const finished = () => page.waitForSelector("#results[aria-busy=false]", { timeout: 60_000 });
  const verdict = async () => (await finished(), (await text("#verdict b")).trim());
  const visit = () => page.click("#tab-bootstrap");
  const experiment = (index) => page.selectOption("#experiments", { index }).then(verdict);
  const run = (source) => paste("#own-editor", source).then(() => page.keyboard.press("Control+Enter"));
  const hashes = async () => (await texts("#stages code")).map((facts) => /SHA-256 (\w+)/.exec(facts)[1]);
  const shipped = output("sha256sum", ["libs/lexgen/src/lexicon-scanner.generated.ts"]).slice(0, 16);

  beforeEach(() => open().then(visit));

  test("reaches the committed scanner, and each experiment shows what it promises", async () => {
    expect([await verdict(), await hashes()]).toEqual(["A fixed point.", Array(3).fill(shipped)]);
    expect([await experiment(1), await hashes()]).toEqual(["A fixed point.", Array(3).fill(shipped)]);
    expect(await text("#own-editor .cm-activeLine")).toContain("'5' .. '9'");

    expect(await experiment(2)).toBe("A fixed point.");
    const taught = await hashes();
    expect(await text("#comparisons summary")).toBe("Scanner 1 differs from the shipped scanner.");
    expect(await texts("#comparisons dd")).toEqual([expect.stringContaining("Name comment"), "skips it"]);
    expect(await text(".diff .added")).toContain("if (c === 47) { // '/'");

    expect(await experiment(3)).toBe("Stage 0 fails.");
    expect(await text("#own-editor .cm-lintRange-error")).toMatch(/^\//);
    expect([await experiment(4), await hashes()]).toEqual(["A fixed point.", taught]);

    expect(await experiment(5)).toBe("Stage 1 fails.");
    expect(await texts("#stages .failed .chip")).toEqual(["Arrow =>", "Operator =", "Operator >"]);
    await page.click("#stages .place");
    expect(await text("#own-editor .cm-activeLine")).toContain("when Blank | Comment");

    expect(await experiment(6)).toBe("No fixed point.");
    const [first, second, third] = await hashes();
    expect([second, third, first === second]).toEqual([shipped, first, false]);
  });

  test("does the exercise of docs/bootstrap.md, with a kept scanner in the place of a changed ANTLR lexer", async () => {
    const diffs = read("docs/bootstrap.md").matchAll(/lexicon\.lexicon`:\n\n```diff\n-(.*)\n\+(.*)\n```/g);
    const [describeIt, useIt] = [...diffs].map(
      ([, before, after]) =>
        (it) =>
          it.replace(before, () => after),
    );
    expect(await run(describeIt(OWN)).then(verdict)).toBe("A fixed point.");
    await page.click("#keep");
    expect(await run(useIt(describeIt(OWN))).then(verdict)).toBe("A fixed point.");
    expect(await run(useIt(OWN)).then(verdict)).toBe("Stage 1 fails.");
    expect(await page.click("#forget").then(verdict)).toBe("Stage 0 fails.");
  });

  test("keeps edits through another view, the original and a reload", async () => {
    const firstLine = () => text("#own-editor .cm-line");
    await paste("#own-editor", `-- Mine.\n${OWN}`);
    await click("#tab-tokens");
    expect(await text("#status")).toBe("13 patterns, 16 states");
    await page.reload().then(idle).then(visit);
    expect(await firstLine()).toBe("-- Mine.");
    await page.click("#restore");
    expect(await firstLine()).toBe(OWN.split("\n")[0]);
    await page.reload().then(idle).then(visit);
    await page.selectOption("#experiments", "Your own edits");
    expect(await firstLine()).toBe("-- Mine.");
  });

  test("keeps edits when an experiment's scanner is kept, and when an older tab is looked at", async () => {
    await paste("#own-editor", `-- Mine.\n${OWN}`);
    await experiment(1);
    await page.click("#keep");
    expect(await text("#experiments option:checked")).toBe("1. A harmless change");
    await page.selectOption("#experiments", "Your own edits");
    expect(await text("#own-editor .cm-line")).toBe("-- Mine.");

    // As another tab would.
    await page.evaluate(() => {
      const key = localStorage.key(0);
      localStorage.setItem(key, localStorage.getItem(key).replaceAll("-- Mine.", "-- Newer."));
    });
    await page.reload().then(idle).then(visit);
    expect(await text("#own-editor .cm-line")).toBe("-- Mine.");
    await page.evaluate(() => sessionStorage.clear());
    await page.reload().then(idle).then(visit);
    expect(await text("#own-editor .cm-line")).toBe("-- Newer.");
  });

  test("refuses a lexicon's code", async () => {
    expect(await run(`%{ console.log(1); %}\n${OWN}`).then(verdict)).toBe("Stage 0 fails.");
    expect(await text("#own-diagnostics")).toContain(
      "1:1 error: the bootstrap never runs a lexicon's `%{ %}` code",
    );
  });

  test("stops a stage that does not end, by itself or when asked, and runs again", async () => {
    await finished();
    await page.clock.install();
    await page.route("**/bootstrap-worker.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: "for (;;);" }),
    );
    await page.click("#run-bootstrap");
    await page.clock.fastForward(21_000);
    expect(await text("#verdict")).toBe("Stage 0 did not finish. It took over 20 seconds.");
    await page.click("#run-bootstrap");
    await page.click("#stop-bootstrap");
    expect(await text("#verdict")).toBe("Stage 0 did not finish. You stopped it.");
    await page.unrouteAll();
    expect(await page.click("#run-bootstrap").then(verdict)).toBe("A fixed point.");
  });
});

describe("a .l file", () => {
  const WORDS =
    '%%\n[a-z]+ { return Word; }\n"é" { return Acute; } -- é\n" " { null; }\n. { return Other; }\n%%\n##\n';
  const choose = async (name, buffer) => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click("#open")]);
    await chooser.setFiles({ name, mimeType: "text/plain", buffer });
    await page.waitForSelector(`#notice:has-text("${name}")`).then(idle);
  };

  test("is known when pasted, and is highlighted, checked and stepped through by bytes", async () => {
    await open();
    await paste("#editor", `%%\n{Nothing} { null; }\n`).then(idle);
    expect([await text("#lexicon-title"), await text("#editor .as-keyword")]).toEqual([".l file", "%%"]);
    expect(await text(".cm-lintRange-error")).toContain("Nothing");

    await paste("#editor", WORDS);
    await page.fill("#input", "é ü a").then(idle);
    expect(await tokenTexts()).toEqual(["é", "‹C3›", "‹BC›", "a"]);
    expect(await text("#coloured")).toBe("é ‹C3›‹BC› a");
    await click("#tab-automaton");
    await page.click("#step");
    expect(await text("#narration")).toMatch(/^The byte C3 leads from state 0/);
    expect(await text("#graph .node.current")).toContain("Rule_5");
    await page.click("#next-token");
    expect(await text("#narration")).toBe('Rule_3 "é" is the next token.');
    expect(await texts("#tape .accepted b")).toEqual(["C3", "A9"]);

    await paste("#editor", lexicon("A ::= 'a';")).then(idle);
    expect([await text("#lexicon-title"), await text("#status")]).toEqual(["Lexicon", "1 pattern, 2 states"]);
  });

  test.each(["utf8", "latin1"])(
    "in %s opens from disk and from its link, and gives what the commands write",
    async (encoding) => {
      const bytes = Buffer.from(WORDS.replace("##", "-- é\n##"), encoding);
      const cwd = scratch({ "words.l": bytes });
      await open(linkTo({ lexicon: lexicon("A ::= 'a';"), input: "éa" }));
      await choose("words.l", bytes);
      await page.reload().then(idle);
      expect(await tokenTexts()).toEqual(["é", "a"]);
      expect(await texts("#token-rows td:nth-child(2)")).toEqual(["1", encoding === "utf8" ? "3" : "2"]);

      await click("#tab-code");
      expect(lexgen(["aflex", "words.l"], { cwd }).status).toBe(0);
      const names = await texts("#file option");
      expect([names[0], names.length]).toEqual(["words.ada", 5]);
      await page.click("#copy");
      expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("-- é");
      for (const name of names) {
        await page.selectOption("#file", name);
        expect(await download()).toEqual(readFileSync(join(cwd, name)));
      }
      await page.selectOption("#target", "convert").then(idle);
      expect(String(await download())).toBe(lexgen(["convert", "words.l"], { cwd }).stdout);
      expect(await page.textContent("body")).toContain("proved that the lexicon matches as words.l does");
    },
  );

  test("gets the warnings of `lexgen aflex` in the code view", async () => {
    const source = "%%\na/a*b { null; }\n%%\n##\n";
    const { stderr } = lexgen(["aflex", "a.l"], { cwd: scratch({ "a.l": source }) });
    await open(linkTo({ lexicon: source, input: "", fileName: "a.l" }));
    await click("#tab-code");
    expect(await text("#target-diagnostics")).toContain(/warning: (.*)/.exec(stderr)[1]);
  });

  test("or a lexicon can be dropped; a binary file changes nothing, and Back returns to the work before", async () => {
    await open();
    const dataTransfer = await page.evaluateHandle((source) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(source, (it) => it.charCodeAt(0))], "old.lexicon"));
      return transfer;
    }, lexicon("A ::= 'é';"));
    await page.dispatchEvent("#editor .cm-content", "drop", { dataTransfer });
    await page.waitForSelector("#notice:text('Opened old.lexicon, as Latin-1.')").then(idle);
    await choose("a.out", Buffer.from([0x7f, 0x45, 0, 0]));
    expect(await text("#notice")).toBe("Cannot open a.out: it is not a text file.");
    expect(await text("#editor .cm-content")).toBe(lexicon("A ::= 'é';"));
    await page.goBack();
    await page.waitForSelector("#status:text('13 patterns')");
  });
});
