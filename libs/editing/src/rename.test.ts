import { Outline, renamableAt, rename } from "./index";

function renamed(text, language, old, newName) {
  const outline = new Outline(text, language);
  const { edits } = rename(outline, renamableAt(outline, text.indexOf(old)).name, newName);
  return edits.reduceRight((so, edit) => so.slice(0, edit.start) + edit.text + so.slice(edit.end), text);
}

const lexicon = (action) =>
  `lexicon L is patterns pragma Modes (Old); A ::= 'a'; actions when A => Count := 1; ${action} end;`;

test.each(["SET_MODE (Old);", "push_mode ( -- deeper\n Old);"])(
  "the code's own word cannot hide the argument in %j",
  (action) => {
    expect(renamed(lexicon(action), "lexicon", "Old", "Count")).toBe(
      lexicon(action).replaceAll("Old", "Count"),
    );
  },
);

test("it can hide a name that Ada reads", () => {
  const text = lexicon("if CUR_MODE = Old then null; end if;");
  expect(() => renamed(text, "lexicon", "Old", "Count")).toThrow("has its own use for Count");
});

test("a start condition may take a word that only the other dialect's code reserves", () => {
  const flex = "%option noyywrap\n%x OLD\n%%\na BEGIN(OLD);\n";
  expect(renamed(flex, "aflex", "OLD", "loop")).toBe(flex.replaceAll("OLD", "loop"));
  expect(() => renamed(flex, "aflex", "OLD", "int")).toThrow("has a meaning of its own");
  const aflex = "%x OLD\n%%\na { ENTER (OLD); }\n%%\n##\n";
  expect(renamed(aflex, "aflex", "OLD", "int")).toBe(aflex.replaceAll("OLD", "int"));
  expect(() => renamed(aflex, "aflex", "OLD", "loop")).toThrow("Ada reserves loop");
});

test("a part is renamed in its pragma, and where TypeScript asks for it", () => {
  const text = `lexicon L is patterns Old ::= 'a'; T ::= Old; pragma Parts (Old);
    actions when T => %{ return scanner.part("Old"); %} end;`;
  expect(renamed(text, "lexicon", "Old", "Whole")).toBe(text.replaceAll("Old", "Whole"));
});
