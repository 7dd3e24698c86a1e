import { literalsFor } from "./identifiers";

function literalsOf(...names) {
  const said = [];
  const report = { error: (code) => said.push(code), note: (code) => said.push(code) };
  const named = names.map((name) => ({ name }));
  return [literalsFor(named, "Token_Kind", "Token", report).map(({ literal }) => literal), said];
}

test("a later reserved word, or the type's own name, gets a suffix that no other name has", () => {
  expect(literalsOf("String", "token_kind", "Until", "UNTIL_TOKEN")).toEqual([
    ["String", "token_kind_Token", "Until_Token_Token", "UNTIL_TOKEN"],
    ["renamed", "renamed"],
  ]);
});

test.each(["Loop", "Größe"])("%s is an error", (name) => {
  expect(literalsOf(name)[1]).toEqual(["reserved-name"]);
});
