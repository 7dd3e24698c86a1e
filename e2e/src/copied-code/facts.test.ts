// What a scanner does must not depend on how its code is spelled.
import { generate, scan } from "@lexgen/lexgen";
import { loadScanner, typeCheck } from "../../support/generated";
import { scratch } from "../../support/machine";
import { typescriptOf } from "../../support/typescript-module";

const re = String.raw;
const lexicon = ({ module = "", state = "", action, other = "return text;", pragmas = "" }) =>
  `%{ ${module} %} lexicon L is %{ ${state} %} patterns ${pragmas}
   Name ::= /[a-z]+/; Number ::= /[0-9]+/; Helper ::= '?';
   actions when Name => %{ ${action} %} when Number => %{ ${other} %} when others => null; end L;`;
const tokensOf = (parts, input = "abc 12") => loadScanner(lexicon(parts)).tokenize(input);

const PEEKS = [
  { action: "scanner.peek (); return text;" },
  { action: 'scanner[("pe" + "ek") as "peek"](); return text;' },
  { action: re`scanner?.p\u0065ek(); return te\u0078t;` },
  { action: "s['peek'](); return text;", state: "const s = scanner;" },
  { action: "const { peek } = scanner; peek.call(scanner); return text;" },
  { action: "look(scanner); return text;", module: 'const look = (s: Scanner) => s["peek"]();' },
  { action: `return eval("scanner['peek'](), te" + "xt");`, other: "return '12';" },
];
const MENTIONS = {
  state: "const place = { column: 1, start: 2 }; let last: typeof end = 0; // line",
  action: "last = place.column + last; return 'kind' + ((line: number) => line)(place.start);",
  other: "return;",
};
const SHAPINGS = [
  { action: "scanner['setKind']('Helper'); return 1;" },
  { action: "const { setKind } = scanner; setKind.call(scanner, `Helper`); return 1;" },
  { action: "mark(); return 1;", state: "let mark: () => void; mark = () => scanner.setKind('Helper');" },
  {
    action: "steps[0]!(); return 1;",
    state: "const steps: (() => void)[] = []; steps.push(() => scanner.setKind('Helper'));",
  },
  { action: re`scanner.setKind(["H\u0065lper" as const][0]!); return 1;` },
  { action: "eval('scanner.setKind(`Hel` + `per`)'); return 1;" },
].map((parts) => ({ ...parts, pragmas: "pragma Shape_Tokens;" }));

test.each(PEEKS)("an action keeps its token: $action", (parts) => {
  expect(tokensOf(parts).map(({ value }) => value)).toEqual(["abc", "12"]);
});

test.each(SHAPINGS)("a kind can be set: $action", (parts) => {
  expect(tokensOf(parts, "abc")).toMatchObject([{ kind: "Helper", value: 1 }]);
});

test("each of these scanners is clean under tsc, and types the value of a kind that is set", () => {
  const use =
    "export const use = (token: Token): number | undefined => (token.kind === 'Helper' && typeof token.value === 'number' ? token.value : 0);";
  const all = [...PEEKS, MENTIONS, ...SHAPINGS.map((parts) => ({ ...parts, module: use }))];
  const files = all.map((parts, index) => [`${index}.ts`, typescriptOf(lexicon(parts))]);
  expect(typeCheck(scratch(Object.fromEntries(files)))).toBe("");
});

test("a word in a comment, a string or a property is no variable", () => {
  expect(typescriptOf(lexicon(MENTIONS)).match(/let \w+ = scanner\.\w+/g)).toEqual(["let end = scanner.end"]);
});

test.each([
  ["return column;", false],
  [re`return c\u006flumn;`, false],
  ["return scanner.token();", false],
  ["return Object.values(scanner.save());", false],
  ["return Reflect.get(scanner, 'col' + 'umn');", false],
  ["return { column: 'column' }.column; // column", true],
])("whether states in two columns are the same under %s", (action, expected) => {
  const { Scanner, sameState } = loadScanner(lexicon({ action }));
  const [a, b] = ["1 a", "11 a"].map((text) => new Scanner(text)).map((it) => (it.advance(), it.save()));
  expect(sameState(a, b)).toBe(expected);
});

test.each([
  ["[1].map(x => { return x; });", []],
  ["void `return`; void /return/; void { return: 1 };", []],
  ["void /'/; return; void /'/;", ["Name"]],
  ["void `//`; return;", ["Name"]],
])("scan and the scanner agree on %s", (action, kinds) => {
  const both = [scan(lexicon({ action }), "abc").tokens, tokensOf({ action }, "abc")];
  expect(both.map((tokens) => tokens.map(({ kind }) => kind))).toEqual([kinds, kinds]);
});

test.each([
  [
    "scanner['pushMode']('B');",
    "does not run this code: it skips the token, and does not follow its changes of mode",
  ],
  ["const mode = 'scanner.popMode()';", "does not run this code: it skips the token"],
  ["if (", "cannot read this code: it always shows the token, and does not follow its changes of mode"],
])("scan says what it misses of %s", (action, words) => {
  const { diagnostics } = scan(lexicon({ action, pragmas: "pragma Modes (A, B);" }), "");
  expect(diagnostics.find(({ code }) => code === "not-followed").message).toBe(`scan ${words}`);
});

test("scan obeys nothing after a block that is sure to return, and says where it cannot tell", () => {
  const text = (code) =>
    lexicon({ action: `${code} %} SET_KIND (Helper); %{ return;`, pragmas: "pragma Shape_Tokens;" });
  const both = [scan(text("return;"), "abc").tokens, loadScanner(text("return;")).tokenize("abc")];
  expect(both).toMatchObject([[{ kind: "Name" }], [{ kind: "Name" }]]);
  const isDoubted = (code) =>
    scan(text(code), "").diagnostics.some(({ message }) => /return first/.test(message));
  expect(["return;", "if (line > 1) return;", "void line;"].map(isDoubted)).toEqual([false, true, false]);
});

test("scan says what it misses of a helper in the declarative part", () => {
  const parts = { state: "function enter() { scanner.pushMode('B'); }", pragmas: "pragma Modes (A, B);" };
  const notes = scan(lexicon({ ...parts, action: "enter();" }), "").diagnostics;
  expect(
    notes.filter(({ code }) => code === "not-followed").map(({ message }) => /mode/.test(message)),
  ).toEqual([true, false]);
});

test("a static field that changes draws the warning of what is not saved", () => {
  const codes = (action) =>
    generate(lexicon({ state: "class C { static n = 0; }", action }), {
      target: "typescript",
    }).diagnostics.map(({ code }) => code);
  expect(codes("return C.n++;")).toContain("unsaved-variable");
  expect(codes("return C.n;")).not.toContain("unsaved-variable");
});

test("a string that spans lines keeps its blanks", () => {
  expect(tokensOf({ action: "return `a  \n\tb` + 'c\\\n  d';" })[0].value).toBe("a  \n\tbc  d");
});

test("code that cannot be read draws a warning, and is copied", () => {
  const { files, diagnostics } = generate(lexicon({ state: "let n = ;", action: "" }), {
    target: "typescript",
  });
  expect(diagnostics[0]).toMatchObject({ severity: "warning", code: "unread-code", line: 1, column: 32 });
  expect(files[0].text).toContain("let n = ;");
});

test("in Ada too, the return of an inner subprogram yields no token and needs no NEXT", () => {
  const source = `lexicon L is patterns Name ::= /[a-z]+/; Number ::= /[0-9]+/;
    actions when Name => declare procedure Note is begin return; end Note; begin Note; end;
    when Number => if CUR_LINE_NUM = 1 then NEXT := 1; return; end if; when others => null; end L;`;
  expect(scan(source, "abc 12").tokens.map(({ text }) => text)).toEqual(["12"]);
  expect(generate(source, { target: "ada" }).diagnostics).toEqual([]);
});
