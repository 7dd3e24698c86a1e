import { generate } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { buildSync } from "esbuild";
import { chevrotain, loadWithChevrotain } from "../../support/chevrotain";
import { typeCheck } from "../../support/generated";
import { read, scratch } from "../../support/machine";
import { typescriptOf } from "../../support/typescript-module";

const { createToken, CstParser, EmbeddedActionsParser, EOF, Lexer, tokenMatcher } = chevrotain;

const sourceOf = (lexicon, templates) => typescriptOf(lexicon, { chevrotain: true }, templates);
const load = (lexicon, templates) => loadWithChevrotain(sourceOf(lexicon, templates));

const SUMS = String.raw`lexicon Sums is patterns
  pragma Separate_Kinds (Sign);
  Number ::= /[0-9]+/; Sign ::= '+' | '-'; Semicolon ::= ';'; Blank ::= / +/;
  Text ::= /<[ a\n\u{1F600}]*>/u; Break ::= /\r\n|\n\n*/; Remark ::= /#a*\n/;
  EOF ::= '$'; constructor ::= 'c'; toString ::= 't';
actions
  when Number => %{ return Number(text); %}
  when Sign | Semicolon | Text | Break | Remark | EOF | constructor | toString => return;
  when Blank => null;
  when others => return;
end;`;

const SHAPED = `lexicon Shaped is patterns
  pragma Shape_Tokens (Indent);
  Word ::= 'a' {'a'}; Quote ::= '"' ASCII.LF;
actions
  when Word => INSERT_TOKEN (Indent); return;
  when Quote => KEEP_TEXT;
  when END_OF_INPUT => return;
  when others => null;
end;`;

const NOTES = String.raw`lexicon Notes is
  %{ let depth = 0; %}
patterns
  pragma Modes (Code, In_Nested, In_Line);
  pragma Shape_Tokens (Nested, Line, Gap);
  pragma Separate_Kinds (Mark);
  Word ::= /[a-z]+/; Mark ::= '!' | '?'; Label ::= /[A-Z]+/ # ':'; Maybe ::= /[0-9]/; Pad ::= '_';
  Open ::= '('; Close ::= ')'; Dash ::= '-'; Any ::= all; Stop ::= ASCII.LF;
actions
  when Word => %{ scanner.peek(); return text; %}
  when Mark | Label => null;
  when Maybe => %{ if (scanner.peek() === "Word") return; %}
  when Pad => INSERT_TOKEN (Gap);
  when Open in Code | In_Nested => %{ depth++; scanner.keepText(); %} SET_MODE (In_Nested);
  when Close in In_Nested => %{ if (--depth > 0) scanner.keepText(); else { scanner.setKind("Nested"); scanner.mode = "Code"; } %}
  when Dash => KEEP_TEXT; SET_MODE (In_Line);
  when Any in In_Nested | In_Line => KEEP_TEXT;
  when Stop in In_Line => SET_KIND (Line); SHORTEN_TO (0); SET_MODE (Code);
  when others => null;
end;`;

const { chevrotainTypes: T, chevrotainVocabulary, chevrotainTokens, ...lexers } = load(SUMS);

function parserOf(Base, vocabulary, define, config) {
  const parser = new Base(vocabulary, config);
  define(parser);
  parser.performSelfAnalysis();
  return (input) => Object.assign(parser, { input });
}

const SKIPPING = SUMS.replace("Break | Remark | ", "").replace("when Blank", "when Blank | Break | Remark");

test.each([
  ["no groups", () => lexers.chevrotainLexer, { Blank: Lexer.SKIPPED }],
  [
    "groups",
    () =>
      load(SKIPPING).chevrotainLexerWithGroups({
        notes: ["Remark", "Text"],
        ends: ["Break"],
        signs: ["Sign"],
      }),
    {
      Blank: Lexer.SKIPPED,
      Remark: "notes",
      Text: "notes",
      Break: "ends",
      Sign_Plus: "signs",
      Sign_Minus: "signs",
    },
  ],
])("gives what Chevrotain's own lexer gives, field by field, with %s", (_, makeLexer, groupOf) => {
  const lexer = makeLexer();
  const number = (text, offset) => {
    const match = /^\d+/.exec(text.slice(offset));
    return match && Object.assign(match, { payload: Number(match[0]) });
  };
  const patterns = {
    Number: number,
    Sign_Plus: "+",
    Sign_Minus: "-",
    Semicolon: ";",
    Text: /<(?:[ a\n]|😀)*>/,
    Break: /\r\n|\n+/,
    Remark: /#a*\n/,
    Blank: / +/,
  };
  const own = new Lexer(
    Object.entries(patterns).map(([name, pattern]) =>
      createToken({ name, pattern, line_breaks: true, ...(groupOf[name] && { group: groupOf[name] }) }),
    ),
  );
  const plainToken = ({ tokenType, tokenTypeIdx, ...fields }) => ({
    ...fields,
    type: [tokenType.name, tokenTypeIdx === tokenType.tokenTypeIdx],
  });
  const plain = ({ tokens, groups, errors }) => ({
    tokens: tokens.map(plainToken),
    groups: Object.fromEntries(Object.entries(groups).map(([name, all]) => [name, all.map(plainToken)])),
    errors,
  });
  const random = randomFrom(5);
  const pieces = [
    "0",
    "23",
    "+",
    "-",
    ";",
    " ",
    "\n",
    "\r\n",
    "<a\n\n 😀>",
    "<\n>",
    "<>",
    "#aa\n",
    "?",
    "😀",
    "<",
  ];
  for (let run = 0; run < 300; run++) {
    const text = Array.from({ length: random(12) }, () => pieces[random(pieces.length)]).join("");
    expect(plain(lexer.tokenize(text))).toEqual(plain(own.tokenize(text)));
  }
});

test("a group holds each skipped match once, as its action shaped it, though actions peek", () => {
  const lexer = load(NOTES).chevrotainLexerWithGroups({
    notes: ["Nested", "Line"],
    rest: ["Mark", "Label", "Maybe", "Pad", "END_OF_LINE"],
    none: [],
  });
  const { tokens, groups } = lexer.tokenize("\ufeffa(b(\n)c)d-e\n!AB:_1f2?(");
  const shown = (all) =>
    all.map((it) => `${it.tokenType.name} ${it.image} ${it.startLine}:${it.startColumn}`);
  expect(tokens.map(({ image }) => image)).toEqual(["a", "d", "", "f"]);
  expect(shown(groups.notes)).toEqual(["Nested (b(\n)c) 1:2", "Line -e 2:5"]);
  expect(shown(groups.rest)).toEqual([
    "END_OF_LINE \n 2:7",
    "Mark_Exclamation ! 3:1",
    "Label AB 3:2",
    "Pad _ 3:5",
    "Maybe 1 3:6",
    "Maybe 2 3:8",
    "Mark_Question ? 3:9",
  ]);
  expect(groups.none).toEqual([]);
});

test("groups that cannot be filled are refused", () => {
  expect(() => lexers.chevrotainLexerWithGroups({ a: ["Blanc"] })).toThrow("has no kind Blanc");
  expect(() => lexers.chevrotainLexerWithGroups({ a: ["Blank"], b: ["Blank"] })).toThrow("in two groups");
  const builtIn = read("libs/emit-typescript/templates/typescript/method-advance.hbs");
  const templates = { "method-advance": builtIn.replaceAll("options.chevrotain", "false") };
  expect(
    generate(SUMS, { target: "typescript", options: { chevrotain: true }, templates }).diagnostics,
  ).toContainEqual(
    expect.objectContaining({
      code: "switched-off",
      message: expect.stringContaining("Chevrotain's groups"),
    }),
  );
  const silent = load(SUMS, templates);
  expect(silent.chevrotainLexer.tokenize("1 2").tokens).toHaveLength(2);
  expect(() => silent.chevrotainLexerWithGroups({ a: ["Blank"] }).tokenize("1 2")).toThrow("calls onMatch");
});

test("an EmbeddedActionsParser reads payloads and categories, and reports an UNRECOGNIZED token", () => {
  const parser = parserOf(EmbeddedActionsParser, chevrotainVocabulary, ($) =>
    $.RULE("sum", () => {
      let sum = $.CONSUME(T.Number).payload;
      $.MANY(() => {
        const sign = tokenMatcher($.CONSUME(T.Sign), T.Sign_Minus) ? -1 : 1;
        sum += sign * $.CONSUME2(T.Number).payload;
      });
      return sum;
    }),
  );
  expect(parser(chevrotainTokens("50 - 10 + 2")).sum()).toBe(42);
  const failing = parser(chevrotainTokens("1 + ?"));
  failing.sum();
  expect(failing.errors).toMatchObject([{ token: { image: "?", startColumn: 5 } }]);
});

test("a CstParser recovers by inserting, dropping and skipping tokens", () => {
  const define = ($) => {
    $.RULE("all", () => $.MANY(() => $.SUBRULE($.line)));
    $.RULE("line", () => [T.Number, T.Sign, T.Text, T.Semicolon].forEach((type) => $.CONSUME(type)));
  };
  const config = { recoveryEnabled: true, nodeLocationTracking: "full" };
  const parser = parserOf(
    CstParser,
    chevrotainVocabulary,
    define,
    config,
  )(chevrotainTokens("1+<> 2+?<>; 3 ??? 4-<\n>;"));
  const { line } = parser.all().children;
  expect(parser.errors.map(({ token }) => token.startOffset)).toEqual([5, 7, 14]);
  expect(line.map(({ children }) => children.Number[0].payload)).toEqual([1, 2, 3, 4]);
  expect(line.map(({ recoveredNode }) => recoveredNode)).toEqual([undefined, undefined, true, undefined]);
  expect(line[0].children.Semicolon[0].isInsertedInRecovery).toBe(true);
  expect(line[3].location).toMatchObject({ startOffset: 18, endOffset: 23, endLine: 2, endColumn: 2 });
});

test("kinds may have the names of Chevrotain's and JavaScript's own things", () => {
  const parser = parserOf(CstParser, chevrotainVocabulary, ($) =>
    $.RULE("all", () =>
      $.MANY(() => $.OR([T.EOF, T.constructor, T.toString].map((type) => ({ ALT: () => $.CONSUME(type) })))),
    ),
  )(chevrotainTokens("$c$t"));
  const counts = Object.entries(parser.all().children).map(([name, tokens]) => `${name} ${tokens.length}`);
  expect([counts, parser.errors]).toEqual([["EOF 2", "constructor 1", "toString 1"], []]);
});

test("an inserted token is empty, kept text counts, and END_OF_INPUT is Chevrotain's EOF", () => {
  const shaped = load(SHAPED);
  const tokens = shaped.chevrotainTokens(' "\naa');
  expect(tokens.map((token) => Object.values(token).slice(0, 7))).toEqual([
    ["", 1, 0, 1, 1, 2, 1],
    ['"\naa', 1, 4, 1, 2, 2, 2],
    ["", 5, 4, 2, 2, 3, 2],
  ]);
  expect(tokens[2].tokenType).toBe(EOF);
  const { Indent, Word } = shaped.chevrotainTypes;
  const parser = parserOf(CstParser, shaped.chevrotainVocabulary, ($) =>
    $.RULE("all", () => [$.CONSUME(Indent), $.CONSUME(Word)]),
  )(tokens);
  expect([Object.keys(parser.all().children), parser.errors]).toEqual([["Indent", "Word"], []]);
});

test("the types are exact, under the strictest checks", () => {
  const use = `import { CstParser, type IToken } from "chevrotain";
    import { chevrotainLexer, chevrotainLexerWithGroups, chevrotainTypes as T, chevrotainVocabulary } from "./sums";
    export class Parser extends CstParser {
      constructor() { super(chevrotainVocabulary); }
      all = this.RULE("all", () => [this.CONSUME(T.Sign), this.CONSUME(T.constructor)]);
    }
    export const tokens: IToken[] = chevrotainLexer.tokenize("").tokens;
    // @ts-expect-error: no action yields it
    T.Blank;
    export const blanks: IToken[] = chevrotainLexerWithGroups({ blanks: ["Blank", "Sign"] }).tokenize("").groups.blanks;
    // @ts-expect-error: there is no such kind
    chevrotainLexerWithGroups({ blanks: ["Blanc"] });`;
  const folder = scratch({
    "sums.ts": sourceOf(SUMS),
    "shaped.ts": sourceOf(SHAPED),
    "notes.ts": sourceOf(NOTES),
    "use.ts": use,
  });
  const checks = {
    exactOptionalPropertyTypes: true,
    noPropertyAccessFromIndexSignature: true,
    declaration: true,
  };
  expect(typeCheck(folder, { ...checks, target: "es2018", lib: ["es2018"] })).toBe("");
});

test("a bundle drops the adapter when nothing uses it", () => {
  const stdin = { contents: 'import "./sums";', resolveDir: scratch({ "sums.ts": sourceOf(SUMS) }) };
  const { outputFiles } = buildSync({
    stdin,
    external: ["chevrotain"],
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
  });
  expect(outputFiles[0].text).toMatch(/^import[^;]*"chevrotain";\n$/);
});

test.each([
  [{ module: "{{> scanner}}" }, "module"],
  [{ scanner: read("e2e/released/335ac15/typescript/scanner.hbs") }, "scanner"],
  [{ modes: "endLine = 0;" }, "modes"],
])("an override that cannot serve it is refused, case %#", (templates, name) => {
  const request = { target: "typescript", options: { chevrotain: true }, templates };
  expect(() => generate(SUMS, request)).toThrow(
    `your template ${name} cannot be used with the option chevrotain`,
  );
});
