import { generate } from "@lexgen/lexgen";
import { generateFiles } from "../../support/generated";

const lexicon = (name, action = "return;") =>
  `lexicon ${name} is patterns X ::= 'x'; actions when X => ${action} when others => null; end ${name};`;
const WITH_MAIN = { target: "ada2012", options: { main: true } };
const names = (files) => files.map(({ name }) => name);

test.each([
  ["Parser.Lexer", "parser-lexer", "parser_lexer"],
  ["S.Front.Lexer", "s~front-lexer", "s_front_lexer"],
  ["B.S.Lexer", "b-s-lexer", "b_s_lexer"],
  ["Parser.Until", "parser-until_lexicon", "parser_until"],
])("the files of %s have GNAT's names", (name, stem, main) => {
  const files = generateFiles(lexicon(name, "Count; return;"), WITH_MAIN);
  expect(names(files)).toEqual([
    `${stem}_actions.ads`,
    `${stem}_actions.adb`,
    `${stem}.ads`,
    `${stem}.adb`,
    `${main}_main.adb`,
  ]);
  for (const { text } of [...files, ...generateFiles(lexicon(name), {})])
    expect(text.split("\n")[0]).toContain(`from the lexicon ${name}.`);
});

describe.each(["ada", "ada2012"])("%s", (target) => {
  const said = (name) =>
    generate(lexicon(name), { target })
      .diagnostics.filter(({ code }) => code === "reserved-name")
      .map(({ severity, message }) => `${severity}: ${message}`);

  test.each([
    ["Ada.Lexer", "error: Ada is predefined, and cannot have a child unit of yours"],
    ["system.Mine.Lexer", "error: system is predefined, and cannot have a child unit of yours"],
    ["Interfaces.Lexer", "error: Interfaces is predefined, and cannot have a child unit of yours"],
    ["String.Lexer", "error: String is predefined, and cannot have a child unit of yours"],
    ["P.Loop.Lexer", "error: Loop is a reserved word of Ada"],
    ["Größe.Lexer", "error: the Ada targets need a name in ASCII, and Größe is not"],
    ["P.Standard", "error: a child unit called Standard would hide Ada's package Standard from the scanner"],
    ["Some.Lexer", `${target === "ada" ? "warning" : "error"}: Some is a reserved word after Ada 83`],
  ])("checks the name %s", (name, message) => expect(said(name)).toEqual([message]));
});

test("templates that know nothing of children still agree with the built-in ones", () => {
  const templates = { main: "with {{unitName}}; procedure {{name}}_Main" };
  expect(generateFiles(lexicon("Parser.Lexer"), { ...WITH_MAIN, templates }).at(-1)).toMatchObject({
    name: "lexer_main.adb",
    text: "with Parser.Lexer; procedure Lexer_Main",
  });
});

test("the typescript target takes the last part of the name", () => {
  const [child, plain] = ["Parser.Lexer", "Lexer"].map((name) =>
    generateFiles(lexicon(name), { target: "typescript" }),
  );
  expect(child).toEqual(plain);
});
