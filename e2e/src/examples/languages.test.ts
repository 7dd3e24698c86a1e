// The Python, JavaScript and Lua examples, on the corners of their languages.
import { acornRows, pythonRows, rowsOf } from "../../support/examples/peers";
import { loadScanner } from "../../support/generated";
import { read } from "../../support/machine";

const load = (name) => loadScanner(read("examples", `${name}.lexicon`));
const sample = (name) => read("examples/inputs", `${name}.txt`);
const placed = (tokens) =>
  tokens.map(({ kind, line, column, text }) => `${line}:${column} ${kind} ${text}`.trim());
const kinds = (tokens) => tokens.map(({ kind }) => kind).join(" ");

describe("Python", () => {
  const { tokenize } = load("python");

  test("agrees with tokenize", () => {
    const texts = [
      sample("python"),
      "",
      "if a:\n\tb\n\tif c:\n\t\td\n  # less\n\n\f\ne\n",
      "if a:\r\n  b = (1,\r\n# c\r\n\r\n2)\r\n  \f  c \\\r\nd\r\n",
      "0 0_0 1_0 0x_fF 0O17 0b1_0 1. .5 1.5e-3J 09.5 09j 1E5 1if x else 2\n",
      `rB'\\'' u"a\\\nb" '''a''b'\n''' """\\"""" '' "" F'{x!r:>{w}}' bar'x'\n`,
      "größe->a**=b//=c>>=d!=e:=f...g@=h<=[~i];{}\n'😀' + 𝐱\n",
    ];
    expect(texts.map((text) => rowsOf(tokenize(text)))).toEqual(pythonRows(texts));
  });

  test.each([
    ["if a:\n  b", ["2:3 NAME b", "2:4 NEWLINE", "2:4 DEDENT", "2:4 ENDMARKER"]],
    ["a # b", ["1:3 COMMENT # b", "1:6 NEWLINE", "1:6 ENDMARKER"]],
    ["a\n# b", ["2:1 COMMENT # b", "2:4 NL", "2:4 ENDMARKER"]],
    ["a\n  ", ["1:2 NEWLINE", "2:3 ENDMARKER"]],
    ["a\rb\r", ["2:1 NAME b", "2:2 NEWLINE", "3:1 ENDMARKER"]],
    ["a = 'b\nc\n", ["1:5 Unclosed_String 'b", "1:7 NEWLINE", "2:1 NAME c", "2:2 NEWLINE", "3:1 ENDMARKER"]],
    ['a = r"""b\n""', ['1:5 Unclosed_String r"""b\n""', "2:3 NEWLINE", "2:3 ENDMARKER"]],
    ["(a\n", ["1:3 NL", "2:1 Unexpected_End", "2:1 ENDMARKER"]],
    ["a \\\n", ["1:3 Unexpected_End \\", "2:1 NEWLINE", "2:1 ENDMARKER"]],
    [") $\n", ["1:1 OP )", "1:3 UNRECOGNIZED $", "1:4 NEWLINE", "2:1 ENDMARKER"]],
  ])("ends %j", (text, last) => {
    expect(placed(tokenize(text)).slice(-last.length)).toEqual(last);
  });

  test("takes a tab to the next multiple of eight", () => {
    expect(kinds(tokenize("a\n  \tb\n        c\n"))).toBe(
      "NAME NEWLINE INDENT NAME NEWLINE NAME NEWLINE DEDENT ENDMARKER",
    );
  });

  test("reports a bad dedent once, and still closes each block", () => {
    const tokens = tokenize("a\n    b\n      c\n  d\n  e\nf\n").filter(({ kind }) => /dent/i.test(kind));
    expect(placed(tokens)).toEqual([
      "2:1 INDENT",
      "3:1 INDENT",
      "4:3 DEDENT",
      "4:3 Bad_Dedent",
      "6:1 DEDENT",
    ]);
  });
});

describe("JavaScript", () => {
  const { tokenize, Scanner } = load("javascript");

  test.each([
    sample("javascript"),
    "a / b / c; a[0] /= 2 / 1; (a) / 2 / 1; a++ / 2 / 1; this / 2 / 1; `a` / 2 / 1; /a/ / 2 / 1",
    "x = {} / 2 / 1; {} /a/; if (f(a)) /=/.b; else /[/\\]]/; ++/a/.b; a: {} /b/; x = () => {}\n/a/",
    "a.if(b) / 2 / 1; a?. /* */\nreturn / 2 / 1; a?.[b] / 2 / 1; a?.5:1; ({ if: 1, for() {} }) / 2 / 1",
    "for await (a of /b/) /c/; of / 2 / 1; await /a/; function* f() { yield /a/; return /b/ } /c/",
    "`${`${{ a: `}` }}`}$\\${$$`; f`\\u{`; ``; `$`; `a\r\n${/}/}`",
    "0, 0n, 1_0.0_1e+1_0, .5, 5., 0XaF_0n, 0o7, 0b1, 1..a, 017.a, 089.5",
    "\\u0061b + a\\u{1d431} + 𝐱 + ℘ + a\u200d + $_ + i\\u0066x",
    "a\u2028b\u2029'\u2028\\\r\n'\rc /*\r\n*/\v\f\u00a0\ufeffd // e\u2028f",
    "a >>>= b ** c; a ??= b; a &&= b !== c; f(...a)",
  ])("agrees with acorn on %j", (text) => {
    expect(rowsOf(tokenize(text))).toEqual(acornRows(text));
  });

  test.each([
    ["a 'b\nc", ["1:3 Unclosed_String 'b", "2:1 Name c"]],
    ["a /* b\n*", ["1:3 Unclosed_Comment /* b\n*"]],
    ["a=/[b/\nc", ["1:2 Punctuator =", "1:3 Unclosed_Expression /[b/", "2:1 Name c"]],
    ["a`b\n$", ["1:2 Backtick `", "1:3 Unclosed_Template b\n$"]],
    ["a\n#!}", ["2:1 UNRECOGNIZED #", "2:2 Punctuator !", "2:3 Punctuator }"]],
  ])("shows the fault in %j", (text, rest) => {
    expect(placed(tokenize(text)).slice(1)).toEqual(rest);
  });

  test("takes an `of` that follows an operand for that of a loop, as acorn does", () => {
    expect(kinds(tokenize("a\nof /b/"))).toBe("Name Name Regular_Expression");
  });

  // docs/examples.md lists these.
  test.each([
    ["x = function () {} / a / 1", "Operator"],
    ["x = class {} / a", "Operator"],
    ["x = a ? b : {} / a / 1", "Operator"],
    ["var yield; yield / a / 1", "Operator"],
    ["var a\n/b/.c / 2", "Operand"],
    ["import 'a'\n/b/.c / 2", "Operand"],
    ["a\n++/b/.c / 2", "Operand"],
    ["function f() { return\n{}\n/b/.c / 2 }", "Operand"],
  ])("guesses wrong in %j, and rescans as %s", (text, mode) => {
    expect(rowsOf(tokenize(text))).not.toEqual(acornRows(text));
    const scanner = new Scanner(text);
    const tokens = [];
    while (scanner.advance()) {
      if (scanner.start === text.indexOf("/")) {
        scanner.rescan(mode);
        scanner.mode = mode === "Operand" ? "Operator" : "Operand";
      }
      tokens.push(scanner.token());
    }
    expect(rowsOf(tokens)).toEqual(acornRows(text));
  });
});

describe("Lua", () => {
  const { tokenize } = load("lua");

  test("closes a long bracket only at its own level, and reports an unclosed one where it opens", () => {
    expect(placed(tokenize(sample("lua")))).toEqual([
      ...["2:12 Keyword local", "2:18 Name page", "2:23 Operator =", "2:25 String [==[\na[b[1]] ]=] ]==]"],
      ...["4:1 Name print", "4:6 Operator (", "4:7 Operator #", "4:8 Name page", "4:13 Operator //"],
      ...["4:16 Number 0x.8p1", "4:22 Operator ,", "4:24 Unclosed_String [[never\nclosed ]=]"],
    ]);
  });

  test.each([
    ["[[]=]]]", ["1:1 String [[]=]]", "1:7 Operator ]"]],
    ["[=[]]=] [[]]", ["1:1 String [=[]]=]", "1:9 String [[]]"]],
    ["--[==[ ]] \r\n]==]a --[=b\nc", ["2:5 Name a", "3:1 Name c"]],
    ["a\n --[=[ ]]\n", ["1:1 Name a", "2:2 Unclosed_Comment --[=[ ]]"]],
    ["#!/bin/lua\n#a\f\vb", ["2:1 Operator #", "2:2 Name a", "2:5 Name b"]],
    ["'a\\z\n  b' 'c\nd", ["1:1 String 'a\\z\n  b'", "2:6 Unclosed_String 'c", "3:1 Name d"]],
  ])("scans %j", (text, expected) => {
    expect(placed(tokenize(text))).toEqual(expected);
  });

  test("takes any level", () => {
    const level = "=".repeat(5000);
    expect(kinds(tokenize(`[${level}[ ]${level}=] ]${level.slice(1)}] ]${level}] a`))).toBe("String Name");
  });

  test.each([
    ["Number", "3 3. .5 3.1E-2 0xA 0Xa.8P+1 0x1e"],
    ["Malformed_Number", "1..2 3x 0x 1e+ 0x1p 1.2.3"],
    ["String", String.raw`'\255' '\0256' "\x4F\"" '\u{07FFFFFFF}' '\\256'`],
    ["Malformed_String", String.raw`'\256' '\q' "\x4" '\u{80000000}' '\u{100000000}' '\u{}'`],
  ])("knows a %s", (kind, text) => {
    expect(tokenize(text).map((token) => [token.kind, token.text])).toEqual(
      text.split(" ").map((word) => [kind, word]),
    );
  });
});
