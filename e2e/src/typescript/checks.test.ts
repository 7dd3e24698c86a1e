import { compile, generate } from "@lexgen/lexgen";

const lexicon = ({ module = "", state = "", action = "" }) =>
  `%{ ${module} %} lexicon L is %{ ${state} %} patterns A ::= 'a';
   actions when A => %{ ${action} %} when others => return; end;`;

/** Each warning's code, and the text that it points at. */
function warnings(parts, run = compile) {
  const text = lexicon(parts);
  return run(text).diagnostics.map(
    ({ code, sourceLine, column, endColumn }) => `${code} ${sourceLine.slice(column - 1, endColumn - 1)}`,
  );
}

test.each([
  ['kind = "Other"; return;', "kind"],
  ["text += 'x';", "text"],
  ["line++;", "line"],
  ["--(column as number);", "column"],
  ["start! ||= 1;", "start"],
  ["[, end = 1] = [];", "end"],
  ["({ a: { text } } = x);", "text"],
  ["({ ...kind } = x);", "kind"],
  ["for (text of []);", "text"],
  ["[1].forEach(() => `${(end = 2)}`);", "end"],
  ["(function (line) { line = 1; end = 2; })();", "end"],
])("an assignment is lost: %s", (action, name) => {
  expect(warnings({ action })).toEqual([`lost-assignment ${name}`]);
  expect(warnings({ state: `function f() { ${action} }` })).toEqual([`lost-assignment ${name}`]);
});

test.each([
  ["let start = 0; start++;", "start"],
  ["let a = 1, end: number;", "end"],
  ["const { a: [text = 1] } = x;", "text"],
  ["const { ...kind } = x;", "kind"],
  ["function line() {}", "line"],
  ["class scanner {}", "scanner"],
  ["enum column {}", "column"],
  ["if (x) { var end; }", "end"],
])("a declaration hides a name: %s", (code, name) => {
  expect(warnings({ state: code })).toEqual([`hidden-token-field ${name}`]);
  expect(warnings({ action: code })).toEqual([`hidden-token-field ${name}`]);
});

test.each([
  "x.kind = 1; x[start] = end; ({ text: x.a } = { line: 1 }); end: for (;;) break end;",
  "'kind = 1'; /text = 1/; `line = 1`; /* end = 1 */ if (kind === text) x = start >= end;",
  "type T = { kind: 1 }; interface U { f(text: string): void } class C { start = 0; end() {} }",
  "const f = (text: string) => { let end = 0; end++; text = ''; };",
  "this is not TypeScript (",
  "\n// lexgen: allow lost-assignment\n text = text.trim();",
])("nothing is wrong with %s", (code) => {
  expect([...warnings({ action: code }), ...warnings({ state: code })]).toEqual([]);
});

describe("state that save would miss", () => {
  test.each([
    { state: "const s = new Imported();", action: "s.push(1);" },
    { state: "let s;", action: "s ??= new WeakSet(); s.add(x);" },
    { state: "class C { #n = 0; } const s = { c: new C() };", action: "s.c.step();" },
    { state: "const s = makeCounter();", action: "return s();" },
    { state: "const s = numbers();", action: "return s.next().value;" },
  ])("draws a warning: $state", (parts) => {
    expect(warnings(parts)).toEqual(["unsaved-variable s"]);
    expect(warnings({ ...parts, state: `${parts.state} function onSave() { return s.save(); }` })).toEqual(
      [],
    );
  });

  test("what it saves draws none", () => {
    const state =
      "class C { n = 0; } const c = new C(), m = new Map(), w = 'a b'.split(' '), f = () => new X();";
    expect(warnings({ state, action: "c.step(); m.set(1, 2); w.pop(); f();" })).toEqual([]);
  });

  test("a module's variable matters to the typescript target", () => {
    const parts = {
      module:
        "let n = 0, fixed = 1; const all = [], table = new Map(); table.set(1, 2); const add = () => all.push(1);",
      action: "n += fixed; return table.get(1);",
    };
    const generated = (text) => generate(text, { target: "typescript" });
    expect(warnings(parts, generated)).toEqual(["unsaved-variable n", "unsaved-variable all"]);
    expect(warnings(parts)).toEqual([]);
  });
});

test("a name at module level is hidden by the token's variable", () => {
  const module = 'const end = "END";';
  expect(warnings({ module, action: "return end;" })).toEqual(["hidden-token-field end"]);
  expect(warnings({ module, action: "return text;" })).toEqual([]);
});

describe.each(["typescript", "javascript"])("in the target %s", (target) => {
  const generated = (text) =>
    generate(text, { target, declarations: target === "javascript" ? false : undefined });

  test.each([
    ["class Symbol {}", ["hidden-global Symbol"]],
    ['import { Map } from "immutable"; void Map;', ["hidden-global Map"]],
    ["class Request {} class Rule {} interface Set { size: 1 }", []],
  ])("module-level code may hide a global that the scanner uses: %s", (module, wanted) => {
    expect(warnings({ module, state: "let count = 0;", action: "count++;" }, generated)).toEqual(wanted);
  });

  test("a namespace's variable is not saved", () => {
    const parts = { module: "namespace Seen { export let count = 0; }", action: "Seen.count++;" };
    expect(warnings(parts, generated)).toEqual(["unsaved-variable Seen"]);
  });
});

test.each([
  ["%{ return text; %} POP_MODE;", ["never-runs"]],
  ["return; %{ void 0; %}", ["never-runs"]],
  ["%{ if (line > 1) return text; %} POP_MODE;", []],
  ["POP_MODE; %{ return text; %} return;", []],
])("a statement after the return never runs: %s", (statements, wanted) => {
  const text = `lexicon L is patterns pragma Modes (One); A ::= 'a';
    actions when A => ${statements} when others => return; end;`;
  expect(compile(text).diagnostics.map(({ code }) => code)).toEqual(wanted);
});
