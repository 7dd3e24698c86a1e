import { scan } from "@lexgen/lexgen";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { buildAdaScanners } from "../../support/ada-target";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { buildAda, generateInto } from "../../support/generated";
import { jsonLines, output, put, read, run, scratch } from "../../support/machine";

const lexicon = (more = "") => `lexicon Piped is patterns
  Semi ::= ';'; Arrow ::= "=>" | '→'; Hash ::= ^ '#'; Word ::= 'a' {'a'}; Text ::= '"' ... '"' ${more};
  actions when Semi | Arrow | Hash | Word | Text | END_OF_LINE => return; when others => return; end;`;
/** Too large for one subprogram. */
const SPLIT = lexicon("| '@' 'x' * 750 | '+' | '-' | '*'");

describe("ada", () => {
  let scanner;
  beforeAll(() => ([scanner] = buildAdaScanners([lexicon()], { encoding: "utf-8" })));

  test("reads nothing after a token that nothing can extend", () => {
    expect(scanner(';=>"x"→?a;').map(({ charactersRead }) => charactersRead)).toEqual([
      1, 3, 6, 9, 10, 12, 12,
    ]);
  });

  test("passes over a byte-order mark, but only at the start", () => {
    const found = (input) => scanner(input).map(({ kind, text, line }) => [kind, text, line]);
    expect(found("\ufeff#\n\ufeff")).toEqual([
      ["HASH", "#", 1],
      ["END_OF_LINE", "", 1],
      ["UNRECOGNIZED", "\ufeff", 2],
    ]);
    expect(found("\ufeff")).toEqual([]);
    expect(found("\ufeff\ufeff")).toEqual([["UNRECOGNIZED", "\ufeff", 1]]);
    expect(found("\ufefe")).toEqual([["UNRECOGNIZED", "\ufefe", 1]]);
  });
});

describe.each([
  ["plain", lexicon(), false],
  ["in parts", SPLIT, false],
  ["portable", lexicon(), true],
])("ada2012 --main, %s", (name, source, portable) => {
  const folder = scratch();
  let program;
  beforeAll(() => {
    generateInto(folder, source, { target: "ada2012", options: { main: true, portable } });
    if (portable) put(folder, { "gnat.adc": "pragma Profile (No_Implementation_Extensions);" });
    program = buildAda(folder, "piped_main.adb");
    expect(read(folder, "piped.adb").includes("Match_Part")).toBe(source === SPLIT);
  });

  test("prints each token before it waits for more", async () => {
    const child = spawn(program, [], { timeout: 60_000 });
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const answers = async (input, ...texts) => {
      child.stdin.write(input);
      for (const text of texts) expect(JSON.parse((await lines.next()).value).text).toBe(text);
    };
    try {
      await answers(";", ";");
      await answers("=>", "=>");
      await answers("→", "→");
      await answers("?", "?");
      await answers("aa\n", "aa", "\n");
      await answers("a\r", "a");
      await answers("\n", "\r\n");
      // A portable program gets a pipe byte by byte, which is too many pieces for a token of this length.
      const long = `"${"x".repeat(portable ? 1000 : 3000)}`;
      await answers(`;${long}`, ";");
      await answers('"', `${long}"`);
    } finally {
      child.stdin.end();
    }
    expect(await once(child, "close")).toEqual([0, null]);
  });

  test("reads a file, and reports one that it cannot", () => {
    const input = 'aa "\r\n" ;\r\n#=>'.repeat(10_000);
    put(folder, { input });
    expect(jsonLines(output(program, ["input"], { cwd: folder }))).toEqual(scan(source, input).tokens);
    for (const path of ["missing", "."]) expect(run(program, [path], { cwd: folder }).status).toBe(2);
  });
});

test("beside a user's own `next`, a stream still keeps CR LF together", () => {
  const own = read("libs/emit-ada/templates/ada2012/next.hbs").replace(
    /if \(P = Limit or else .*/,
    "if P = Limit",
  );
  expect(own).not.toContain("Start + 1 = Limit");
  const [scanner] = buildAda2012Scanners([lexicon()], { templates: { next: own } });
  expect(scanner(["a\r\na"], 1)[0].map(({ text }) => text)).toEqual(["a", "\r\n", "a"]);
});

test.each([false, true])(
  "--main shows each malformed byte of kept text as U+FFFD (portable: %s)",
  (portable) => {
    const cwd = scratch();
    const source = `lexicon Kept is patterns pragma Shape_Tokens; Semi ::= ';';
    actions when Semi | END_OF_INPUT => return; when others => KEEP_TEXT; end;`;
    generateInto(cwd, source, { target: "ada2012", options: { main: true, portable } });
    const malformed = [
      "c2",
      "ff",
      "80",
      "c080",
      "e282",
      "e09fbf",
      "eda080",
      "f08fbfbf",
      "f09f98",
      "f4908080",
    ];
    const whole = "\u0080é\u0800\ud7ff\u{10000}\u{10ffff}";
    const tokens = malformed.flatMap((hex) => {
      const bytes = Buffer.from(hex, "hex");
      const shown = "\ufffd".repeat(bytes.length);
      return [
        { bytes: [Buffer.from("a"), bytes, Buffer.from(";")], text: `a${shown};` },
        { bytes: [bytes, Buffer.from(whole), bytes, Buffer.from(";")], text: `${shown}${whole}${shown};` },
      ];
    });
    const input = Buffer.concat([...tokens.flatMap(({ bytes }) => bytes), Buffer.from("61c2", "hex")]);
    const printed = execFileSync(buildAda(cwd, "kept_main.adb"), { input });
    const texts = jsonLines(new TextDecoder("utf-8", { fatal: true }).decode(printed)).map(
      ({ text }) => text,
    );
    expect(texts).toEqual([...tokens.map(({ text }) => text), "a\ufffd"]);
  },
);

test("--main looks for no malformed byte in kept text where UNRECOGNIZED is skipped", () => {
  const looks = (others) => {
    const cwd = scratch();
    const source = `lexicon Kept is patterns pragma Shape_Tokens; A ::= 'a'; B ::= 'b';
      actions when A => KEEP_TEXT; when B => return; when others => ${others} end;`;
    generateInto(cwd, source, { target: "ada2012", options: { main: true } });
    return read(cwd, "kept_main.adb").includes("Is_Malformed");
  };
  expect([looks("return;"), looks("null;")]).toEqual([true, false]);
});
