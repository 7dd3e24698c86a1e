// What the three Ada targets keep, lose and refuse beside templates of the user's.
import { aflexTarget } from "@lexgen/compiler/aflex";
import { generate } from "@lexgen/lexgen";
import { lexProgram, WHOLE } from "../../support/ada-samples";
import { checkAda, generateInto } from "../../support/generated";
import { scratch } from "../../support/machine";
import { templatesIn } from "../../support/released-templates";

const today = (target) => templatesIn("libs/emit-ada/templates", target);
const FIRST = templatesIn("e2e/released/335ac15", "ada2012");

/** Renders as it did, but is no mere copy. */
const edited = (text) => `{{#if false}}null;{{/if}}${text}`;
const editedCopies = (target, ...names) =>
  Object.fromEntries(names.map((name) => [name, edited(today(target)[name])]));

/** No character is sure to be a token, so it has no short cuts to lose. */
const SHAPED = `lexicon Parent.Shaped is patterns pragma Modes (One, Two); pragma Shape_Tokens; A ::= ^ 'a' {'a'} | all '!';
  actions when A => PUSH_MODE (Two); KEEP_TEXT; when others => return; end;`;
const INSERTING = SHAPED.replace("KEEP_TEXT", "INSERT_TOKEN (A)");
const WITH_ADA = WHOLE.replace("when Blank in all => null;", "$& when END_OF_LINE => delay 0.0;");

const ada = (text, templates) => generate(text, { templates });
const ada2012 = (text, templates, options = {}) => generate(text, { target: "ada2012", templates, options });
const aflex = (templates, options = {}) =>
  generate(lexProgram("Sample"), {
    target: aflexTarget({}).emitter,
    fileName: "sample.l",
    templates,
    options,
  });

const textOf = ({ files }) => files.map(({ text }) => text).join("");
const said = ({ diagnostics }) =>
  diagnostics
    .filter(({ message }) => message.startsWith("your template"))
    .map(({ code, message }) => `${code}: ${message}`);

describe.each([
  ["ada", (templates) => ada(SHAPED, templates)],
  ["ada2012", (templates) => ada2012(WITH_ADA, templates, { main: true })],
  ["aflex", (templates) => aflex(templates)],
  ["aflex", (templates) => aflex(templates, { portable: true })],
])("%s, case %#", (target, run) => {
  const builtIn = run({});

  test("unchanged copies change nothing", () => {
    expect(builtIn.ok).toBe(true);
    expect(run(today(target))).toEqual(builtIn);
  });

  test("copies with comments change nothing else", () => {
    // Some stand within a line, where a comment of Ada's cannot.
    const commented = Object.entries(today(target)).map(([name, text]) => [
      name,
      `${text.endsWith("\n") && !name.endsWith("-name") ? "--  Mine\n" : ""}${text}{{! mine }}`,
    ]);
    const result = run(Object.fromEntries(commented));
    const words = (it) => textOf(it).replaceAll("--  Mine", "").split(/\s+/).filter(Boolean);
    expect(textOf(result)).toContain("--  Mine");
    expect([words(result), result.diagnostics]).toEqual([words(builtIn), builtIn.diagnostics]);
  });
});

describe("ada", () => {
  /** A scanner that shapes tokens would pass over what the user has written in these. */
  const UNUSED = ["next-line", "pass-line-end"];

  test("edited copies still shape tokens, but for those that shaping has no use for", () => {
    expect(said(ada(SHAPED, editedCopies("ada", ...Object.keys(today("ada")))))).toEqual([
      `unsupported-pragma: your templates ${UNUSED.join(" and ")} cannot be used with pragma Shape_Tokens`,
    ]);
  });

  test.each([
    ["search", "-- shaping\n{{! matchStart }}", false],
    ["search", "X := {{matchStart}};", true],
    ["first-state", "if Start_Of_Line then null; end if;", false],
    ["first-state", "null; -- START_OF_LINE", true],
  ])("a %s of %j can shape tokens: %s", (name, text, can) => {
    expect(ada(SHAPED, { [name]: text }).ok).toBe(can);
  });
});

describe("ada2012", () => {
  const SIGNS = {
    "the look-up of keywords": "Look_Up_1",
    "the short cut for plain tokens": "Is_Plain",
    "going back": "function Peek",
    "pragma Preelaborate": "pragma Preelaborate;",
  };
  const lost = (result) => Object.keys(SIGNS).filter((title) => !textOf(result).includes(SIGNS[title]));
  const noted = (result) => Object.keys(SIGNS).filter((title) => said(result).join().includes(title));
  const [KEYWORDS, PLAIN, GOING_BACK, PREELABORATE] = Object.keys(SIGNS);

  test.each([
    ["main", []],
    ["body-name", []],
    ["header", [PREELABORATE]],
    ["actions-specification", [PREELABORATE]],
    ["actions-body", [PREELABORATE]],
    ["lines", [PLAIN, PREELABORATE]],
    ["specification", [PLAIN, PREELABORATE]],
    ["next", [KEYWORDS, PLAIN, PREELABORATE]],
  ])("an edited %s switches off %j, and a note says so", (name, titles) => {
    const result = ada2012(WITH_ADA, editedCopies("ada2012", name));
    expect([lost(result), noted(result)]).toEqual([titles, titles]);
  });

  test("a comment does not make a template go back", () => {
    const result = ada2012(WHOLE, { input: `--  goesBack\n{{! goesBack }}${FIRST.input}` });
    const titles = [PLAIN, GOING_BACK, PREELABORATE];
    expect([lost(result), noted(result)]).toEqual([titles, titles]);
  });

  test("no note names what the scanner would not have had", () => {
    expect(said(ada2012(SHAPED, editedCopies("ada2012", "next")))).toEqual([]);
    expect(noted(ada2012(WHOLE, editedCopies("ada2012", "lines"), { portable: true }))).toEqual([
      PREELABORATE,
    ]);
  });

  test("a package that asks to be preelaborated is, but its scanner may not be", () => {
    const asking = WHOLE.replace("is patterns", "is pragma Preelaborate; patterns");
    const result = ada2012(asking, editedCopies("ada2012", "actions-body"));
    expect(lost(result)).toEqual([]);
    expect(said(result)).toEqual([
      "switched-off: your template actions-body switches off pragma Preelaborable_Initialization",
    ]);
  });

  test("a header may name any unit", () => {
    const folder = scratch();
    const templates = { header: "pragma Warnings (Off); with Ada.Text_IO;\n" };
    checkAda(folder, generateInto(folder, WHOLE, { target: "ada2012", templates }).slice(1), ["-gnat2012"]);
  });

  test.each([
    ["today", today("ada2012")],
    ["80e8c73", templatesIn("e2e/released/80e8c73", "ada2012")],
  ])("edited copies as of %s still go back, shape, insert and name the program in full", (_, copies) => {
    const templates = Object.fromEntries(Object.entries(copies).map(([name, text]) => [name, edited(text)]));
    const result = ada2012(INSERTING, templates, { main: true });
    expect([said(result), lost(result).includes(GOING_BACK)]).toEqual([[], false]);
    expect(result.files.at(-1).name).toBe("parent_shaped_main.adb");
  });

  test.each([
    ["pragma Shape_Tokens", "input", SHAPED],
    ["pragma Shape_Tokens", "modes", SHAPED],
    ["Ada in actions", "handler", WITH_ADA],
    ["INSERT_TOKEN", "next", INSERTING],
    ["INSERT_TOKEN", "next", SHAPED.replace("KEEP_TEXT;", "if True then INSERT_TOKEN (A); end if;")],
  ])("%s is refused beside the first release's %s, case %#", (title, name, text) => {
    expect(said(ada2012(text, { [name]: FIRST[name] }))).toEqual([
      `unfit-template: your template ${name} cannot be used with ${title}`,
    ]);
  });

  test("without modes, `modes` has no part in going back", () => {
    const plain = "lexicon L is patterns A ::= 'a'; actions when others => return; end;";
    expect(lost(ada2012(plain, { modes: FIRST.modes }))).not.toContain(GOING_BACK);
  });

  test("a statement that the template does not know is never passed over", () => {
    expect(() => ada2012(WHOLE, { main: '{{> statement op="swapMode"}}' }, { main: true })).toThrow(
      "there is no Ada for the statement swapMode",
    );
  });

  test("a private template cannot be overridden, and a partial of the user's may have its last name", () => {
    expect(() => ada2012(WHOLE, { "private/set-item": "" })).toThrow("cannot be overridden");
    const own = { main: "{{> set-item}}", "set-item": "Mine" };
    const { files } = ada2012(WHOLE, own, { main: true });
    expect(files.map(({ text }) => text)).toEqual([...ada2012(WHOLE).files.map(({ text }) => text), "Mine"]);
  });
});

describe("aflex", () => {
  test.each(["dfa-body", "match"])("an edited %s switches off the look-up of keywords", (name) => {
    const result = aflex(editedCopies("aflex", name));
    expect([aflex({}), result].map((it) => textOf(it).includes("Look_Up_1"))).toEqual([true, false]);
    expect(said(result)).toEqual([
      `switched-off: your template ${name} switches off the look-up of keywords`,
    ]);
  });

  test("--portable is refused beside each template that has a part in it, and no other", () => {
    const hasPart = ([name, text]) =>
      ["read", "visits"].includes(name) ||
      /\{\{[^}]*\b(portable|min|max|nextLine|labelsNextToken|omits)\b/.test(text);
    const isRefused = ([name]) => {
      try {
        return !aflex(editedCopies("aflex", name), { portable: true }).ok;
      } catch (error) {
        expect(error.message).toContain(`your template ${name} cannot be used with --portable`);
        return true;
      }
    };
    const all = Object.entries(today("aflex"));
    expect(all.filter(isRefused).map(([name]) => name)).toEqual(all.filter(hasPart).map(([name]) => name));
  });
});
