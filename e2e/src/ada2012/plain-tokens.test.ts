// Which tokens go round the automaton. `shortcuts.long.test.ts` runs such scanners.
import { generateFiles } from "../../support/generated";
import { RESPELLED } from "../../support/respelled";

/** `main` has no part in the scanner, so it can show the data without changing it. */
const SHOW = `{{#with plainTokens}}
{{#if passesSpace}}space{{/if}} {{#if (or passesLineFeed takesLineFeed)}}line-feed{{/if}}
{{#if (defined blankMask)}}indentation{{/if}}
{{#with names}}names {{#if digits}}numbers{{/if}}{{/with}} {{#if marks}}marks{{/if}}
{{#each comments}}comment{{/each}} {{#each strings}}string{{/each}} {{#each modes}}in-{{this}} {{/each}}
{{/with}}`;

function plainOf(patterns, actions, portable = false) {
  const lexicon = `lexicon L is patterns ${patterns} actions ${actions} when others => return; end;`;
  const options = { target: "ada2012", options: { main: true, portable }, templates: { main: SHOW } };
  return generateFiles(lexicon, options).at(-1).text.trim().split(/\s+/).join(" ");
}

const USUAL = "Name ::= /[a-z][a-z0-9]*/; Number ::= /[0-9]+/; Sign ::= '+' | \"++\"; Blank ::= / +/;";
const TAKEN = "when Name | Number | Sign => return; when Blank => null;";
const ALL = "space line-feed indentation names numbers marks";
const NO_BLANKS = "line-feed names numbers marks";

test.each([
  ["the usual tokens", USUAL, TAKEN, ALL],
  ["blanks that are tokens", USUAL, TAKEN.replace("null", "return"), NO_BLANKS],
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
  ["a token that starts with blanks", `${USUAL} Lead ::= "  +";`, `${TAKEN} when Lead => return;`, NO_BLANKS],
  [
    "kept text, which blanks would drop",
    `pragma Shape_Tokens; ${USUAL} Mark ::= '$';`,
    `${TAKEN} when Mark => KEEP_TEXT;`,
    NO_BLANKS,
  ],
  ["a line anchor", `${USUAL} Hash ::= ^ '#';`, `${TAKEN} when Hash => return;`, ALL],
  ["anchored blanks", `${USUAL} Hash ::= ^ / *#/;`, `${TAKEN} when Hash => return;`, NO_BLANKS],
  ["blanks that take a sign with them", USUAL.replace("/ +/", "/ +[+]?/"), TAKEN, NO_BLANKS],
  ["blanks that take part of a comment", USUAL.replace("/ +/", "/ +#?|#.*/"), TAKEN, `${NO_BLANKS} comment`],
  ["a comment", USUAL.replace("/ +/", "/ +|--.*/"), TAKEN, `${ALL} comment`],
  ["a comment that may go on", USUAL.replace("/ +/", "/ +|--.*(\\n[+].*)?/"), TAKEN, ALL],
  ["a string", `${USUAL} Text ::= /"[^"]*"/;`, `${TAKEN} when Text => return;`, `${ALL} string`],
  [
    "a mode for other text",
    `pragma Modes (Code, Raw); ${USUAL} Any ::= all; Quote ::= '"';`,
    `${TAKEN} when Quote => SET_MODE (Raw); when Any in Raw => return;`,
    `${ALL} in-Code`,
  ],
])("with %s", (_, patterns, actions, plain) => {
  expect(plainOf(patterns, actions)).toBe(plain);
});

test("a portable scanner has none", () => {
  expect(plainOf(USUAL, TAKEN, true)).toBe("");
});

/** The Ada before the automaton starts, and the tests for its masks, without the numbers that name things. */
function shortCutsOf(lexicon) {
  const body = generateFiles(lexicon, { target: "ada2012" })[1].text;
  const parts = [/<<Next_Token>>.*?\n\n/s, /Plain_Group :.*?Plain_Outcome/s, /Longest_Name :.*?\);/s];
  const runs = body.match(/function In_Run_\D.*?end In_Run/gs);
  return [...parts.map((part) => part.exec(body)[0]), ...runs]
    .join("\n")
    .replace(/(Found_|Outcome := )\d+/g, "$1");
}

describe("lexicons that scan alike get the same short cuts", () => {
  const { usual, ...others } = RESPELLED;

  test("the usual one has all", () => {
    expect(shortCutsOf(usual)).toMatch(/= ' '.*Longest_Name.*Indentation.*Comment_1.*String_1.*ASCII.CR/s);
  });

  test.each(Object.entries(others))("%s", (_, lexicon) => {
    expect(shortCutsOf(lexicon)).toBe(shortCutsOf(usual));
  });
});
