import { examplesOf } from "./analysis";

test.each([
  ["'a' ('b' | END_OF_INPUT)", ['"a" at the end of the input', '"ab"']],
  ["'a' # END_OF_INPUT", ['"a" at the end of the input']],
  ["'a' # 'b' END_OF_INPUT", ['"a" before "b" at the end of the input']],
  ["('a' END_OF_INPUT | 'b') # 'c'", ['"b" before "c"']],
])("the examples of %s say where the input must end", (pattern, examples) => {
  const text = `lexicon L is patterns A ::= ${pattern}; actions when A => return; end;`;
  expect(examplesOf(text, "lexicon", { name: "A" })).toEqual(examples);
});
