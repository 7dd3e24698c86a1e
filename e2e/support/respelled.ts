// One language, written in several ways. All find the same texts, though some give them finer kinds.
import { convert } from "@lexgen/convert";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";

const KEYWORDS = "begin else end for function if in is loop not null of procedure return then type".split(
  " ",
);
const SIGNS = [..."()+,-.:;<=>'", ":=", "=>", ".."];
const quoted = (texts) => texts.map((text) => `"${text}"`).join(" | ");
const apart = (name, texts) => Object.fromEntries(texts.map((text, at) => [`${name}_${at}`, `"${text}"`]));

const WORDS = {
  Keyword: quoted(KEYWORDS),
  Name: "('a' .. 'z' | 'A' .. 'Z') {['_'] ('a' .. 'z' | 'A' .. 'Z' | '0' .. '9')}",
  Number: "'0' .. '9' {'0' .. '9'}",
  Text: `'"' {all - ('"' | ASCII.LF .. ASCII.CR)} '"'`,
};
const TOKENS = { ...WORDS, Sign: quoted(SIGNS) };
const BLANK = "(' ' | ASCII.HT)";
const Blanks = `${BLANK} {${BLANK}}`;
const Comment = '"--" {all - ASCII.LF .. ASCII.CR}';
const GAP = `(${BLANK} | ASCII.LF | ASCII.CR)`;

const EXPRESSIONS = {
  Keyword: KEYWORDS.join("|"),
  Name: "[a-zA-Z](_?[a-zA-Z0-9])*",
  Number: "[0-9]+",
  Text: '["][^"\\n-\\r]*["]',
  Sign: "[()+,.:;<=>'-]|:=|=>|[.][.]",
};
const FLEX_FILE = `%option noyywrap
%%
${Object.entries(EXPRESSIONS)
  .map(([name, pattern]) => `${pattern} return ${name};`)
  .join("\n")}
"--"[^\\n-\\r]* ;
[ \\t\\n-\\r] ;
. return Stray;
`;

function lexicon(tokens, skipped) {
  const patterns = Object.entries({ ...tokens, ...skipped }).map(([name, it]) => `${name} ::= ${it};`);
  return `lexicon Example is patterns ${patterns.join("\n")} actions
    when ${Object.keys(tokens).join(" | ")} => return;
    when ${Object.keys(skipped).join(" | ")} => null; when others => return; end;`;
}

export const RESPELLED = {
  usual: lexicon(TOKENS, { Blanks, Comment }),
  "blanks and comments as one token": lexicon(TOKENS, { Skip: `${Blanks} | ${Comment}` }),
  "one blank at a time": lexicon(TOKENS, { Blank: BLANK, Comment }),
  "line ends among the blanks": lexicon(TOKENS, { Gap: `${GAP} {${GAP}}`, Comment }),
  "line ends with their indentation": lexicon(TOKENS, { Blanks, Comment, Line: `END_OF_LINE {${BLANK}}` }),
  "all between two tokens as one": lexicon(TOKENS, { Skip: `(${GAP} | ${Comment}) {${GAP} | ${Comment}}` }),
  "a token for each sign": lexicon({ ...WORDS, ...apart("Sign", SIGNS) }, { Blanks, Comment }),
  "regular expressions": lexicon(
    Object.fromEntries(Object.entries(EXPRESSIONS).map(([name, pattern]) => [name, `/${pattern}/`])),
    { Skip: "/[ \\t\\r\\n]+|--[^\\n-\\r]*/" },
  ),
  "a converted .l file": convert(FLEX_FILE, shippedLexer, { fileName: "example.l" }).lexicon,
};
