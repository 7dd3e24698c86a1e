import { scan } from "@lexgen/lexgen";
import { buildAdaScanners } from "../../support/ada-target";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { buildAda, buildAdaPrograms, generateInto } from "../../support/generated";
import { jsonLines, lexgen, output, read, run, scratch } from "../../support/machine";

const lexicon = (patterns, actions) =>
  `lexicon Test is patterns ${patterns} actions ${actions} when others => return; end;`;
const WORDS = lexicon("Word ::= 'a' {'a'};", "when Word | END_OF_LINE => return;");
const NESTING = lexicon("pragma Modes (Only); Open ::= '(';", "when Open => PUSH_MODE (Only);");
const ANY = lexicon("Text ::= '<' ... '>';", "when Text => return;");
const MALFORMED = Buffer.from([
  0x3c, 0xc3, 0x3e, 0xc0, 0x80, 0xed, 0xa0, 0x80, 0xf4, 0x90, 0x80, 0x80, 0xc3, 0xa9, 0xe2, 0x82,
]);

describe("ada", () => {
  test("a token may fill the buffer; a longer one raises CONSTRAINT_ERROR even with checks suppressed", () => {
    for (const [options, size] of [
      [{}, 65_536],
      [{ bufferSize: 100 }, 100],
    ]) {
      const [scanner] = buildAdaScanners([WORDS], { options, flags: ["-gnatp", "-O2"] });
      expect(scanner(`${"a".repeat(size)}b`).map(({ text }) => text.length)).toEqual([size, 1]);
      expect(() => scanner("a".repeat(size + 1))).toThrow("CONSTRAINT_ERROR");
    }
  });

  test("reads nothing past a line end that it does not need", () => {
    const [words, last, taken] = buildAdaScanners([
      WORDS,
      lexicon("Last ::= 'a' {'a'} # END_OF_LINE;", "when Last | END_OF_LINE => return;"),
      lexicon("Line ::= 'a' ASCII.LF;", "when Line => return;"),
    ]);
    const reads = (tokens) => tokens.map(({ charactersRead }) => charactersRead);
    expect(reads(words("aa\ra\r\na\n"))).toEqual([3, 3, 5, 5, 8, 8]);
    expect(reads(last("aa\ra\n"))).toEqual([3, 3, 5, 5]);
    expect(reads(taken("a\na\n"))).toEqual([2, 4]);
  });

  test("the mode stack has a limit", () => {
    const [scanner] = buildAdaScanners([NESTING]);
    expect(scanner("(".repeat(10_000))).toEqual([]);
    expect(() => scanner("(".repeat(10_001))).toThrow("MODE_STACK_OVERFLOW");
  });
});

test("in UTF-8, a malformed byte is one UNRECOGNIZED", () => {
  const expected = ["<", "\ufffd", ">", ...Array(9).fill("\ufffd"), "é", "\ufffd", "\ufffd"].map((text) => ({
    kind: "UNRECOGNIZED",
    text,
  }));
  expect(buildAdaScanners([ANY], { encoding: "utf-8" })[0](MALFORMED)).toMatchObject(expected);
  const [scanner] = buildAda2012Scanners([ANY]);
  for (const most of [0, 1, 2]) expect(scanner([MALFORMED], most)[0]).toMatchObject(expected);
});

describe("ada2012", () => {
  const [words, nesting] = buildAda2012Scanners([WORDS, NESTING], { flags: ["-O2", "-gnatn"] });

  test("a token from a stream has no limit on its length", () => {
    expect(words([`b${"a".repeat(3_000_000)}\n`], 1000)[0].map(({ start, end }) => [start, end])).toEqual([
      [0, 1],
      [1, 3_000_001],
      [3_000_001, 3_000_002],
    ]);
  });

  test.each([0, 1, 2, 50])("passes over a leading byte-order mark (reading %i at a time)", (most) => {
    expect(words(["\ufeffa\ufeff"], most)[0]).toMatchObject([
      { kind: "Word", column: 1, start: 3 },
      { kind: "UNRECOGNIZED", text: "\ufeff" },
    ]);
  });

  test("the mode stack has a limit", () => {
    expect(nesting(["(".repeat(10_000)])).toEqual([[]]);
    expect(() => nesting(["(".repeat(10_001)])).toThrow("line 1: the mode stack is limited to 10000 modes");
  });

  test.each([
    ["utf-8", false],
    ["utf-8", true],
    ["latin-1", false],
    ["latin-1", true],
  ])("long runs end in the right place (%s; without SSE2: %s)", (encoding, withoutSse2) => {
    const runs = lexicon(
      `Name ::= Letter {['_'] Letter}; Letter ::= 'a' .. 'z' | 'A' .. 'Z' | 'à' .. 'ö'; Blank ::= ' ' {' '}; Text ::= '"' {all - '"'} '"';`,
      "when Name | Blank | Text => return;",
    );
    const ends = [..."@[`{_ß÷\0\x7f\x80ÿ", "__", "_é", "\r\n"];
    const inputs = Array.from({ length: 36 }, (_, length) =>
      ends
        .map(
          (end) =>
            `${"aZ_é".repeat(9).slice(0, length)}${"z".repeat(length)}${end}${" ".repeat(length)}"${"x\n".repeat(length)}${end}"`,
        )
        .join(""),
    );
    const [scanner] = buildAda2012Scanners([runs], { encoding, withoutSse2, flags: ["-O2"] });
    const view = (tokens) => tokens.map(({ kind, text, line }) => [kind, text, line]);
    expect(scanner(inputs).map(view)).toEqual(inputs.map((input) => view(scan(runs, input).tokens)));
  });

  test("scanners share no state, and the caller may set the mode", () => {
    const folder = scratch({
      "two.adb": `with Ada.Text_IO; with Test; use Test;
procedure Two is
   Sample : aliased constant String := "aa";
   First, Second : Scanner;
   Item : Token;
   procedure Show (Source : in out Scanner) is
   begin
      Ada.Text_IO.Put (if Next (Source, Item) then Name (Item.Kind) & ":" & Text (Source, Item) & " " else "done ");
   end Show;
begin
   Open (First, Sample'Access);
   Open (Second, Sample'Access);
   Set_Mode (Second, Modes.Greedy);
   Show (First); Show (Second); Show (First); Show (Second);
end Two;`,
    });
    generateInto(
      folder,
      lexicon(
        `pragma Modes (Shy, Greedy); One ::= 'a'; Both ::= "aa";`,
        "when One => return; when Both in Greedy => return;",
      ),
      { target: "ada2012" },
    );
    expect(output(buildAda(folder, "two.adb"), [])).toBe("One:a Both:aa One:a done \n");
  });

  describe("--main", () => {
    const folder = scratch({ "in.json": '{"a\\n": [1, true]}\r\n\t\x01\x7f\b "unclosed' });
    lexgen(["generate", "examples/json.lexicon", "-t", "ada2012", "--main", "-o", folder]);
    const main = buildAda(folder, "json_lexer_main.adb");

    test("prints what scan prints, for a file or standard input", () => {
      const { stdout } = lexgen(["scan", "examples/json.lexicon", `${folder}/in.json`, "--format", "json"]);
      expect(jsonLines(stdout)).toHaveLength(21);
      expect(output(main, ["in.json"], { cwd: folder })).toBe(stdout);
      expect(output(main, [], { input: read(folder, "in.json") })).toBe(stdout);
      expect(output(main, ["--count", "in.json"], { cwd: folder })).toBe("21\n");
    });

    test("prints valid JSON whatever the bytes", () => {
      const input = Buffer.concat([Buffer.from('"é\u0085€"'), Buffer.from([0xff])]);
      expect(jsonLines(output(main, [], { input })).map(({ text, end }) => [text, end])).toEqual([
        ['"é\u0085€"', 9],
        ["\ufffd", 10],
      ]);
    });

    test("ends cleanly when the file is missing", () => {
      expect(run(main, ["nowhere"])).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringContaining("nowhere"),
      });
    });
  });

  describe("a lexicon may be called", () => {
    const names = ["String", "Token", "Next", "Standard", "Lexer", "Kinds", "Word", "Index", "constructor"];
    const folder = scratch({ "in.txt": "aa?" });
    let programs;
    beforeAll(() => {
      const options = { target: "ada2012", options: { main: true } };
      const mains = names.map((name) => generateInto(folder, WORDS.replace("Test", name), options)[2]);
      programs = buildAdaPrograms(folder, mains);
    });

    test.each(names)("%s", (name) => {
      expect(jsonLines(programs[names.indexOf(name)](["in.txt"], { cwd: folder }))).toEqual(
        scan(WORDS, "aa?").tokens,
      );
    });
  });
});
