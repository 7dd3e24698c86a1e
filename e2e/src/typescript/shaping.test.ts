// Shaping from `%{ %}` code, and in the adapters. The portable statements have conformance cases.
import { compile, generate, scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { Token } from "antlr4ng";
import { loadScanner, typeCheck } from "../../support/generated";
import { read, scratch } from "../../support/machine";
import { SEED } from "../../support/random-lexicon";
import { LAYOUT, layoutText } from "../../support/shaping-lexicons";
import { chunkTokens } from "../../support/targets";
import { loadInSandbox, typescriptOf } from "../../support/typescript-module";

const withAction = (action, pragma = "pragma Shape_Tokens (K);") =>
  `lexicon L is patterns ${pragma} A ::= 'a' {'a'}; actions when A => ${action} when others => return; end;`;
const shown = (tokens) => tokens.map(({ kind, text, value }) => [kind, text, value ?? []].flat().join(":"));

describe.each(["code", "tables"])("%s", (engine) => {
  const layout = loadScanner(LAYOUT, { engine, antlr: true });

  test("code sets kinds, keeps, shortens and inserts", () => {
    expect(shown(layout.tokenize("ab ba\n  .-a\n .!😀😀<ab\na{"))).toEqual([
      ...["Keyword:ab:2", "Helper:ba:2", "Indent:", "Margin:  .:2", "Word:-a:2", "Dedent:", "Indent:"],
      ...["Lines:!😀:!😀", "UNRECOGNIZED:😀", "Doc:<ab\na", "Unclosed:{"],
    ]);
  });

  test("where the chunks are cut makes no difference", () => {
    const random = randomFrom(SEED);
    for (let run = 0; run < 30; run++) {
      const text = layoutText(random, 100);
      expect(chunkTokens(layout, text.split(""), 1 + random(3))).toEqual(layout.tokenize(text));
    }
  });

  test("text that is given back matches again, also where an attempt has failed", () => {
    const lexicon = `lexicon L is patterns pragma Shape_Tokens; Far ::= 'x' {'a' | 'b'} 'c'; Run ::= 'a' {'a'} 'b';
      actions when Far => return; when Run => SHORTEN_TO (1); return; when others => return; end;`;
    const text = `x${"aaaaaaaaaaab".repeat(9)}`;
    expect(loadScanner(lexicon, { engine }).tokenize(text)).toEqual(scan(lexicon, text).tokens);
  });

  // In quadratic time this would outlast the test.
  test("long kept text, with an action that reads each piece, in small chunks", () => {
    const chunks = ["<a", ...Array(100_000).fill("b        \n"), "a"];
    const text = chunks.join("");
    for (const tokens of [layout.tokenize(text), chunkTokens(layout, chunks)])
      expect(tokens.map((token) => [token.kind, token.text === text, token.line])).toEqual([
        ["Doc", true, 1],
        ["END_OF_INPUT", false, 100_001],
      ]);
  });

  test("ANTLR gets the same tokens, and hidden ones for just the rest of the text", () => {
    const random = randomFrom(SEED);
    for (let run = 0; run < 50; run++) {
      const text = layoutText(random, 40);
      const source = new layout.AntlrTokenSource(text, () => 1);
      const visible = [];
      let covered = "";
      for (let token; (token = source.nextToken()).type !== Token.EOF;) {
        if (token.channel === Token.DEFAULT_CHANNEL) visible.push([token.text, token.start, token.line]);
        else expect(token.start).toBe(covered.length);
        covered += token.text.slice(covered.length - token.start);
      }
      expect(covered).toBe(text);
      expect(visible).toEqual(layout.tokenize(text).map(({ text, start, line }) => [text, start, line]));
    }
  });
});

test("nearley's lexer carries kept text from one feed to the next", () => {
  const lexer = new (loadScanner(withAction("KEEP_TEXT;"), { nearley: true }).NearleyLexer)();
  let state;
  const tokens = ["?a", "", "aa", "a!?"].flatMap((feed) => {
    lexer.reset(feed, state);
    const fed = [];
    for (let token; (token = lexer.next());) fed.push([token.text, token.offset, token.col]);
    state = lexer.save();
    return fed;
  });
  expect(tokens).toEqual([
    ["?", 0, 1],
    ["aaaa!", 1, 2],
    ["?", 6, 7],
  ]);
});

test("a parser can shorten its token and set its kind, also after a restore", () => {
  const { Scanner } = loadScanner(LAYOUT);
  const text = `${" ".repeat(5000)}!\r\n\n`;
  const first = new Scanner(text);
  first.advance();
  const scanner = new Scanner("");
  scanner.reset(text, first.save());
  scanner.shortenTo(1);
  scanner.setKind("Doc");
  expect([scanner.kind, scanner.text, scanner.column, scanner.endLine]).toEqual(["Doc", "!", 5001, 1]);
  expect([...scanner]).toMatchObject([{ kind: "END_OF_INPUT", line: 3, column: 1 }]);
  expect(() => scanner.insertToken("Doc")).toThrow("only an action can insert a token");
});

test.each([
  ['%{ scanner.setKind("Nope"); %}', /^there is no kind of token called Nope/],
  ["%{ scanner.insertToken(); %}", /^there is no kind of token called undefined/],
  ["%{ scanner.shortenTo(-1); %}", /^line 2: shortenTo takes a whole number from 0 up, not -1/],
  ["%{ scanner.shortenTo(0.5); %}", /not 0.5/],
  ["%{ scanner.shortenTo(0); %}", /^line 2: the scanner never advances/],
  ["SHORTEN_TO (0); return;", /^line 2: the scanner never advances/],
])("%s is an error", (action, message) => {
  expect(() => loadScanner(withAction(action)).tokenize("\na")).toThrow(message);
});

test("without the pragma, lexgen says what is missing", () => {
  const { diagnostics } = compile(withAction("%{ scanner.keepText(); %}", ""));
  expect(diagnostics).toMatchObject([{ code: "no-shaping", help: expect.stringContaining("Shape_Tokens") }]);
});

test("a template that knows no shaping is refused, and any other works", () => {
  const released = (name) => ({ [name]: read(`e2e/released/335ac15/typescript/${name}.hbs`) });
  for (const name of ["scanner", "handler", "method-advance", "chunk-scanner", "tables"])
    expect(() => generate(LAYOUT, { target: "typescript", templates: released(name) })).toThrow(
      `your template ${name} cannot be used with pragma Shape_Tokens`,
    );
  const handler = `${read("libs/emit-typescript/templates/typescript/handler.hbs")}void 0;\n`;
  const { tokenize } = loadInSandbox(typescriptOf(LAYOUT, {}, { ...released("tokenize"), handler }));
  const text = layoutText(randomFrom(SEED), 200);
  expect(tokenize(text)).toEqual(loadScanner(LAYOUT).tokenize(text));
});

test("the types follow the kinds that are set and inserted", () => {
  const values = `lexicon L is %{ function mark() { scanner.insertToken("C"); } %} patterns
    pragma Shape_Tokens (K, Unused); A ::= 'a'; B ::= 'b'; C ::= 'c'; D ::= 'd';
    actions when A => SET_KIND (K); %{ return 1; %}
    when B => %{ mark(); scanner.setKind(text ? "K" : "B"); return text; %}
    when C => %{ return [1]; %} when D => SET_KIND (Unused); return; when others => null; end;`;
  const use = `import type { Token, TokenKind } from "./values";
    type Same<A, B> = [A, B] extends [B, A] ? true : false;
    type Value<Kind> = (Token & { kind: Kind })["value"];
    export const checks: true[] = [
      true as Same<TokenKind, "A" | "B" | "C" | "K" | "Unused" | "UNRECOGNIZED">,
      true as Same<Value<"A">, undefined>,
      true as Same<Value<"B">, string>,
      true as Same<Value<"K">, number | string>,
      true as Same<Value<"C">, number[] | undefined>,
    ];`;
  const files = {
    "values.ts": typescriptOf(values),
    "layout.ts": typescriptOf(LAYOUT, { antlr: true, nearley: true }),
    "plain.ts": typescriptOf(withAction('%{ scanner.setKind("K"); scanner.peek(); return; %}')),
    "use.ts": use,
  };
  const settings = { exactOptionalPropertyTypes: true, noImplicitReturns: true, declaration: true };
  expect(typeCheck(scratch(files), { ...settings, target: "es2018", lib: ["es2018"] })).toBe("");
});

test("a lexicon that does not shape has none of that code", () => {
  const source = typescriptOf(withAction("%{ return 1; %}", ""), { antlr: true, nearley: true });
  expect(source).not.toMatch(/kept|shorten|insert|pending/i);
});
