// Which tokens go round the automaton. `shortcuts.long.test.ts` runs such scanners.
import { generateFiles } from "../../support/generated";

/** `main` has no part in the scanner, so it can show the data without changing it. */
const SHOW = `{{#with plainTokens}}
{{#if passesSpace}}space{{/if}} {{#if takesLineFeed}}line-feed{{/if}} {{#if (defined blankMask)}}indentation{{/if}}
{{#with names}}names {{#if digits}}numbers{{/if}}{{/with}} {{#if marks}}marks{{/if}}
{{/with}}`;

function plainOf(patterns, actions, portable = false) {
  const lexicon = `lexicon L is patterns ${patterns} actions ${actions} when others => return; end;`;
  const options = { target: "ada2012", options: { main: true, portable }, templates: { main: SHOW } };
  return generateFiles(lexicon, options).at(-1).text.trim().split(/\s+/).join(" ");
}

const USUAL = "Name ::= /[a-z][a-z0-9]*/; Number ::= /[0-9]+/; Sign ::= '+' | \"++\"; Blank ::= / +/;";
const TAKEN = "when Name | Number | Sign => return; when Blank => null;";

test.each([
  ["the usual tokens", USUAL, TAKEN, "space line-feed indentation names numbers marks"],
  ["blanks that are tokens", USUAL, TAKEN.replace("null", "return"), "line-feed names numbers marks"],
  [
    "numbers with an action of their own",
    USUAL,
    "when Name | Sign => return; when Number | Blank => null;",
    "space line-feed indentation names marks",
  ],
  [
    "a token that starts with a line feed",
    `${USUAL} Gap ::= ASCII.LF ASCII.LF;`,
    `${TAKEN} when Gap => return;`,
    "space indentation names numbers marks",
  ],
  [
    "a token that starts with blanks",
    `${USUAL} Lead ::= "  +";`,
    `${TAKEN} when Lead => return;`,
    "line-feed names numbers marks",
  ],
  [
    "kept text, which blanks would drop",
    `pragma Shape_Tokens; ${USUAL} Mark ::= '$';`,
    `${TAKEN} when Mark => KEEP_TEXT;`,
    "line-feed names numbers marks",
  ],
  ["a line anchor", `${USUAL} Hash ::= ^ '#';`, `${TAKEN} when Hash => return;`, ""],
])("with %s", (_, patterns, actions, plain) => {
  expect(plainOf(patterns, actions)).toBe(plain);
});

test("a portable scanner has none", () => {
  expect(plainOf(USUAL, TAKEN, true)).toBe("");
});
