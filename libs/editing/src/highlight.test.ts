import { highlight } from "./highlight";

const colours = (text, language) =>
  highlight(text, language).map(({ start, end, role }) => `${role} ${text.slice(start, end)}`);

test.each(["\n", "\r\n"])("a comment before code on its line is not coloured twice, with %j", (end) => {
  const text = "%x S\n%%\n  /* first */ BEGIN(S);\na /* last */\n".replaceAll("\n", end);
  expect(colours(text, "aflex").slice(3, 7)).toEqual([
    "code   /* first */ BEGIN(",
    "mode S",
    expect.stringMatching(/^code \);\s*$/),
    "literal a",
  ]);
});

test.each(["%%", "%% rest\n", "%%\n##\n"])("both marks of a .l file are coloured, in %j", (last) => {
  const marks = colours(`%%\na null;\n${last}`, "aflex").filter((it) => it.includes("%"));
  expect(marks).toEqual(["keyword %%", "keyword %%"]);
});

test("spans count in the text as it is given", () => {
  expect(colours("\ufeff-- 😀\r\nA ::= 'a';\r\n-- b\r\n\x1a", "lexicon")).toEqual([
    "comment -- 😀",
    "definition A",
    "operator ::=",
    "literal 'a'",
    "comment -- b",
  ]);
});
