import { compile, generate } from "@lexgen/lexgen";
import { SourceMap } from "node:module";
import { loadWithChevrotain } from "../../support/chevrotain";
import { collect, generateFiles, loadScanner, loadTypeScript, typeCheck } from "../../support/generated";
import { read, scratch } from "../../support/machine";
import { typescriptOf } from "../../support/typescript-module";

const ADAPTERS = { antlr: true, nearley: true, chevrotain: true, tokenList: true };
const lexiconOf = (declarations, action = "return;", context = "") => `${context}
lexicon L is
  %{ ${declarations} %}
patterns Word ::= /[a-z]+/;
actions when Word => %{ ${action} %} when others => null;
end L;`;

const COUNTING = lexiconOf(
  `export let strict = false, step = strict ? 10 : 1; // Comments stay.
     const sign = strict ? "!" : "?"
     export var count = 0
     ;[count] = [count];`,
  "if (strict && text === 'skip') scanner.variables.count = 0; else return `${(count += step)}${sign}`;",
);
const valuesOf = (tokens) => Array.from(tokens, ({ value }) => value).join(" ");

describe("a lexicon's settings", () => {
  const module = loadWithChevrotain(typescriptOf(COUNTING, ADAPTERS));
  const { Scanner, ChunkScanner, tokenize, sameState } = module;

  test("reach the declarations that follow them", () => {
    const given = [undefined, {}, { strict: true }, { strict: true, step: 2, count: 5 }, { step: undefined }];
    expect(given.map((settings) => valuesOf(tokenize("a b", settings)))).toEqual([
      ...["1? 2?", "1? 2?"],
      ...["10! 20!", "7! 9!", "1? 2?"],
    ]);
    expect(valuesOf(tokenize("a", { step: 0 }))).toBe("0?");
  });

  test("are taken by every way to scan", async () => {
    const settings = { strict: true };
    const chunks = new ChunkScanner("a s", settings);
    chunks.close("kip b");
    const lexer = new module.NearleyLexer(settings);
    lexer.reset("a skip b");
    const found = [
      new Scanner("a skip b", settings),
      chunks,
      await collect(module.tokenizeStream(["a s", "kip b"], settings)),
      new module.TokenList("a skip b", settings),
      [lexer.next(), lexer.next()],
      ...[
        module.chevrotainTokens("a skip b", settings),
        module.chevrotainLexer.tokenize("a skip b", settings).tokens,
        module.chevrotainLexerWithGroups({}).tokenize("a skip b", settings).tokens,
      ].map((tokens) => tokens.map(({ payload }) => ({ value: payload }))),
    ];
    expect(found.map(valuesOf)).toEqual(found.map(() => "10! 10!"));
    expect(lexer.variables.count).toBe(10);
    const source = new module.AntlrTokenSource("skip b", [null, "Word"], "name", false, settings);
    expect(source.nextToken().text).toBe("b");
  });

  test("hold through the edits of a list, whatever becomes of the caller's object", () => {
    const settings = { step: 2 };
    const list = new module.TokenList("a b", settings);
    settings.step = 3;
    list.edit(0, 0, "c ");
    expect(valuesOf(list)).toBe("2? 4? 6?");
  });

  test("can be read and written, in one scanner alone", () => {
    const [scanner, other] = [new Scanner("a b"), new Scanner("a b")];
    scanner.advance();
    scanner.variables.step = 5;
    scanner.advance();
    expect([{ ...scanner.variables }, { ...other.variables }]).toEqual([
      { strict: false, step: 5, count: 6 },
      { strict: false, step: 1, count: 0 },
    ]);
    expect(valuesOf(tokenize("a", scanner.variables))).toBe("11?");
    expect(() => (scanner.variables.setp = 1)).toThrow(TypeError);
  });

  test("are part of a state, and `reset` goes back to those that the scanner was made with", () => {
    const scanner = new Scanner("a b", { step: 2 });
    const { variables } = scanner;
    const state = scanner.save();
    scanner.peek();
    expect(variables.count).toBe(0);
    variables.step = 7;
    expect(sameState(state, scanner.save())).toBe(false);
    scanner.restore(state);
    expect([variables.step, sameState(state, new Scanner("", { step: 2 }).save())]).toEqual([2, true]);
    variables.step = 7;
    scanner.reset("c");
    expect([valuesOf(scanner), variables.count]).toEqual(["2?", 2]);
  });

  test("come with a state from another scanner, which keeps its own", () => {
    const [first, second] = [new Scanner("a", { step: 2 }), new Scanner("a", { step: 3 })];
    second.restore(first.save());
    second.variables.step += 10;
    expect([first.variables.step, second.variables.step]).toEqual([2, 12]);
    second.reset("a");
    expect(second.variables.step).toBe(3);
  });

  test("are checked, but an index from `map` is none", () => {
    expect(["a", "b c"].map(tokenize).map(valuesOf)).toEqual(["1?", "1? 2?"]);
    expect(() => new Scanner("", { strikt: true })).toThrow(
      new TypeError("there is no setting called strikt; the lexicon has strict, step, count"),
    );
    for (const wrong of [true, "strict", [], new Map([["strict", true]])])
      expect(() => tokenize("", wrong)).toThrow("settings are given as a plain object");
  });
});

test("a setting may be in a pattern, lack a first value, or have any name", () => {
  const declarations = "export let { value, toString } = { value: 1, toString: 2 }; export let hook";
  const { tokenize } = loadScanner(lexiconOf(declarations, "return [value, toString, hook];"));
  expect(tokenize("a", {})[0].value).toEqual([1, 2, undefined]);
  expect(tokenize("a", { value: null, toString: 4, hook: 5 })[0].value).toEqual([null, 4, 5]);
});

test("settings have their types, in the module and in its declarations", () => {
  const written = lexiconOf(
    `export let strict = false, depth = -1; export let dialect: Dialect = "old";
     export let limit: number | undefined; const isNew = dialect === "new" || strict === true;`,
    "if (isNew) return;",
    '%{ type Dialect = "old" | "new"; %}',
  );
  const inferred = lexiconOf(
    `type Dialect = "old" | "new"; export let dialect: Dialect = "old"; export let strict = !1 as boolean;
     export let depth = new Set<string>().size; export let limit = undefined as number | undefined;`,
  );
  const valued = inferred.replace("%{ return; %}", "%{ return scanner.variables.depth + start; %}");
  const files = {};
  Object.entries({ written, inferred, valued }).forEach(([name, lexicon]) => {
    const { files: generated, diagnostics } = generate(lexicon, { target: "javascript" });
    expect(diagnostics).toEqual([]);
    files[`${name}.ts`] = typescriptOf(lexicon, name === "valued" ? ADAPTERS : {});
    files[`${name}-js.d.ts`] = generated[1].text;
    for (const from of [name, `${name}-js`]) {
      files[`use-${from}.ts`] = `import { Scanner, type ScannerSettings, tokenize } from "./${from}";
        const settings: ScannerSettings = { strict: true, dialect: "new", limit: undefined };
        const { variables } = new Scanner("", settings);
        variables.strict = true;
        variables.limit = 3;
        export const found: [number, "old" | "new", unknown] = [variables.depth, variables.dialect, [""].map(tokenize)];
        // @ts-expect-error
        tokenize("", { dialect: "other" });
        // @ts-expect-error
        new Scanner("", { strikt: true });
        // @ts-expect-error
        variables.depth = "1";`;
    }
  });
  expect(files["written-js.d.ts"]).toContain("  strict: boolean;\n  depth: number;\n  dialect: Dialect;");
  expect(
    typeCheck(scratch(files), {
      exactOptionalPropertyTypes: true,
      noPropertyAccessFromIndexSignature: true,
      declaration: true,
      target: "es2018",
      lib: ["es2018"],
    }),
  ).toBe("");
});

test("the JavaScript runs, and its source map leads to the lexicon after a setting", () => {
  const [{ text, sourceMap }] = generateFiles(COUNTING, {
    target: "javascript",
    sourceMap: true,
    declarations: false,
  });
  expect(valuesOf(loadTypeScript(text).tokenize("a", { strict: true }))).toBe("10!");
  const placeOf = (whole, piece) => {
    const lines = whole.slice(0, whole.indexOf(piece, whole.indexOf("strict = false"))).split("\n");
    return [lines.length - 1, lines.at(-1).length];
  };
  const map = new SourceMap(sourceMap);
  for (const piece of ["strict = false", "step = strict ?", "const sign", "count = 0", "[count] ="]) {
    const { originalLine, originalColumn } = map.findEntry(...placeOf(text, piece));
    expect([piece, originalLine, originalColumn]).toEqual([piece, ...placeOf(COUNTING, piece)]);
  }
});

test.each([
  ["export const a = 1;", "write `export let`"],
  ["export type A = 1;", "before `lexicon`"],
  ["export function f() {}", "export let name = value;"],
  ["let a = 1; export { a };", "export let name = value;"],
  ["export default 1;", "export let name = value;"],
  ["export declare let a: number;", "export let name = value;"],
  ['export * from "a";', "export let name = value;"],
])("`%s` is no setting", (declarations, help) => {
  expect(compile(lexiconOf(declarations)).diagnostics).toMatchObject([
    { severity: "error", code: "bad-export", help: expect.stringContaining(help) },
  ]);
});

test("settings are refused in an action, and beside a name or a template that is in their way", () => {
  const codesOf = (lexicon) =>
    generate(lexicon, { target: "typescript" }).diagnostics.map(({ code }) => code);
  expect(codesOf(lexiconOf("", "export let a = 1;"))).toEqual(["bad-export"]);
  const context = "%{ interface ScannerSettings {} %}";
  expect(codesOf(lexiconOf("export let a = 1;", "return;", context))).toEqual(["name-taken"]);
  expect(codesOf(lexiconOf("let a = 1;", "return;", context))).toEqual([]);
  const templates = { tokenize: read("e2e/released/80e8c73/typescript/tokenize.hbs") };
  expect(() => typescriptOf(COUNTING, {}, templates)).toThrow(
    "your template tokenize cannot be used with the caller's settings",
  );
});
