import { scan } from "@lexgen/lexgen";
import { ADA_WARNINGS, buildAda, generateInto } from "../support/generated";
import { jsonLines, output, put, read, scratch } from "../support/machine";

/** Has every part of the package: runs, keywords, tables, modes, line ends in tokens, a search and remembered states. */
const LEXICON = `lexicon Whole is patterns
  pragma Modes (Outside, Inside);
  pragma Line_Ends (ASCII.LF, ASCII.CR, U+2028);
  Letter ::= 'a' .. 'z' | 'A' .. 'Z' | 'é';
  Word ::= Letter {['_'] Letter}; Number ::= '0' .. '9' {'0' .. '9'}; Blank ::= ' ' {' '};
  Sign ::= '+' | "++" | '-' | '*'; Comma ::= ','; Open ::= '('; Close ::= ')';
  Text ::= '"' ... '"'; Head ::= '@' {'x'} # 'x' {'x'} '!';
  pragma Ignore_Case (Key);
  Key ::= ${[..."abcdefghijkl"].map((letter) => `"${letter}_rather_long"`).join(" | ")};
  actions
  when Key | Word | Number | Sign | Comma | Text | Head in all => return;
  when Blank in all => null;
  when Open in all => PUSH_MODE (Inside); when Close in Inside => POP_MODE;
  when others => return; end;`;
const INPUT =
  'a_rather_long_word_for_a_run a_rather_long é (12++-, "two\r\nor three\u2028lines, and more") @xxx! )\u2028"open'.repeat(
    3,
  );

const STANDARD_ONLY = "pragma Profile (No_Implementation_Extensions);";
const WITHOUT_SSE2 = process.arch === "x64" ? ["-mno-sse2"] : [];

test.each([
  [["-gnatN"], false],
  [["-gnatN", "-O2", "-gnatp"], false],
  [["-gnatn", "-O1"], false],
  [["-gnatn", "-O3"], false],
  [["-gnatN", "-O2", ...WITHOUT_SSE2], true],
])("ada2012 runs when compiled with %j (portable: %s)", (switches, portable) => {
  const folder = scratch();
  const files = generateInto(folder, LEXICON, { target: "ada2012", options: { main: true, portable } });
  if (portable) {
    put(folder, { "gnat.adc": STANDARD_ONLY });
    for (const file of files) expect(read(folder, file)).not.toMatch(/Intrinsic|GNAT/);
  }
  const program = buildAda(folder, "whole_main.adb", ["-gnat2012", ...ADA_WARNINGS, ...switches]);
  const view = (tokens) => tokens.map(({ kind, text, line }) => [kind, text, line]);
  expect(view(jsonLines(output(program, [], { input: INPUT })))).toEqual(view(scan(LEXICON, INPUT).tokens));
});
