import { compile, scan } from "./index";

const lexicon = (actions, pragmas = "pragma Shape_Tokens (K);", declarations = "") =>
  `lexicon L is ${declarations} patterns ${pragmas} A ::= 'a' {'a'}; actions ${actions} end L;`;
const codes = (text) => compile(text).diagnostics.map(({ code }) => code);
const OTHERS = "when others => null;";

test("a scanner that never advances draws a warning, and raises an error", () => {
  const text = lexicon(`when A => SHORTEN_TO (0); ${OTHERS}`);
  expect(codes(text)).toEqual(["never-advances"]);
  expect(() => scan(text, "\na")).toThrow(/^line 2: the scanner never advances/);
});

test("a mode that keeps all but its line ends draws a warning", () => {
  expect(codes(lexicon("when A => return; when others => KEEP_TEXT;"))).toEqual(["drops-kept-text"]);
  expect(codes(lexicon("when A | END_OF_LINE => return; when others => KEEP_TEXT;"))).toEqual([]);
});

test("without the pragma, the names of the statements are the user's", () => {
  const actions = `when A => KEEP_TEXT; return; ${OTHERS}`;
  expect(codes(lexicon(actions, ""))).toEqual(["no-shaping"]);
  const own = lexicon(actions, "", "procedure Keep_Text is null;");
  expect(codes(own)).toEqual([]);
  expect(scan(own, "a a").tokens.map(({ text }) => text)).toEqual(["a", "a"]);
});

test("scan says that it cannot follow computed shaping", () => {
  const text = lexicon(`when A => SET_KIND (Last); return; ${OTHERS}`, undefined, "Last : Pattern_Id;");
  expect(scan(text, "a").diagnostics.map(({ message }) => message)).toEqual([
    "scan does not run this code: it always shows the token, and does not follow its shaping of tokens",
  ]);
});

test("with `all`, each piece of kept text is shown once", () => {
  const text = lexicon(`when A => KEEP_TEXT; ${OTHERS}`);
  const shown = scan(text, "a?aa", { all: true }).tokens.map(({ kind, text }) => [kind, text]);
  expect(shown).toEqual([
    ["UNRECOGNIZED", "a?"],
    ["END_OF_INPUT", "aa"],
  ]);
});
