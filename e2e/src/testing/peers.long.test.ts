// `--against` real scanners of other makes, each written here as its users would write it.
import { join } from "node:path";
import { buildAda } from "../../support/generated";
import { lexgen, lexgenOutput, output, put, read, ROOT, scratch } from "../../support/machine";

const JSON_EXAMPLE = join(ROOT, "examples/json.lexicon");
const AGREES = { status: 0, stdout: expect.stringMatching(/^The command agrees on \d\d+ inputs/m) };
const node = (script) => `"${process.execPath}" ${script}`;

function against(spec, command, cwd, ...flags) {
  return lexgen(["test", spec, "--against", command, ...flags], {
    cwd,
    env: { NODE_PATH: join(ROOT, "node_modules") },
  });
}

const MOO = String.raw`
const lexer = require("moo").compile({
  blank: { match: /[ \t\r\n]+/, lineBreaks: true },
  Forbidden_Space: /[\v\f]/,
  Begin_Object: "{", End_Object: "}", Begin_Array: "[", End_Array: "]", Name_Separator: ":", Value_Separator: ",",
  True_Literal: "true", False_Literal: "false", Null_Literal: "null",
  Number: /-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?/,
  String_Literal: /"(?:[^"\\\0-\x1f]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/,
});
for (const { type, text } of lexer.reset(require("fs").readFileSync(0, "utf8")))
  if (type !== "blank") console.log(JSON.stringify({ kind: type, text }));`;

describe("a moo lexer, which throws at a stray character", () => {
  test("agrees with the JSON example", () => {
    const result = against(
      JSON_EXAMPLE,
      node("moo.cjs"),
      scratch({ "moo.cjs": MOO }),
      join(ROOT, "examples/inputs/json.txt"),
    );
    expect(result).toMatchObject(AGREES);
    expect(result.stdout).toMatch(/refuses \d+ of them/);
  });

  test("does not, once it takes a tab in a string", () => {
    const cwd = scratch({ "moo.cjs": MOO.replace(String.raw`\0-\x1f`, String.raw`\0-\x08\n-\x1e`) });
    const { status, stdout } = against(JSON_EXAMPLE, node("moo.cjs"), cwd, "--count", "0");
    expect(status).toBe(1);
    expect(stdout).toContain(String.raw`command: String_Literal "\"\u001f\""`);
  });
});

const PRINTER = String.raw`%option noyywrap yylineno
%{
static void show(const char *kind) {
  printf("{\"kind\":\"%s\",\"text\":\"", kind);
  for (int at = 0; at < yyleng; at++) {
    unsigned char byte = yytext[at];
    printf(byte < ' ' || byte == '"' || byte == '\\' ? "\\u%04x" : "%c", byte);
  }
  puts("\"}");
}
%}`;

const FLEX = String.raw`${PRINTER}
%%
[ \t\r\n] ;
[\v\f] show("Forbidden_Space");
"{" show("Begin_Object");
"}" show("End_Object");
"[" show("Begin_Array");
"]" show("End_Array");
":" show("Name_Separator");
"," show("Value_Separator");
true show("True_Literal");
false show("False_Literal");
null show("Null_Literal");
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)? show("Number");
\"([^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\" show("String_Literal");
[\xc0-\xff][\x80-\xbf]*|. show("UNRECOGNIZED");
%%
int main(void) { return yylex(); }
`;

function builtByFlex(text) {
  const cwd = scratch({ "x.l": text });
  output("flex", ["-o", "x.c", "x.l"], { cwd });
  output("gcc", ["-w", "-o", "x", "x.c"], { cwd });
  return cwd;
}

describe("a compiled flex scanner", () => {
  test("agrees with the JSON example, until it takes three hexadecimal digits for four", () => {
    expect(against(JSON_EXAMPLE, "./x", builtByFlex(FLEX))).toMatchObject(AGREES);
    const { status, stdout } = against(
      JSON_EXAMPLE,
      "./x",
      builtByFlex(FLEX.replace("{4}", "{3,4}")),
      "--count",
      "0",
    );
    expect(status).toBe(1);
    expect(stdout).toMatch(/command: String_Literal "\\"\\\\u\w{3}\\""/);
  });

  test("agrees with its own .l file, on every byte and in every start condition", () => {
    const cwd = builtByFlex(String.raw`${PRINTER}
%x NOTE
%%
^#.* return 1;
[a-z\xe0-\xef]+/"(" return 1;
[a-z]+ return 1;
"/*" BEGIN(NOTE);
<NOTE>"*/" { BEGIN(INITIAL); return 1; }
<NOTE>.|\n ;
.|\n return 1;
%%
int main(void) { while (yylex()) show(""); return 0; }
`);
    expect(against("x.l", "./x", cwd, "--ignore-kinds")).toMatchObject(AGREES);
  });
});

test.each(["ada2012", "interpolation"])("the %s example agrees with its own ada2012 program", (name) => {
  const [cwd, spec] = [scratch(), join(ROOT, `examples/${name}.lexicon`)];
  lexgenOutput(["generate", spec, "-t", "ada2012", "--main", "-o", "./"], { cwd });
  const main = output("sh", ["-c", "ls *_main.adb"], { cwd }).trim();
  expect(
    against(spec, buildAda(cwd, main, ["-gnat2012"]), cwd, join(ROOT, `examples/inputs/${name}.txt`)),
  ).toMatchObject(AGREES);
});

test("jison takes the first rule that matches, so a plain port of its lexer differs", () => {
  const cwd = scratch({
    "html.jisonlex": String.raw`%%
"<!--"        return "Comment_Open";
"<!"[^>]*">"  return "Declaration";
[^<]+|"<"     return "Text";
`,
    "jison.cjs": `const { readFileSync } = require("fs");
const lexer = new (require("jison-lex"))(readFileSync("html.jisonlex", "utf8")).setInput(readFileSync(0, "utf8"));
for (let kind; (kind = lexer.lex()) !== lexer.EOF; ) console.log(JSON.stringify({ kind, text: lexer.yytext }));`,
    "html.lexicon": `lexicon Html is patterns
   Comment_Open ::= "<!--";
   Declaration  ::= /<![^>]*>/;
   Text         ::= /[^<]+/ | '<';
actions when Comment_Open | Declaration | Text => return; end Html;`,
  });
  const { status, stdout } = against("html.lexicon", node("jison.cjs"), cwd);
  expect(status).toBe(1);
  expect(stdout.replace(/\d+ of \d+/, "some")).toBe(`On "<!-->"
  lexgen:  Declaration "<!-->"
           html.lexicon:3: Declaration  ::= /<![^>]*>/;
  command: Comment_Open "<!--", Text ">"

The command differs on some inputs.
`);
  put(cwd, { "html.lexicon": read(cwd, "html.lexicon").replace("*>/", "*>/ - /<!--[^]*/") });
  expect(against("html.lexicon", node("jison.cjs"), cwd)).toMatchObject(AGREES);
});
