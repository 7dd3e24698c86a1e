import { compile, scan } from "@lexgen/lexgen";
import { CLI, run, scratch } from "../../support/machine";

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join("\n");
const countsOf = ({ diagnostics }) => {
  const counts = {};
  for (const { code } of diagnostics) counts[code] = (counts[code] ?? 0) + 1;
  return counts;
};

test("the cap cuts off unused patterns, and no token that never wins", () => {
  const text = `lexicon L is patterns pragma Lex_Matching;
${times(60, (n) => `Unused${n} ::= 'u';`)}
Any ::= all {all};
${times(60, (n) => `Lost${n} ::= "x${n}";`)}
actions when Any => return; ${times(60, (n) => `when Lost${n} => return;`)} end L;`;
  const result = compile(text);
  expect(countsOf(result)).toEqual({ "unused-pattern": 50, "never-wins": 60, "too-many-messages": 1 });
  expect(result.diagnostics.at(-1)!.message).toBe(
    "only the first 50 warnings that change no token are shown, of 60",
  );
});

test("scan tells of a change of mode that it cannot follow, after any amount of other code", () => {
  const text = `lexicon L is patterns pragma Modes (A, B);
${times(61, (n) => `T${n} ::= "x${n}";`)}
actions ${times(60, (n) => `when T${n} => Count := ${n};`)}
when T60 => if X then SET_MODE (B); end if;
when others => null; end L;`;
  const notes = scan(text, "").diagnostics.filter(({ code }) => code === "not-followed");
  expect([notes.length, notes.at(-1)!.message]).toEqual([51, expect.stringContaining("its changes of mode")]);
});

describe("scan on a flex file", () => {
  const scanned = (text, input) => scan(text, input, { fileName: "x.l", aflex: { dialect: "flex" } });

  test("follows what is sure to run, through macros too", () => {
    const text = `%x IN\n%{\n#define OPEN yy_push_state(IN); yymore()\n%}\n%%\n"(" OPEN;\n<IN>"))" { yyless(yyleng - 1); yy_pop_state(); return 1; }\n. return 2;\n`;
    const { tokens, diagnostics } = scanned(text, "())");
    expect([tokens.map(({ kind, text }) => `${kind} ${text}`), diagnostics]).toEqual([
      ["Rule_7 ()", "Rule_8 )"],
      [],
    ]);
  });

  test("names every rule that it cannot follow", () => {
    const { diagnostics } = scanned(`%%\n${times(120, (n) => `a${n} input();`)}\n`, "");
    const lines = diagnostics.flatMap(({ line, message }) => [
      line,
      ...(message.match(/\d+/g) ?? []).map(Number),
    ]);
    expect(lines).toEqual(Array.from({ length: 120 }, (_, n) => n + 2));
    expect(diagnostics[0]!.message).toMatch(
      /^this rule takes text from the input with input; scan finds tokens in that/,
    );
  });
});

test("the command's last line tells of the warnings that change tokens, even after a printed lexicon", () => {
  const cwd = scratch({ "x.l": "%option noyywrap\n%%\na count++;\nb REJECT;\n" });
  const { status, stdout } = run(
    "sh",
    ["-c", '"$0" "$1" convert --dialect flex x.l 2>&1', process.execPath, CLI],
    { cwd },
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /end X;\nx.l:4:3: warning: the rule on line 4 passes[^]*x.l:3:3: warning: this code is kept/,
  );
  expect(stdout).toMatch(
    /\nlexgen: warning: the lexicon may find other tokens than x.l does: see the first warning above\n$/,
  );
});
