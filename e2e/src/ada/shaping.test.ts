// What is particular to pragma Shape_Tokens in the `ada` target. The conformance cases hold the rest.
import { generate } from "@lexgen/lexgen";
import { buildAdaScanners, REPORT } from "../../support/ada-target";
import { buildAda, checkAda, generateInto } from "../../support/generated";
import { output, scratch } from "../../support/machine";

const lexicon = (actions, declarations = "") => `lexicon L is ${declarations}
patterns pragma Shape_Tokens (K); A ::= 'a' {'a'}; B ::= 'b'; actions ${actions} end L;`;
const OTHERS = "when B => null; when others => null;";

describe.each(["latin-1", "utf-8"])("in %s", (encoding) => {
  let scanners;
  const scanned = (index, input) => scanners[index](input).map(({ kind, text, line }) => [kind, text, line]);
  beforeAll(() => {
    const lexicons = [
      lexicon(
        `when A => HALVE; ${REPORT} return;
         when B => if START_OF_LINE then KEEP_TEXT; else SET_KIND (KIND => CUR_PATTERN); ${REPORT} return; end if;
         when END_OF_LINE => ${REPORT} return;
         when others => SET_KIND (END_OF_LINE); ${REPORT} return;`,
        `procedure HALVE is begin
           if CURRENT_SYMBOL'LENGTH > 2 then SHORTEN_TO (CURRENT_SYMBOL'LENGTH / 2); SET_KIND (K); end if;
         end HALVE;`,
      ),
      lexicon("when A => return; when B => SHORTEN_TO (0); when END_OF_LINE | UNRECOGNIZED => KEEP_TEXT;"),
      lexicon(
        `when A => if TRIES < 20_000 then TRIES := TRIES+1; SHORTEN_TO (0); else TRIES := 0; return; end if; ${OTHERS}`,
        "TRIES: NATURAL := 0;",
      ),
    ];
    scanners = buildAdaScanners(lexicons, { encoding, options: { bufferSize: 8 }, flags: ["-gnatp"] });
  });

  test("copied code shapes under a condition, and only a line end by itself has no text", () => {
    expect(scanned(0, "aaaab?\r\nbb\r\nba")).toEqual([
      ["K", "aa", 1],
      ["A", "aa", 1],
      ["B", "b", 1],
      ["END_OF_LINE", "?", 1],
      ["END_OF_LINE", "", 1],
      ["END_OF_LINE", "bb\r\n", 2],
      ["A", "ba", 3],
    ]);
  });

  test("kept text may fill the buffer, and beyond it raises CONSTRAINT_ERROR without checks", () => {
    expect(scanned(1, "???\r\n??a???????a")).toEqual([
      ["A", "???\r\n??a", 1],
      ["A", "???????a", 2],
    ]);
    for (const input of ["????????a", "?????????", "???????\r\n"])
      expect(() => scanned(1, input)).toThrow("CONSTRAINT_ERROR");
  });

  test("NEVER_ADVANCES is raised only past the limit", () => {
    expect(() => scanned(1, "ab")).toThrow("NEVER_ADVANCES");
    expect(scanned(2, "a a")).toHaveLength(2);
  });
});

describe("a generic package that restarts", () => {
  const GENERIC = `generic
  type TOKEN is range <>;
  with procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE);
lexicon L is patterns pragma Modes (Code, Inside); pragma Shape_Tokens (String);
  Open ::= '<'; Close ::= '>'; Peek ::= '?';
actions
  when Open => KEEP_TEXT; PUSH_MODE (Inside);
  when Close in Inside => SET_KIND (String); POP_MODE; NEXT := TOKEN(CURRENT_SYMBOL'LENGTH); return;
  when Peek in all => KEEP_TEXT; NEXT := TOKEN(CUR_LINE_NUM); return;
  when END_OF_LINE | UNRECOGNIZED in Inside => KEEP_TEXT;
  when others => null;
end L;`;
  const MAIN = `with L; with TEXT_IO;
procedure MAIN is
  procedure GET(EOS: out BOOLEAN; NEXT: out CHARACTER; MORE: in BOOLEAN := TRUE) is
  begin
    EOS := not MORE or TEXT_IO.END_OF_FILE;
    NEXT := ' ';
    if not EOS then TEXT_IO.GET(NEXT); end if;
    if NEXT = '/' then NEXT := ASCII.LF; end if;
  end GET;
  package SCANNER is new L(INTEGER, GET);
  EOS: BOOLEAN;
  NEXT: INTEGER;
begin
  loop
    SCANNER.ADVANCE(EOS, NEXT);
    exit when EOS;
    TEXT_IO.PUT(INTEGER'IMAGE(NEXT));
    if NEXT = 3 then SCANNER.RESTART_SCANNER; end if;
  end loop;
end MAIN;`;
  let run;
  beforeAll(() => {
    const folder = scratch({ "main.adb": MAIN });
    generateInto(folder, GENERIC, { encoding: "utf-8", options: { restart: true, bufferSize: 20_000_000 } });
    checkAda(folder, ["l.adb"], ["-gnat83"]);
    // The instance, and so its buffer, lies on the stack.
    const program = buildAda(folder, "main.adb");
    run = (input) => output("sh", ["-c", 'ulimit -s 65536 && exec "$0"', program], { input }).trim();
  });

  test("forgets kept text, its lines and its mode", () => {
    expect(run("//<a/b?\ufeff?<xyz>")).toBe("3 1 6");
  });

  // Moving or counting the kept text again for each piece would take 5e13 steps, and never end.
  test("keeps ten million pieces", () => {
    expect(run(`<${"a/".repeat(5_000_000)}>?`)).toBe("10000002 5000001");
  });
});

test("a subunit that shapes compiles in every edition", () => {
  const folder = scratch({
    "parent.adb": `procedure PARENT is
  type TOKEN is (ONE);
  DONE: BOOLEAN;
  FOUND: TOKEN;
  package L is procedure ADVANCE(EOS: out BOOLEAN; NEXT: out TOKEN; MORE: in BOOLEAN := TRUE); end L;
  procedure GET_CHARACTER(EOS: out BOOLEAN; NEXT: out CHARACTER) is begin EOS := TRUE; NEXT := ' '; end;
  package body L is separate;
begin
  loop L.ADVANCE(DONE, FOUND); exit when DONE or else FOUND = ONE; end loop;
end PARENT;`,
  });
  const actions = `when A => SHORTEN_TO (1); KEEP_TEXT; when END_OF_INPUT => SET_KIND (K); NEXT := ONE; return; ${OTHERS}`;
  expect(generateInto(folder, `separate (PARENT) ${lexicon(actions)}`, {})).toEqual(["parent-l.adb"]);
  checkAda(folder, ["parent.adb"]);
});

describe("diagnostics", () => {
  const codes = (text, options) => generate(text, options).diagnostics.map(({ code }) => code);
  const inAction = (statements) => codes(lexicon(`when A => ${statements} ${OTHERS}`));

  test("INSERT_TOKEN is an error wherever it is called", () => {
    expect(inAction("INSERT_TOKEN (K);")).toEqual(["no-insert-token"]);
    expect(inAction("if F then Insert_Token (K); end if; Queue.Insert_Token (K);")).toEqual([
      "no-insert-token",
    ]);
    const own = "procedure P is begin INSERT_TOKEN (K); end;";
    expect(codes(lexicon(`when A => P; ${OTHERS}`, own))).toEqual(["no-insert-token"]);
  });

  test.each([
    ["NEXT := F; SET_KIND (K); return;", true],
    ["NEXT := F; if G then SHORTEN_TO (1); end if; return;", true],
    ["if G then NEXT := F; end if; SHORTEN_TO (1); return;", true],
    ["NEXT := F; if G then return; else SET_KIND (K); end if; return;", true],
    ["NEXT := F; declare procedure P is begin G; return; end; begin SET_KIND (K); end;", true],
    ["Item.Next := F; SET_KIND (K);", false],
    ["if G then NEXT := F; begin return; end; end if; SHORTEN_TO (1);", false],
    ["SET_KIND (K); NEXT := F; KEEP_TEXT; return;", false],
    ["NEXT := F; SET_KIND (K); NEXT := F; return;", false],
    ["if G then NEXT := F; return; end if; SHORTEN_TO (1);", false],
    ["if G then NEXT := F; else SET_KIND (K); NEXT := F; end if; return;", false],
  ])("NEXT is too early in `%s`: %s", (statements, isEarly) => {
    expect(inAction(statements)).toEqual(isEarly ? ["shaped-too-late"] : []);
  });

  test("a declared kind is checked as the name of a pattern is", () => {
    const named = (name) => codes(lexicon(`when A => null; ${OTHERS}`).replace("(K)", `(${name})`));
    expect([named("Größe"), named("Until")]).toEqual([["reserved-name"], ["renamed"]]);
  });
});
