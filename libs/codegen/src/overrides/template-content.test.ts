import { TemplateContent } from "./template-content";

const contentOf = (source, language = "typescript") => new TemplateContent("t", source, language);
const areAlike = (one, other, language) =>
  contentOf(one, language).fingerprint === contentOf(other, language).fingerprint;

describe("two templates are alike", () => {
  test.each([
    ["a Handlebars comment", "a({{x}});\n", "{{! Why. }}\na({{!-- }} --}}{{x}});\n"],
    ["a line comment", "a();\nb();\n", "// Ours.\na(); // {{name}}'s\nb();\n"],
    ["a block comment", "a(1, 2);", "/**\n{{#if x}}\n * x\n{{/if}}\n */\na(1, /* one */ 2);"],
    ["a comment in a block", "{{#if x}}\na();\n{{/if}}\n", "{{#if x}}\n// x\na();\n{{/if}}\n"],
    ["a comment after a quotient", "{{a}} / 2;\n", "{{a}} / 2; // half / more\n"],
    ["a short block in a comment", "a();", "a(); // {{#if x}}x{{/if}}"],
    ["indentation and line ends", "if (a) {\n  b();\n}\n", "if (a) {\r\n\tb();\r\n\r\n}"],
    ["blanks in a tag", "{{f x k=1}}", "{{ f  x  k=1 }}"],
    ["an Ada comment", "X := '\"';\n", "--  Ours.\nX := '\"'; -- \"\n", "ada"],
  ])("but for %s", (_, ...pair) => expect(areAlike(...pair)).toBe(true));
});

describe("two templates differ", () => {
  test.each([
    ["a word", "a();", "b();"],
    ["blanks in a string", '" ";', '"  ";'],
    ["what follows slashes in a string", '"// a";', '"// b";'],
    ["what follows slashes in a regular expression", "x = /[//]/; a();", "x = /[//]/; b();"],
    ["a tag in a string", '"{{a}}"', '"{{b}}"'],
    ["a parent's member", "{{a}}", "{{../a}}"],
    ["a literal", '{{f "1"}}', "{{f 1}}"],
    ["an argument of a partial", "{{> p k=1}}", "{{> p k=2}}"],
    ["the arm of a block", "{{#if x}}a{{else}}{{/if}}", "{{#if x}}{{else}}a{{/if}}"],
    ["the arm after a comment", "{{#if x}}// x{{else}}a{{/if}}", "{{#if x}}// x{{else}}b{{/if}}"],
    ["a block that leaves its comment", "// {{#if x}}\na{{/if}}", "// {{#if x}}\nb{{/if}}"],
    ["a tag and the letter that stands for one", "\u1d57{{a}}", "{{a}}\u1d57"],
    ["a decrement", "a--; b();", "a--; c();"],
    ["what follows dashes in an Ada string", 'Put ("-- a");', 'Put ("-- b");', "ada"],
  ])("in %s", (_, ...pair) => expect(areAlike(...pair)).toBe(false));
});

test("a comment mentions nothing", () => {
  const { names, partials, words } = contentOf(
    '{{! peek {{> a }}// peek {{shaping}}\n{{#if (or @root.members.rescan x)}}go("peek");{{> b}}{{/if}}',
  );
  expect([...names]).toEqual(["if", "or", "root", "members", "rescan", "x", "b"]);
  expect([...partials]).toEqual(["b"]);
  expect(words).toEqual(["go", "(", '"peek"', ")", ";"]);
});

test("a template that is not Handlebars is refused by its name", () => {
  expect(() => contentOf("{{#if x}}")).toThrow("the template t is not valid Handlebars");
});
