import { generate } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { buildSync } from "esbuild";
import { transform } from "sucrase";
import { generateFiles, typeCheck } from "../support/generated";
import { read, ROOT, scratch } from "../support/machine";

function exportsOf(code, require) {
  const module = { exports: {} };
  new Function("module", "exports", "require", code)(module, module.exports, require);
  return module.exports;
}

// Chevrotain has only ES modules, which jest cannot load.
const bundling = {
  entryPoints: ["chevrotain"],
  absWorkingDir: ROOT,
  bundle: true,
  format: "cjs",
  write: false,
};
const chevrotain = exportsOf(buildSync(bundling).outputFiles[0].text);
const { createToken, CstParser, EmbeddedActionsParser, EOF, Lexer, tokenMatcher } = chevrotain;

const sourceOf = (lexicon) =>
  generateFiles(lexicon, { target: "typescript", options: { chevrotain: true } })[0].text;
const load = (lexicon) =>
  exportsOf(transform(sourceOf(lexicon), { transforms: ["typescript", "imports"] }).code, () => chevrotain);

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

const { chevrotainTypes: T, chevrotainVocabulary, chevrotainTokens, chevrotainLexer } = load(SUMS);

function parserOf(Base, vocabulary, define, config) {
  const parser = new Base(vocabulary, config);
  define(parser);
  parser.performSelfAnalysis();
  return (input) => Object.assign(parser, { input });
}

test("gives what Chevrotain's own lexer gives, field by field", () => {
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
  };
  const own = new Lexer([
    ...Object.entries(patterns).map(([name, pattern]) => createToken({ name, pattern, line_breaks: true })),
    createToken({ name: "Blank", pattern: / +/, group: Lexer.SKIPPED }),
  ]);
  const plain = ({ tokens, ...rest }) => ({
    ...rest,
    tokens: tokens.map(({ tokenType, tokenTypeIdx, ...fields }) => ({
      ...fields,
      type: [tokenType.name, tokenTypeIdx === tokenType.tokenTypeIdx],
    })),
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
    expect(plain(chevrotainLexer.tokenize(text))).toEqual(plain(own.tokenize(text)));
  }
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
    import { chevrotainLexer, chevrotainTypes as T, chevrotainVocabulary } from "./sums";
    export class Parser extends CstParser {
      constructor() { super(chevrotainVocabulary); }
      all = this.RULE("all", () => [this.CONSUME(T.Sign), this.CONSUME(T.constructor)]);
    }
    export const tokens: IToken[] = chevrotainLexer.tokenize("").tokens;
    // @ts-expect-error: no action yields it
    T.Blank;`;
  const folder = scratch({ "sums.ts": sourceOf(SUMS), "shaped.ts": sourceOf(SHAPED), "use.ts": use });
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
  [{ module: "{{> scanner}}" }, "your template module leaves out"],
  [{ scanner: read("e2e/released/typescript/scanner.hbs") }, "your template scanner leaves out"],
  [{ modes: "endLine = 0;" }, "needs endLine and endColumn"],
])("an override that cannot serve it is refused, case %#", (templates, message) => {
  const request = { target: "typescript", options: { chevrotain: true }, templates };
  expect(() => generate(SUMS, request)).toThrow(message);
});
