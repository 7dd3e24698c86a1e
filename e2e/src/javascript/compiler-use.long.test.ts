import { jsonLines, output, read, ROOT, scratch } from "../../support/machine";

const lexiconOf = (code) =>
  `%{ ${code} %} lexicon L is patterns A ::= 'a'; actions when A => %{ return text as string; %} when others => null; end L;`;
const PLAIN =
  "export const a: number = [1].at(0)! satisfies number; interface I {} export abstract class C<T> {}";
const IMPORTS = 'import type A from "a"; import d, { type B, c } from "b"; import "e"; c(d); export { c };';
const ADAPTERS = { antlr: true, nearley: true, chevrotain: true };

/** Whether the built package has loaded the compiler after each lexicon in turn. */
function loadsCompiler(...requests) {
  const script = `const { generate } = require(${JSON.stringify(`${ROOT}/dist/index.cjs`)});
    for (const [text, options] of ${JSON.stringify(requests)}) {
      const { ok } = generate(text, { target: "javascript", declarations: false, sourceMap: true, options });
      console.log(JSON.stringify(ok && { loaded: Object.keys(require.cache).some((it) => it.endsWith("compiler.cjs")) }));
    }`;
  const printed = output(process.execPath, ["check.cjs"], { cwd: scratch({ "check.cjs": script }) });
  return jsonLines(printed).map(({ loaded }) => loaded);
}

test("the compiler is loaded only for code that is more than types", () => {
  const spared = ["esm", "commonjs"].flatMap((module) => [
    [read("examples/json.lexicon"), { module, ...ADAPTERS }],
    [read("examples/python.lexicon"), { module, ...ADAPTERS }],
    [read("examples/sql.lexicon"), { module, engine: "tables" }],
    [read("examples/fortran-do.lexicon"), { module }],
    [lexiconOf(PLAIN), { module }],
    [lexiconOf("const KINDS = 1, sameState = 2;"), { module }],
  ]);
  spared.push([lexiconOf(IMPORTS), {}]);
  expect(loadsCompiler(...spared, [lexiconOf("enum E { A }"), {}])).toEqual([
    ...spared.map(() => false),
    true,
  ]);
});
