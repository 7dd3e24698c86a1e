import { randomFrom } from "@lexgen/tools/random";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { asCssTools } from "../../support/examples/css";
import { loadScanner, loadTypeScript, typeCheck } from "../../support/generated";
import { read, ROOT, scratch } from "../../support/machine";
import { SEED } from "../../support/random";
import { typescriptOf } from "../../support/typescript-module";

const LEXICON = read("examples/css.lexicon");
const { tokenize } = loadScanner(LEXICON);
// Jest cannot import an ES module.
const { tokenize: tokenizeCss } = loadTypeScript(read("node_modules/@csstools/css-tokenizer/dist/index.mjs"));

function expectAgreement(css, unicodeRanges = false) {
  // The standard replaces NUL before all else. The peer does so too late for a URL.
  const replaced = (text) => text.replaceAll("\0", "\uFFFD");
  const expected = tokenizeCss({ css: replaced(css), unicodeRangesAllowed: unicodeRanges }).slice(0, -1);
  const found = tokenize(css, { unicodeRanges }).map((it) => asCssTools({ ...it, text: replaced(it.text) }));
  expect([css, found]).toEqual([css, expected]);
}

test("it agrees with @csstools/css-tokenizer on style sheets", () => {
  const sheets = ["apps/playground/src", "node_modules/playwright-core"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => name.endsWith(".css"))
      .map((name) => join(folder, name)),
  );
  expect(sheets.length).toBeGreaterThan(5);
  for (const file of ["examples/inputs/css.txt", ...sheets]) expectAgreement(read(file));
});

test.each([false, true])("and on random text, with unicodeRanges %s", (unicodeRanges) => {
  const pieces = [
    ...`\\ \\ \\ url( URL( u\\72 l( \\55 u+ U+1 ? ?? - - -- + . 0 12 d800 110000 e E e- a x _ % # @ ( ) ) " " ' /* */ * / <!-- > : { é × 😀`.split(
      " ",
    ),
    ..."  \t\n\r\f\0\x01\x7f\ud83d",
    "\r\n",
  ];
  const random = randomFrom(SEED);
  for (let round = 0; round < 5000; round++)
    expectAgreement(
      Array.from({ length: 1 + random(9) }, () => pieces[random(pieces.length)]).join(""),
      unicodeRanges,
    );
});

test("its values have types", () => {
  const use = `import { tokenize } from "./css";
    export const units: string[] = tokenize("").flatMap((it) => (it.kind === "Dimension" ? it.value.unit : []));`;
  expect(typeCheck(scratch({ "css.ts": typescriptOf(LEXICON), "use.ts": use }))).toBe("");
});
