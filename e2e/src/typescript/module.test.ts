// The generated module in its users' compilers, bundlers and sandboxes.
import { buildSync } from "esbuild";
import fc from "fast-check";
import { collect, loadScanner, typeCheck } from "../../support/generated";
import { read, scratch } from "../../support/machine";
import { randomLexicon, SEED } from "../../support/random-lexicon";
import { loadInSandbox, typescriptOf } from "../../support/typescript-module";

const example = (name) => read(`examples/${name}.lexicon`);
const withActions = (actions) =>
  `lexicon L is %{ let n = 0; const stack: number[] = []; %} patterns A ::= 'a'; B ::= 'b'; C ::= 'c';
   actions ${actions} when others => return; end;`;
const COUNTING = withActions(
  "when A => %{ stack.push(n++); %} when B => %{ if (n) return; %} when C => %{ throw n; %}",
);
const VALUED = withActions(`when A => %{ if (n) return 1; else return "x"; %}
  when B => %{ const odd = stack.length % 2 === 1; switch (odd) { case true: return 1; case false: return 2; } %}`);

test("works where there is no TextEncoder or TextDecoder", async () => {
  const module = loadInSandbox(typescriptOf(example("json")));
  const tokens = loadScanner(example("json")).tokenize('[1, "é"]');
  expect(module.tokenize('[1, "é"]')).toEqual(tokens);
  expect(await collect(module.tokenizeStream(["[1", ', "é"]']))).toEqual(tokens);
});

test("a bundle holds nothing of a scanner that is not used", () => {
  const searching =
    "lexicon S is patterns A ::= 'a' {'a'} # 'a' {'b'}; actions when A => return; when others => null; end;";
  const unused = [example("ada2012"), example("interpolation"), searching, VALUED];
  const folder = scratch({
    ...Object.fromEntries(
      unused.map((lexicon, index) => [
        `${index}.ts`,
        typescriptOf(lexicon, { nearley: true, antlr: true, tokenList: true }),
      ]),
    ),
    "all.js": unused.map((_, index) => `export { Scanner as S${index} } from "./${index}";`).join("\n"),
  });
  const { outputFiles } = buildSync({
    stdin: { contents: 'import "./all.js";', resolveDir: folder },
    external: ["antlr4ng"],
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
  });
  expect(outputFiles[0].text.replace(/import[^;]*"antlr4ng";/g, "").trim()).toBe("");
});

describe("web streams that cannot be iterated", () => {
  const { tokenize, tokenizeStream } = loadScanner(example("json"));
  const asInSafari = (source) =>
    Object.assign(new ReadableStream(source), { [Symbol.asyncIterator]: undefined });

  test("are read to the end, and released", async () => {
    const chunks = [Buffer.from("[1"), "2]"];
    const stream = asInSafari({ pull: (to) => (chunks.length ? to.enqueue(chunks.shift()) : to.close()) });
    expect([await collect(tokenizeStream(stream)), stream.locked]).toEqual([tokenize("[12]"), false]);
  });

  test("are cancelled when left early, and pass on their errors", async () => {
    const cancel = jest.fn();
    for await (const token of tokenizeStream(asInSafari({ pull: (to) => to.enqueue("["), cancel })))
      if (token) break;
    expect(cancel).toHaveBeenCalledTimes(1);
    const failing = asInSafari({ pull: (to) => to.error(new Error("cut off")) });
    await expect(collect(tokenizeStream(failing))).rejects.toThrow("cut off");
  });
});

describe("compiler settings", () => {
  const STRICTEST = {
    allowUnusedLabels: false,
    allowUnreachableCode: false,
    exactOptionalPropertyTypes: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: true,
    verbatimModuleSyntax: true,
    declaration: true,
  };
  const adapters = { antlr: true, nearley: true, tokenList: true };

  test("every check passes at the least target", () => {
    const lexicons = [
      ...["expression", "fortran-do", "json", "interpolation", "c"].map(example),
      ...fc.sample(randomLexicon("wide"), { seed: SEED, numRuns: 15 }).map(({ lexicon }) => lexicon),
      "lexicon L is patterns actions when others => return; end;",
      "lexicon L is patterns A ::= 'a'; actions when A => return; when others => null; end;",
      COUNTING,
    ];
    const files = lexicons.map((lexicon, index) => [
      `s${index}.ts`,
      typescriptOf(lexicon, [adapters, {}, { ...adapters, tokenList: false }, {}][index % 4]),
    ]);
    const settings = { ...STRICTEST, isolatedDeclarations: true, target: "es2018", lib: ["es2018"] };
    expect(typeCheck(scratch(Object.fromEntries(files)), settings)).toBe("");
  });

  test("actions that always return, and a response's body, are clean", () => {
    const use = `import { tokenizeStream } from "./l";
      export const tokens = (response: Response) => tokenizeStream(response.body);`;
    const folder = scratch({ "l.ts": typescriptOf(VALUED, adapters), "use.ts": use });
    expect(typeCheck(folder, { ...STRICTEST, lib: ["es2022", "dom"] })).toBe("");
  });
});

test.each(["", "when END_OF_INPUT => return;", "when END_OF_INPUT => null;"])(
  "after the last token the cursor is empty, at the end: %s",
  (action) => {
    const scanner = new (loadScanner(withActions(`when A => %{ return 1; %} ${action}`)).Scanner)("aa\n");
    while (scanner.advance());
    expect(scanner.token()).toMatchObject({ text: "", start: 3, end: 3, line: 2, column: 1 });
    expect(scanner.value).toBeUndefined();
  },
);
