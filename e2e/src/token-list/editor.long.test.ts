// The manual's recipe, as it stands there, in real CodeMirror.
import { buildSync } from "esbuild";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "../../support/browser";
import { filesIn } from "../../support/docs";
import { typeCheck } from "../../support/generated";
import { lexgenOutput, ROOT, scratch } from "../../support/machine";

const MAIN = `import { history, historyKeymap, defaultKeymap } from "@codemirror/commands";
import { EditorView, keymap } from "@codemirror/view";
import { colours } from "./colours";
const extensions = [colours, history(), keymap.of([...defaultKeymap, ...historyKeymap])];
Object.assign(globalThis, { view: new EditorView({ doc: "one 1\\ntwo */ 2\\nthree", extensions, parent: document.body }) });`;

const { "notes.lexicon": lexicon, "colours.ts": recipe } = filesIn("docs/recipes.md");
const cwd = scratch({ "notes.lexicon": lexicon, "colours.ts": recipe, "main.ts": MAIN });
symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"));
lexgenOutput(["generate", "notes.lexicon", "--token-list", "-o", "notes.ts"], { cwd });

test("it compiles", () => expect(typeCheck(cwd, { lib: ["es2022", "dom"] })).toBe(""));

test("it colours a comment over several lines as one types, undoes, changes several places and scrolls", async () => {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    await page.setContent(
      "<style>.Comment { color: rgb(0, 128, 0) } .cm-editor { height: 300px }</style><body>",
    );
    const [{ text }] = buildSync({
      entryPoints: [join(cwd, "main.ts")],
      bundle: true,
      write: false,
    }).outputFiles;
    await page.addScriptTag({ content: text });
    const marks = () =>
      page.$$eval(".cm-line span", (all) => all.map((it) => `${it.className} ${it.textContent}`));
    const plain = ["Name one", "Number 1", "Name two", "Number 2", "Name three"];
    expect(await marks()).toEqual(plain);

    await page.click(".cm-content");
    await page.keyboard.press("Control+Home");
    await page.keyboard.press("End");
    await page.keyboard.type(" /* a\nb");
    expect(await marks()).toEqual([
      ...plain.slice(0, 2),
      "Comment /* a",
      "Comment b",
      "Comment two */",
      ...plain.slice(3),
    ]);
    expect(
      await page.$eval(".Comment", (it) => it.ownerDocument.defaultView.getComputedStyle(it).color),
    ).toBe("rgb(0, 128, 0)");
    for (let count = 0; count < 7; count++) await page.keyboard.press("Control+z");
    expect(await marks()).toEqual(plain);

    const changes = [
      { from: 0, to: 3, insert: "7 8" },
      { from: 6, to: 9, insert: `/*${"\nx".repeat(50_000)}` },
      { from: 20, insert: "s" },
    ];
    await page.evaluate((all) => globalThis.view.dispatch({ changes: all }), changes);
    expect((await marks()).slice(0, 5)).toEqual([
      "Number 7",
      "Number 8",
      "Number 1",
      "Comment /*",
      "Comment x",
    ]);
    await page.keyboard.press("Control+End");
    await page.waitForSelector("text=threes");
    expect((await marks()).slice(-4)).toEqual(["Comment x", "Comment x */", "Number 2", "Name threes"]);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
