import { TemplateContent } from "@lexgen/codegen";
import { mayDeclareMember, mayDeclareName } from "./declared-words";

const wordsOf = (text) => new TemplateContent("own", text, "typescript").words;

test.each([
  ["peek() {}", true],
  ["a = 1\npeek = 2", true],
  ["private async *peek<T>() {}", true],
  ["{{#if x}}get peek() {}{{/if}}", true],
  ["constructor(readonly peek: number) {}", true],
  ["f() { this.peek(); this?.peek; }", false],
  ["f(peek: number) { g(1, peek); peek.toFixed(); }", false],
  ["f() { const peek = 1; }", false],
  ["a = 'peek' + `peek` + /peek/; /* peek() {} */ peeked() {}", false],
])("whether %s may declare a member", (text, expected) => {
  expect(mayDeclareMember(wordsOf(text), "peek")).toBe(expected);
});

test.each([
  ["export const KINDS = 1;", true],
  ["let a = 1, KINDS = 2;", true],
  ["const { a: KINDS } = b;", true],
  ["function* KINDS() {}", true],
  ["export { a as KINDS };", true],
  ['import { KINDS } from "a";', true],
  ["const all = KINDS; for (const kind of KINDS);", false],
  ["f(1, KINDS); { KINDS.length; } [KINDS[0], ...KINDS];", false],
  ["// const KINDS", false],
])("whether %s may declare a name", (text, expected) => {
  expect(mayDeclareName(wordsOf(text), "KINDS")).toBe(expected);
});
