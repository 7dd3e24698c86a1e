import { convert } from "@lexgen/convert";
import { compile, generate, scan } from "@lexgen/lexgen";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { lexgen, read, scratch } from "../../support/machine";
import { randomScanners, spellRules } from "../../support/random-rules";

const converted = (text, options = {}) => convert(text, shippedLexer, { fileName: "x.l", ...options });
const lexiconOf = (rules, options) => converted(`%%\n${rules}\n`, options).lexicon;
const placesOf = ({ diagnostics }) => diagnostics.map(({ line, code }) => `${line} ${code}`);
const textsOf = (lexicon, input) => scan(lexicon, input).tokens.map(({ kind, text }) => `${kind} ${text}`);

describe.each([
  ["records", ["31 tokens-differ", "32 tokens-differ", "18 action-not-converted", "43 code-not-converted"]],
  ["settings", ["27 tokens-differ", "27 tokens-differ", "3 code-not-converted", "22 action-not-converted"]],
])("%s.l", (name, warnings) => {
  const result = converted(read(`e2e/conversions/${name}.l`), { fileName: `${name}.l` });

  test("becomes the lexicon beside it", () => {
    expect(result.lexicon).toBe(read(`e2e/conversions/${name}.lexicon`));
  });

  test("is warned of what changes tokens, and then of other code in sum", () => {
    expect(placesOf(result)).toEqual(warnings);
  });

  test.each(["ada", "ada2012", "typescript"])("generates for %s, where only ada needs NEXT", (target) => {
    const codes = generate(result.lexicon, { target }).diagnostics.map(({ code }) => code);
    expect(codes).toEqual(target === "ada" ? ["unset-next"] : []);
  });
});

test("a letter's definition is written out in the other case of a definition, even if it comes later", () => {
  const { lexicon } = converted("A (?i:{XX})\nXX (?-i:{B})c\nB [bB]\n%%\n{A} return A;\n", {
    dialect: "flex",
  });
  expect(textsOf(lexicon, "bc BC")).toEqual(["A bc", "A BC"]);
});

test("random rules find the same tokens, under the names that they return", () => {
  const seen = [];
  for (const scanner of randomScanners(80)) {
    // Few actions, so that many rules can be merged.
    const returned = (line) => ["Even", undefined, "Even", "Odd"][line % 4];
    const text = spellRules(
      scanner,
      (line, enters) =>
        `${enters ? `ENTER (${enters}); ` : ""}${returned(line) ? `return ${returned(line)};` : "null;"}`,
    );
    const { lexicon, diagnostics } = converted(text);
    if (diagnostics.some(({ code }) => code === "empty-token")) continue;
    const original = compile(text, { fileName: "x.l", aflex: { encoding: "latin-1" } });
    const result = compile(lexicon);
    const found = (compiled, nameOf) =>
      scanner.inputs.map((input) => ({
        all: scan(compiled, input, { all: true }).tokens.map(({ end }) => end),
        yielded: scan(compiled, input).tokens.map(({ kind, start }) => `${nameOf(kind)} ${start}`),
      }));
    expect({ text, lexicon, tokens: found(result, (kind) => kind.split("_")[0]) }).toEqual({
      text,
      lexicon,
      tokens: found(original, (kind) => returned(Number(kind.split("_")[1]))),
    });
    seen.push(lexicon);
  }
  expect(seen.length).toBeGreaterThan(70);
  for (const form of [/Lex_Matching/, /Line_Ends/, /Ignore_Case/, /SET_MODE/, /Even_\w+ +::=/, / # /])
    expect(new Set(seen.map((lexicon) => form.test(lexicon))).size).toBe(2);
});

test.each([
  ["if return K;\n[a-z]+ return N;", false],
  ["[a-z]+ return N;\nif return K;", true],
  ["a/b return A;\nc+ return C;", false],
  ["a/b return A;\n[a-c]+ return C;", true],
])("Lex_Matching stands only where it changes something: %j", (rules, isNeeded) => {
  expect(lexiconOf(rules).includes("Lex_Matching")).toBe(isNeeded);
});

test.each([
  [".|\\n null;", false],
  ["^a return A;\n.|\\n null;", true],
  ["\\n return Line;", true],
])("Line_Ends stands only where it changes something: %j", (rules, isNeeded) => {
  expect(lexiconOf(rules).includes("Line_Ends")).toBe(isNeeded);
});

test("-i ignores the case of ASCII letters alone", () => {
  const lexicon = lexiconOf("end return Stop;\né return Accent;", { ignoreCase: true });
  expect(textsOf(lexicon, "EnD É é")).toEqual(["Stop EnD", "Accent é"]);
});

test("a definition can be used both with and without regard to case", () => {
  const { lexicon } = converted("UNIT km\n%%\n{UNIT} return EXACT;\n(?i:{UNIT}) return LOOSE;\n", {
    dialect: "flex",
  });
  expect(textsOf(lexicon, "km Km")).toEqual(["EXACT km", "LOOSE Km"]);
});

test("a class of every byte beyond ASCII takes every character beyond it", () => {
  expect(textsOf(lexiconOf("[a-z\\200-\\377]+ return Word;"), "né€😀 a")).toEqual(["Word né€😀", "Word a"]);
  expect(placesOf(converted("%%\n[\\300-\\337] null;\n"))).toEqual(["2 bytes-as-characters"]);
});

test("a rule that can make an empty token is pointed out", () => {
  expect(placesOf(converted("%x B\n%%\na*/b ENTER (B);\n"))).toEqual(["3 empty-token"]);
});

test("flex's stack of start conditions becomes the stack of modes", () => {
  const rules = '<*>"(" yy_push_state(IN);\n<IN>")" yy_pop_state();\n[a-z] return WORD;';
  expect(textsOf(converted(`%x IN\n%%\n${rules}\n`, { dialect: "flex" }).lexicon, "a(b(c)d)e")).toEqual([
    "WORD a",
    "WORD e",
  ]);
});

test("names that Ada or a lexicon would refuse are mended", () => {
  const text = "%x all\nend-  a\nEND_  b\n%%\n{end-}{END_} return End_Of_Line;\n<all>if return others;\n";
  const { lexicon } = converted(text, { fileName: "2-é.l", dialect: "flex" });
  expect(lexicon.match(/\w+(?= +::=| is$)/gm)).toEqual([
    "Scanner_2_E",
    "end_Word",
    "END_Pattern",
    "End_Of_Line_Word",
    "others_Word",
  ]);
  expect(generate(lexicon, { target: "ada2012" }).diagnostics).toEqual([]);
});

test.each(["%unit", "%u"])("%s names the lexicon, and is no code that is lost", (directive) => {
  const { lexicon, diagnostics } = converted(`${directive} Words\n%%\na return A;\n`);
  expect([lexicon, diagnostics]).toEqual([expect.stringContaining("lexicon Words is"), []]);
});

test.each([
  ["flex", "Foo", "FOO", 2],
  ["flex", "'a'", "'A'", 2],
  ["flex", "'+'", "Plus", 2],
  ["aflex", "'a'", "'A'", 2],
  ["aflex", "Foo", "FOO", 1],
])("in a file of %s, the results %s and %s are %i kinds", (dialect, one, other, count) => {
  const kindsOf = (rules, input) =>
    new Set(
      scan(converted(`%x S\n%%\n${rules}\n`, { dialect }).lexicon, input).tokens.map(({ kind }) => kind),
    );
  expect(kindsOf(`x return ${one};\ny return ${other};`, "xy").size).toBe(count);
  const enter = dialect === "flex" ? "BEGIN (S);" : "ENTER (S);";
  expect(kindsOf(`x { ${enter} return ${one}; }\n<S><<EOF>> return ${other};`, "x").size).toBe(count);
});

test("no text of the file can leave its comment", () => {
  const text = "/* a\fB ::= 'b';\v\x1b[2J\u202e */\n%%\na { f();\fend X; return A; }\n%%\n\fend;";
  const { lexicon } = converted(text, { fileName: "x\nwhen.l", dialect: "flex" });
  expect(lexicon).not.toMatch(/[\0-\t\v-\x1f\u202e]/);
  expect(textsOf(lexicon, "ab")).toEqual(["A a"]);
  expect(lexicon).toMatch(/-- B ::= 'b';[^]*-- end X;/);
});

test("faults and limits are told at their place in the file", () => {
  const faulty = converted("%%\n{NAME} null;\n");
  expect([faulty.lexicon, placesOf(faulty)]).toEqual([undefined, ["2 undefined-name"]]);
  const large = converted("%%\nx null;\n[ab]*a[ab]{12} null;\n", { maxStates: 100 });
  expect([large.lexicon, placesOf(large)]).toEqual([undefined, ["3 limit"]]);
});

test("the command writes a lexicon once, and nothing for a faulty file", () => {
  const cwd = scratch({ "x.l": "%%\nif return K;\n", "bad.l": "%%\n( null;\n" });
  expect(lexgen(["convert", "x.l", "-o", "x.lexicon"], { cwd })).toMatchObject({ status: 0, stdout: "" });
  expect(lexgen(["convert", "-i", "x.l", "-o", "x.lexicon"], { cwd }).stderr).toContain("--force");
  expect(read(cwd, "x.lexicon")).toBe(lexiconOf("if return K;"));
  expect(lexgen(["convert", "bad.l", "-o", "bad.lexicon"], { cwd }).status).toBe(1);
  expect(existsSync(join(cwd, "bad.lexicon"))).toBe(false);
});
