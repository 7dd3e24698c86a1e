import { CommonTokenStream } from "antlr4ng";
import nearley from "nearley";
import { join } from "node:path";
import { transform } from "sucrase";
import { generateFiles, loadScanner, typeCheck } from "../support/generated";
import { output, read, ROOT, scratch } from "../support/machine";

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

test("both adapters type-check", () => {
  const source = (lexicon) =>
    generateFiles(lexicon, { target: "typescript", options: { antlr: true, nearley: true } })[0].text;
  expect(
    typeCheck(scratch({ "sums.ts": source(SUMS), "json.ts": source(read("examples/json.lexicon")) })),
  ).toBe("");
});

describe("antlr4ng", () => {
  const folder = scratch({
    "SumParser.g4":
      "parser grammar SumParser; tokens { NUMBER, PLUS, OPEN, CLOSE } all: sum EOF; sum: term (PLUS term)*; term: NUMBER | OPEN sum CLOSE;",
  });
  const options = ["-Dlanguage=TypeScript", "--generate-listener", "false", "-o", ".", "--", "SumParser.g4"];
  output(process.execPath, [join(ROOT, "node_modules/antlr-ng/dist/cli/runner.js"), ...options], {
    cwd: folder,
  });
  const generated = {};
  new Function(
    "exports",
    "require",
    transform(read(folder, "SumParser.ts"), { transforms: ["typescript", "imports"] }).code,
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
});

describe("nearley", () => {
  const folder = scratch({
    "sum.ne": `@lexer lexer
sum -> sum "+" term {% ([a, , b]) => a + b %} | term {% id %}
term -> %Number {% ([token]) => token.value %} | %Open sum %Close {% ([, inner]) => inner %}`,
  });
  const compiled = output(process.execPath, [join(ROOT, "node_modules/nearley/bin/nearleyc.js"), "sum.ne"], {
    cwd: folder,
  });

  function newParser() {
    const module = { exports: {} };
    new Function("module", "lexer", compiled)(
      module,
      new (loadScanner(SUMS, { nearley: true }).NearleyLexer)(),
    );
    return new nearley.Parser(nearley.Grammar.fromCompiled(module.exports));
  }

  test("parses with it, and keeps the mode from one feed to the next", () => {
    expect(newParser().feed('1 + "a remark').feed(' + 5" (20 + 300)').results).toEqual([321]);
  });

  test("reports errors where they are", () => {
    expect(() => newParser().feed("1 +\r").feed("\n 2 ").feed(")")).toThrow("Syntax error at line 2 col 4");
  });
});
