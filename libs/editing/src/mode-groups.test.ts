import { highlight } from "./highlight";
import { completionsAt, hoverText, Outline, renamableAt, rename, subjectAt, symbolsOf } from "./index";

const TEXT = `lexicon L is patterns
  pragma Mode_Group (Wide, Code, Note);
  pragma Mode_Group (Code, First, Second);
  pragma Modes (First, Second, Note);
  A ::= 'a';
actions
  when A in code | Note => SET_MODE (Second); if CUR_MODE = Code then null; end if;
end L;`;
const outline = new Outline(TEXT, "lexicon");
const hover = (word) => hoverText(outline, subjectAt(outline, TEXT.indexOf(word)), {}, false);
const renamed = (word, newName) =>
  rename(outline, renamableAt(outline, TEXT.indexOf(word)).name, newName).edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    TEXT,
  );

test("a group and its members have the colour of modes", () => {
  const words = highlight(TEXT, "lexicon").filter(({ role }) => role === "mode");
  expect(words.slice(0, 6).map(({ text }) => text)).toEqual("Wide Code Note Code First Second".split(" "));
});

test("a group is defined in its pragma, and a member is not", () => {
  const definitionsOf = (word) =>
    outline.mentionAt(TEXT.indexOf(word)).name.definitions.map((it) => it.start);
  expect(definitionsOf("code |")).toEqual([TEXT.indexOf("Code, First")]);
  expect(definitionsOf("First, Second);")).toEqual([TEXT.indexOf("First, Second, Note")]);
});

test("a hover lists all the modes of a group, and still knows the first mode", () => {
  expect(hover("Wide")).toBe("A group of these modes\n  First\n  Second\n  Note");
  expect(hover("First")).toBe("The mode in which scanning starts");
});

test("a hover ends on a group that holds itself", () => {
  const text = "lexicon L is patterns pragma Modes (M); pragma Mode_Group (G, G, M, Lost);";
  const broken = new Outline(text, "lexicon");
  expect(hoverText(broken, subjectAt(broken, text.indexOf("G, G")), {}, false)).toBe(
    "A group of these modes\n  M",
  );
});

test("a rename follows groups, but not into copied code, which cannot see them", () => {
  expect(renamed("Second", "Next")).toBe(TEXT.replaceAll("Second", "Next"));
  expect(renamed("code |", "Plain")).toBe(TEXT.replace(/Code(?=,)|code/g, "Plain"));
  expect(() => renamed("Wide", "note")).toThrow("the name Note is taken");
  expect(() => renamed("Note", "Wide")).toThrow("the name Wide is taken");
});

test.each([
  ["when A in ", "First Second Note Wide Code all"],
  ["SET_MODE (", "First Second Note"],
  ["(Wide, ", "First Second Note Code"],
  ["Mode_Group (", ""],
])("after %j come %j", (before, offered) => {
  const { items } = completionsAt(outline, TEXT.indexOf(before) + before.length);
  expect(items.map(({ text }) => text).join(" ")).toBe(offered);
});

test("the outline tells groups from modes", () => {
  expect(symbolsOf(outline).map(({ sort, text }) => `${sort} ${text}`)).toEqual([
    ...["group Wide", "group Code"],
    ...["mode First", "mode Second", "mode Note", "pattern A"],
  ]);
});
