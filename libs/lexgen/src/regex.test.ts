import { compile, generate, scan } from "./index";

const re = String.raw;
const lexicon = (pattern, pragmas = "") =>
  `lexicon L is patterns ${pragmas}\nA ::= ${pattern};\nactions when A => return; when others => null; end L;`;
const found = (pattern, input, pragmas) =>
  scan(lexicon(pattern, pragmas), input).tokens.map(({ text }) => text);

/** Each diagnostic, with the text that it points at. */
function said(pattern, pragmas) {
  const text = lexicon(pattern, pragmas);
  return compile(text).diagnostics.map(({ code, message, help, line, column, endColumn }) => ({
    code,
    at: text.split("\n")[line - 1].slice(column - 1, endColumn - 1),
    words: `${message} (${help})`,
  }));
}

test.each(
  [
    ["/a|ab/", "ab a", ["ab", "a"]],
    [re`/[/]/ /\// /--/ /;/ /'/ /"/ /%{2}/ /[%{]/ /=/ / /`, `//--;'"%%{= `, [`//--;'"%%{= `]],
    ["/[a-z]+/ - /if|do/", "if iffy", ["i", "f", "iffy"]],
    ["'<' ... /-+>/", "<a-->b->", ["<a-->"]],
    ["/a|b/ * 2 [/c/] {/d/}", "abcdd a", ["abcdd"]],
    [re`^ /\d+/ # /\s*:/`, "1 : 2:\n3", ["1"]],
    [re`/\uD83D\uDE00+|\u{1F601}|\cJ|\0|[\b]/`, "😀😀😁\n\0\b", ["😀😀", "😁", "\n", "\0", "\b"]],
    ["/(?<n>a)|(?<n>b)/u", "ab", ["a", "b"]],
    ["/a(?i:k(?-i:c))/", "aKc aKC Akc a\u212ac", ["aKc", "a\u212ac"]],
    ["/(?s:.)(?-s:.)/s", "\n\na", ["\na"]],
    ["/.+/", "a\fb;\u2028c", ["a\fb;", "c"], "pragma Line_Ends (';');"],
    ["/k[a-cé]/", "KB kÉ \u212ab", ["KB", "kÉ"], "pragma Ignore_Case;"],
    [re`/[^a-y\s]/`, "aAzZ", ["z", "Z"], "pragma Ignore_Case;"],
    [re`/\p{Lu}|(?-i:b)|\W/`, "aAbé", ["A", "b", "é"], "pragma Ignore_Case;"],
    ["/k/i", "K\u212a", ["K", "\u212a"], "pragma Ignore_Case;"],
    [`${"(".repeat(190)}/${"(".repeat(200)}a${")".repeat(200)}/${")".repeat(190)}`, "a", ["a"]],
  ].map(([pattern, input, texts, pragmas]) => ({
    name: pattern.slice(0, 60),
    pattern,
    input,
    texts,
    pragmas,
  })),
)("$name matches what it should", ({ pattern, input, texts, pragmas }) => {
  expect(said(pattern, pragmas)).toEqual([]);
  expect(found(pattern, input, pragmas)).toEqual(texts);
});

test.each([
  [re`/(a)\1/`, "regex-unsupported", re`\1`, "pragma Modes"],
  [re`/(?<q>a)\k<q>/`, "regex-unsupported", re`\k<q>`, "back-reference"],
  ["/a+(?=b|c)/i", "regex-unsupported", "(?=b|c)", "`/a+/i # /b|c/i`"],
  [re`/a(?!\d)/`, "regex-unsupported", re`(?!\d)`, "`/a/ # (all - /\\d/ | END_OF_INPUT)`"],
  ["/(?<!a)b/", "regex-unsupported", "(?<!a)", "looks behind"],
  [re`/if\b/`, "regex-unsupported", re`\b`, "`/if/ # (/\\W/ | END_OF_INPUT)`"],
  ["/^#.*/", "regex-unsupported", "^", "`^ /#.*/`"],
  ["/😀$/", "regex-unsupported", "$", "`/😀/ # (END_OF_LINE | END_OF_INPUT)`"],
  ["/<!--[^]*?-->/", "regex-unsupported", "*?", "`/<!--/ ... /-->/`"],
  [re`/"(.*?)"/`, "regex-unsupported", "*?", '`/"/ ... /"/`'],
  ["'x' /a.+?b/", "regex-unsupported", "+?", "`(/a./ ... /b/)`"],
  ["'x' /a$/ 'y'", "regex-unsupported", "$", "as a whole alternative"],
  [re`/"(?:\\.|[^"])*?"/`, "regex-unsupported", "*?", "`... /x/`"],
  ["/a{1,2}?|b/", "regex-unsupported", "{1,2}?", "`... /x/`"],
  ["/a/g", "regex-flag", "g", "leave it out"],
  ["/a/im", "regex-flag", "m", "`^ /x/`"],
  ["/a/ii", "regex-flag", "i", "twice"],
  ["/a(b[(]/", "regex-syntax", "(", "no matching `)`"],
  ["/ab)c/", "regex-syntax", ")", "`\\)`"],
  ["/+a/", "regex-syntax", "+", "`\\+`"],
  ["/a**b/", "regex-syntax", "*", "`\\*`"],
  ["/%{/", "regex-syntax", "{", "`\\{`"],
  ["/{a/", "regex-syntax", "{", "`\\{`"],
  ["/{2}a/", "regex-syntax", "{", "`\\{`"],
  [re`/\{}/`, "regex-syntax", "}", "`\\}`"],
  [re`/\p{WSpace}/`, "regex-syntax", re`\p{WSpace}`, "`Unicode.WSpace`"],
  ["/(a})/", "regex-syntax", "}", "`\\}`"],
  [re`/\033/`, "regex-syntax", re`\033`, "`U+001B`"],
  [re`/\01/`, "regex-syntax", re`\01`, "`\\x1B`"],
  [re`/\p{L+/`, "regex-syntax", re`\p{L`, "`\\p{Letter}`"],
  ["/a}b/", "regex-syntax", "}", "`\\}`"],
  ["/a{3,1}b/", "regex-syntax", "}", "out of order"],
  ["/[z-a]/", "regex-syntax", "a", "out of order"],
  [re`/[\w-.]/`, "regex-syntax", ".", "`\\-`"],
  ["/[[:alpha:]]/", "regex-syntax", "]", "POSIX"],
  ["/(?i)a/", "regex-syntax", "?", "`/x/i`"],
  [re`/\.\"\./`, "regex-syntax", re`\"`, '`"` with no backslash'],
  [re`/[\.\e]/`, "regex-syntax", re`\e`, "`ASCII.ESC`"],
  [re`/\u{110000}/`, "regex-syntax", re`\u{110000}`, "\\u{1F600}"],
  [re`/\P{Greek}/`, "regex-syntax", re`\P{Greek}`, "`\\P{Script=Greek}`"],
  [re`/\p{Leter}/`, "regex-syntax", re`\p{Leter}`, "Letter"],
  [re`/\p{greak}/`, "regex-syntax", re`\p{greak}`, "`\\p{Script=Greek}`"],
  [re`/\P{Other_Math}/`, "regex-syntax", re`\P{Other_Math}`, "`(all - Unicode.Other_Math)`"],
  [re`/\p{Other_Math}/`, "regex-syntax", re`\p{Other_Math}`, "`Unicode.Other_Math`"],
  [re`/\p{sc=Jurchen}/`, "unknown-property", re`\p{sc=Jurchen}`, "Jurchen"],
  ["/abc", "unclosed-regex", "/", "no closing `/`"],
  ["/[a/", "unclosed-regex", "/", "`]` for each `[`"],
  ["'a' / 'b'", "unclosed-regex", "/", "`head # tail`"],
  ["'a' /* it's */ | '/' -- /\n", "foreign-comment", "/*", "`--`"],
  ["'a' // a/b/c\n", "foreign-comment", "//", "`--`"],
  ["/a/ .. 'z'", "bad-range", "/a/", "end of a range"],
  ["'a' * /2/", "syntax", "/2/", "a count"],
  ["/a{10001}/", "limit", "{10001}", "10,000"],
  ["/a{10001,}/", "limit", "{10001,}", "10,000"],
  ["/(a{2000}){2000}/", "limit", "A", "1,000,000"],
  ["[a-z]+", "character-class", "[a-z]", "`/[a-z]+/`"],
  ["'a'+", "syntax", "+", "`/x+/`"],
  ["'a'{2,4}", "syntax", "{2,4}", "`/x{2,4}/`"],
  [re`\d`, "syntax", re`\d`, "`/\\d/`"],
  [re`'\n'`, "syntax", re`'\n'`, "`/\\n/`"],
])("%s is an error", (pattern, code, at, words) => {
  expect(said(pattern)).toEqual([{ code, at, words: expect.stringContaining(words) }]);
});

test.each(["[[:alpha:]]", re`\e`, re`'a' \b`, "'a'+?"])(
  "%s is not offered as a regular expression",
  (pattern) => {
    expect(said(pattern)).toEqual([expect.objectContaining({ words: expect.not.stringContaining("`/") })]);
  },
);

test("each fault of an expression shows the one rewrite that mends them all", () => {
  const rewrite = { words: expect.stringContaining("`/\\/\\/.*/ # (END_OF_LINE | END_OF_INPUT)`") };
  expect(said(re`/\/\/.*?$/`)).toMatchObject([rewrite, rewrite]);
});

test("slashes that stand for bars draw a warning", () => {
  expect(said('"a" / "b" / "c"')).toMatchObject([{ code: "slashes-as-bars", at: '/ "b" /' }]);
  expect(said('"a" /[ ]"b" / "c"')).toEqual([]);
});

test("deep nesting is an error, not an overflow", () => {
  expect(said(`/${"(".repeat(100_000)}${")".repeat(100_000)}/`)).toMatchObject([{ code: "limit", at: "(" }]);
});

test("a pragma takes no regular expression", () => {
  expect(said("'a'", re`pragma Line_Ends (/\n/);`)).toMatchObject([{ code: "bad-pragma", at: re`/\n/` }]);
});

test("Latin-1 refuses only what is spelled out", () => {
  const errors = (pattern) =>
    generate(lexicon(pattern).replace("return;", "NEXT := 1; return;"), { target: "ada" }).diagnostics.map(
      ({ code, column }) => [code, column],
    );
  expect(errors(re`/select|ÿ/i /\s[^"].\p{L}\W/`)).toEqual([]);
  expect(errors(re`/a€[b-\u0100]/`)).toEqual([
    ["unencodable", 9],
    ["unencodable", 13],
  ]);
});

test("a slash in copied Ada stays Ada's", () => {
  const statement = "X := A /B/ C; Y := A /= B / 2;";
  const { files } = generate(lexicon("/a/").replace("return;", statement), { target: "ada" });
  expect(JSON.stringify(files)).toMatch(/X := A \/B\/ C;.*Y := A \/= B \/ 2;/);
});
