import { convert } from "@lexgen/convert";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";

/** The groups of the lexicon, and what stands after each `in`. */
function listsOf(conditions, rules) {
  const text = `%option noyywrap\n${conditions}\n%%\n${rules}\n`;
  const { lexicon, verdict } = convert(text, shippedLexer, { fileName: "x.l" });
  expect(verdict).toMatch(/^proved/);
  return lexicon.match(/(?<=Mode_Group )\(.*\)|(?<=when \w+ )in .*(?= =>)/g);
}
const twice = (where) => `${where}a return A;\n${where}b BEGIN(INITIAL);`;

test("inclusive start conditions make a group, which longer lists use", () => {
  expect(listsOf("%s S\n%x X Y", `${twice("")}\n<INITIAL,S,X>c return C;\n<S,X>d return D;`)).toEqual([
    "(Inclusive, INITIAL, S)",
    ...["in Inclusive", "in Inclusive", "in Inclusive | X", "in S | X"],
  ]);
});

test.each([
  ["a scope", "%x P Q", `<Q,P>{\n${twice("")}\n}`, "P_Or_Q", "P, Q"],
  ["names that start alike", "%x STR_ONE STR_TWO", twice("<STR_ONE,STR_TWO>"), "Any_STR", "STR_ONE, STR_TWO"],
  ["a long list", "%x P Q R S", twice("<P,Q,R,S>"), "P_And_Others", "P, Q, R, S"],
  ["a name that is taken", "%s inclusive\n%x X", twice(""), "Inclusive_2", "INITIAL, inclusive"],
])("the group for %s", (_, conditions, rules, name, members) => {
  expect(listsOf(conditions, rules)).toEqual([`(${name}, ${members})`, `in ${name}`, `in ${name}`]);
});

test("no group is made of one mode, or of all", () => {
  expect(listsOf("%s S", twice(""))).toEqual(["in all", "in all"]);
  expect(listsOf("%x X", twice("<X>"))).toEqual(["in X", "in X"]);
});
