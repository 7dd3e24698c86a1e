import { randomFrom } from "@lexgen/tools/random";
import { CharStream, CommonTokenStream, Token, TokenStreamRewriter } from "antlr4ng";
import moo from "moo";
import nearley from "nearley";
import { join } from "node:path";
import { transform } from "sucrase";
import { loadScanner, typeCheck } from "../../support/generated";
import { output, read, ROOT, scratch } from "../../support/machine";
import { typescriptOf } from "../../support/typescript-module";

const SUMS = `lexicon Sums is patterns
  pragma Modes (Code, Remark);
  Number ::= '0' .. '9' {'0' .. '9'};
  Plus ::= '+'; Open ::= '('; Close ::= ')'; Blank ::= ' '; Quote ::= '"';
actions
  when Number => %{ return Number(text); %}
  when Plus | Open | Close => return;
  when Blank => null;
  when Quote => PUSH_MODE (Remark);
  when Quote in Remark => POP_MODE;
  when others in Remark => null;
  when others => return;
end;`;

const REMARKS = `lexicon Remarks is %{ let count = 0; const seen: string[] = []; %} patterns
  pragma Modes (Code, Remark);
  Number ::= '0' .. '9' {'0' .. '9'}; Name ::= 'a'; Big ::= 'n'; Ring ::= 'o';
  Plus ::= '+'; Open ::= "(*"; Close ::= "*)"; Blank ::= ' ';
actions
  when Number | Plus => return;
  when Name => %{ return ++count + ":" + seen.push(text); %}
  when Big => %{ return 2n ** 70n; %}
  when Ring => %{ const ring: object[] = []; ring.push(ring); return ring; %}
  when Blank => null;
  when Open in all => PUSH_MODE (Remark);
  when Close in Remark => POP_MODE;
  when others in Remark => null;
  when others => return;
end;`;

const nearleyc = (grammar) =>
  output(process.execPath, [join(ROOT, "node_modules/nearley/bin/nearleyc.js"), "g.ne"], {
    cwd: scratch({ "g.ne": grammar }),
  });

function parserMaker(compiled, lexer) {
  const module = { exports: {} };
  new Function("module", "lexer", compiled)(module, lexer);
  return () => new nearley.Parser(nearley.Grammar.fromCompiled(module.exports));
}

test("both adapters type-check, and so does the manual's recipe for nearleyc", () => {
  const source = (lexicon) => typescriptOf(lexicon, { antlr: true, nearley: true });
  const [, recipe] = /```text\n(@preprocessor[^`]*)```/.exec(read("docs/typescript.md"));
  const files = {
    "calc.ts": source(SUMS),
    "json.ts": source(read("examples/json.lexicon")),
    "remarks.ts": source(REMARKS),
    "grammar.ts": nearleyc(recipe),
  };
  expect(typeCheck(scratch(files), { exactOptionalPropertyTypes: true, declaration: true })).toBe("");
});

describe("antlr4ng", () => {
  const folder = scratch({
    "SumParser.g4":
      "parser grammar SumParser; tokens { NUMBER, PLUS, OPEN, CLOSE } all: sum EOF; sum: term (PLUS term)*; term: NUMBER | OPEN sum CLOSE;",
    "SumLexer.g4": `lexer grammar SumLexer; NUMBER: [0-9]+; PLUS: '+'; OPEN: '('; CLOSE: ')';
      BLANK: ' '+ -> channel(HIDDEN); REMARK: '/' ~'/'* '/' -> channel(HIDDEN);
      END_OF_LINE: '\\r'? '\\n' -> channel(HIDDEN);`,
  });
  const options = [
    "-Dlanguage=TypeScript",
    "--generate-listener",
    "false",
    "-o",
    ".",
    "--",
    "SumLexer.g4",
    "SumParser.g4",
  ];
  output(process.execPath, [join(ROOT, "node_modules/antlr-ng/dist/cli/runner.js"), ...options], {
    cwd: folder,
  });
  const generated = {};
  for (const file of ["SumLexer.ts", "SumParser.ts"])
    new Function(
      "exports",
      "require",
      transform(read(folder, file), { transforms: ["typescript", "imports"] }).code,
    )(generated, require);
  const { AntlrTokenSource } = loadScanner(SUMS, { antlr: true });

  function parse(text) {
    const parser = new generated.SumParser(
      new CommonTokenStream(new AntlrTokenSource(text, generated.SumParser.symbolicNames)),
    );
    const errors = [];
    parser.removeErrorListeners();
    parser.addErrorListener({
      syntaxError: (_, token, line, column) => errors.push([token.text, line, column]),
    });
    return { tree: parser.all().toStringTree(parser), errors };
  }

  test("parses with it", () => {
    expect(parse("1 + (20)")).toEqual({
      tree: "(all (sum (term 1) + (term ( (sum (term 20)) ))) <EOF>)",
      errors: [],
    });
  });

  test("reports errors where they are", () => {
    expect(parse("1 +\n  ? 2").errors).toEqual([["?", 2, 2]]);
    expect(parse("(1 + 2\n").errors).toEqual([["<EOF>", 2, 0]]);
  });

  const hiding = (endAction = "") =>
    loadScanner(
      `lexicon Hiding is patterns
        Number ::= '0' .. '9' {'0' .. '9'}; Plus ::= '+'; Open ::= '('; Close ::= ')';
        Blank ::= ' ' {' '}; Remark ::= '/' {all - '/'} '/';
      actions
        when Number | Plus | Open | Close => return; when Blank | Remark => null; ${endAction}
        when others => return;
      end;`,
      { antlr: true },
    ).AntlrTokenSource;

  function viewOf(source) {
    const stream = new CommonTokenStream(source);
    const parser = new generated.SumParser(stream);
    parser.removeErrorListeners();
    const tree = parser.all();
    stream.fill();
    return {
      tree: tree.toStringTree(parser),
      tokens: stream.getTokens().map(String),
      rewritten: new TokenStreamRewriter(stream).getText(),
      input: tree.start.inputStream.getTextFromRange(tree.start.start, stream.getTokens().at(-1).stop),
    };
  }

  test.each(["", "when END_OF_INPUT => return;"])("agrees with ANTLR's own lexer: %s", (endAction) => {
    const Source = hiding(endAction);
    const random = randomFrom(11);
    const pieces = ["1", "23", "+", "+", "(", ")", " ", "\n", "\r\n", "/ é\n /", "//"];
    for (let run = 0; run < 100; run++) {
      const text = Array.from({ length: random(12) }, () => pieces[random(pieces.length)]).join("");
      expect(viewOf(new Source(text, generated.SumLexer.symbolicNames))).toEqual(
        viewOf(new generated.SumLexer(CharStream.fromString(text))),
      );
    }
  });

  test("keeps the whole text, counted in UTF-16 units", () => {
    const text = "\ufeff/😀/ 1 + /😀/2 ";
    expect(viewOf(new (hiding())(text, generated.SumParser.symbolicNames))).toMatchObject({
      rewritten: text,
      input: "1 + /😀/2 ",
    });
  });

  test("can leave out what the lexicon skips, and gives an empty token an empty text", () => {
    const source = new (hiding("when END_OF_INPUT => return;"))(" 1 ", () => 1, "name", false);
    const tokens = [source.nextToken(), source.nextToken(), source.nextToken()];
    expect(tokens.map(({ type, text }) => [type, text])).toEqual([
      [1, "1"],
      [1, ""],
      [Token.EOF, "<EOF>"],
    ]);
  });
});

describe("nearley", () => {
  const compiled = nearleyc(`@lexer lexer
sum -> sum "+" term {% ([a, , b]) => a + b %} | term {% id %}
term -> %Number {% ([token]) => token.value %} | %Open sum %Close {% ([, inner]) => inner %}`);
  const newParser = () => parserMaker(compiled, new (loadScanner(SUMS, { nearley: true }).NearleyLexer)())();

  test("parses with it, and keeps the mode from one feed to the next", () => {
    expect(newParser().feed('1 + "a remark').feed(' + 5" (20 + 300)').results).toEqual([321]);
  });

  test("a token's toString gives its text, and not its value", () => {
    const lexer = new (loadScanner(SUMS, { nearley: true }).NearleyLexer)();
    lexer.reset("007");
    const token = lexer.next();
    expect([String(token), token.value]).toEqual(["007", 7]);
  });

  test("reports errors where they are", () => {
    expect(() => newParser().feed("1 +\r").feed("\n 2 ").feed(")")).toThrow("Syntax error at line 2 col 4");
  });
});

describe("nearley, with one lexer for many parsers", () => {
  const compiled = nearleyc(`@lexer lexer
list -> null | list item {% ([list, [token]]) => [...list, token] %}
item -> %Number | %Name | %Plus`);
  const { NearleyLexer } = loadScanner(REMARKS, { nearley: true });

  const newParser = parserMaker(compiled, new NearleyLexer());
  const values = ({ results }) => results[0].map(({ value }) => value);
  const places = ({ results }) =>
    results[0].map(({ type, text, offset, line, col }) => [type, text, offset, line, col]);

  const open = { match: "(*", push: "remark" };
  const mooLexer = moo.states({
    code: { Number: /[0-9]+/, Name: "a", Plus: "+", open, blank: { match: /\s/, lineBreaks: true } },
    remark: { open, close: { match: "*)", pop: 1 }, other: moo.fallback },
  });
  const mooNext = mooLexer.next.bind(mooLexer);
  mooLexer.next = () => {
    for (;;) {
      const token = mooNext();
      if (!token || /^[A-Z]/.test(token.type)) return token;
    }
  };
  const newMooParser = parserMaker(compiled, mooLexer);

  test.each([false, true])("random feeds give what moo gives for the whole; saved by hand: %s", (byHand) => {
    const random = randomFrom(7);
    const pieces = ["12 ", "a", "+", " ", "\n", "(*", "*)", "*)"];
    for (let run = 0; run < 200; run++) {
      let depth = 0;
      const feeds = [byHand ? "" : "1 "];
      for (let count = random(20); count > 0; count--) {
        const piece = pieces[random(pieces.length)];
        if (piece === "*)" && depth === 0) continue;
        depth += { "(*": 1, "*)": -1 }[piece] ?? 0;
        feeds.push(random(2) ? piece : feeds.pop() + piece);
      }
      const parser = newParser();
      for (const feed of feeds) {
        parser.feed(feed);
        if (byHand) parser.lexerState = parser.lexer.save();
        newParser().feed(pieces[random(6)]);
      }
      expect(places(parser)).toEqual(places(newMooParser().feed(feeds.join(""))));
      expect(values(parser)).toEqual(values(newParser().feed(feeds.join(""))));
    }
  });

  test("the lexicon's variables belong to a parser, and go back with it", () => {
    const p = newParser().feed("a");
    const saved = p.save();
    newParser().feed("aaa");
    expect(values(p.feed("a"))).toEqual(["1:1", "2:2"]);
    p.restore(saved);
    expect(values(p.feed("1a"))).toEqual(["1:1", "1", "2:2"]);
  });

  test("a state is plain data", () => {
    const lexer = new NearleyLexer();
    const state = { line: 3, column: 2, offset: 9, afterCr: false, modes: [0, 1] };
    lexer.reset("x*)1", state);
    expect(lexer.next()).toMatchObject({ text: "1", line: 3, col: 5, offset: 12 });
    expect(lexer.save()).toStrictEqual({ ...state, column: 6, offset: 13, modes: [0] });
  });

  test.each(["n", "o"])("a value that JSON cannot hold does not hide a syntax error: %s", (text) => {
    expect(() => newParser().feed(`1\n2 ${text} 3\n4`)).toThrow(
      `Syntax error at line 2 col 3:\n\n  2 ${text} 3\n    ^\nUnexpected`,
    );
    expect(() => JSON.stringify(1n)).toThrow("BigInt");
  });
});
