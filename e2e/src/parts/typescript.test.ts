import { compile, generate, scan } from "@lexgen/lexgen";
import { generateFiles, loadScanner, loadTypeScript, typeCheck } from "../../support/generated";
import { CLI, output, read, scratch } from "../../support/machine";
import { chunkTokens, tokensWithParts } from "../../support/targets";
import { typescriptOf } from "../../support/typescript-module";

const NUMBERS = `
  pragma Parts (Whole, Fraction, Escape, Hex);
  Number ::= Whole ['.' Fraction];
  Whole ::= /\\d+/;
  Fraction ::= /\\d+/;
  Text ::= '"' {Escape | /[^"\\\\]/} '"';
  Escape ::= '\\' ('n' | 'x' /(?<Hex>[0-9a-f]{2})/);
  Name ::= /[a-z]+/;`;
const PLAIN = "when Number | Text | Name => return; when others => null;";
const lexiconOf = (actions = PLAIN, more = "", patterns = NUMBERS) =>
  `lexicon L is patterns ${more} ${patterns} actions ${actions} end L;`;
const shaped = (actions, patterns) => lexiconOf(actions, "pragma Shape_Tokens;", patterns);
const brief = (scanner) => scanner.parts().map(({ name, text, start }) => `${name} ${text} ${start}`);

describe.each(["code", "tables"])("with the engine %s", (engine) => {
  const load = (lexicon) => loadScanner(lexicon, { engine });

  /** Gives the parts of each token, which are those of `scan` however a stream is cut. */
  function partsAsInScan(lexicon, input) {
    const module = load(lexicon);
    const { tokens } = scan(lexicon, input);
    expect(tokensWithParts(new module.Scanner(input))).toEqual(tokens);
    expect(chunkTokens(module, input.split(""))).toEqual(tokens);
    for (let cut = 0; cut <= input.length; cut++)
      expect(chunkTokens(module, [input.slice(0, cut), input.slice(cut)])).toEqual(tokens);
    return tokens.map(({ parts = [] }) => parts.map(({ name, text }) => `${name} ${text}`).join());
  }

  test("`part` gives the first occurrence, and `parts` every one", () => {
    const scanner = new (load(lexiconOf()).Scanner)('\ufeff"😀\\x41\\n" 12');
    scanner.advance();
    expect(scanner.parts()).toEqual([
      { name: "Escape", text: "\\x41", start: 4, end: 8 },
      { name: "Hex", text: "41", start: 6, end: 8 },
      { name: "Escape", text: "\\n", start: 8, end: 10 },
    ]);
    expect(["Escape", "Hex", "Whole"].map((name) => scanner.part(name))).toEqual(["\\x41", "41", undefined]);
    expect(() => scanner.part("whole")).toThrow(new RangeError("there is no part called whole"));
  });

  test("there are none without a token", () => {
    const { Scanner, ChunkScanner } = load(lexiconOf());
    const scanner = new Scanner("1.5");
    const seen = [brief(scanner), scanner.advance(), brief(scanner), scanner.advance(), brief(scanner)];
    expect(seen).toEqual([[], true, ["Whole 1 0", "Fraction 5 2"], false, []]);
    const chunks = new ChunkScanner("1 2");
    expect([chunks.advance(), chunks.advance(), brief(chunks)]).toEqual([true, false, []]);
  });

  test.each([
    ["plain", lexiconOf(PLAIN, "pragma Modes (A, B);")],
    [
      "shaping",
      shaped(PLAIN.replace("return", "SET_KIND (Name); return"), `pragma Modes (A, B); ${NUMBERS}`),
    ],
  ])("they follow peek, restore, rescan and reset in a %s lexicon", (_, lexicon) => {
    const { Scanner, ChunkScanner } = load(lexicon);
    const text = `x 1.5${" ".repeat(70_000)}"\\n" 7 `;
    const number = ["Whole 1 2", "Fraction 5 4"];
    for (const scanner of [new Scanner(text), new ChunkScanner(text)]) {
      scanner.advance();
      scanner.advance();
      const state = scanner.save();
      scanner.peek();
      expect(brief(scanner)).toEqual(number);
      scanner.advance();
      scanner.rescan("A");
      expect(brief(scanner)).toEqual(["Escape \\n 70006"]);
      scanner.restore(state);
      expect(brief(scanner)).toEqual(number);
      scanner.reset("x 1.5 y", state);
      expect(brief(scanner)).toEqual(number);
      scanner.reset("x 271 y", state);
      expect(brief(scanner)).toEqual(["Whole 271 2"]);
      scanner.reset("x 1.5 y", state, 6);
      expect(brief(scanner)).toEqual([]);
      scanner.reset("3 ");
      expect([brief(scanner), scanner.advance(), brief(scanner)]).toEqual([[], true, ["Whole 3 0"]]);
    }
  });

  test("a stream has the parts of a restored token whose text it had dropped", () => {
    const scanner = new (load(lexiconOf()).ChunkScanner)('x "\\n"');
    scanner.advance();
    scanner.advance();
    const state = scanner.save();
    scanner.write(" 1 ");
    scanner.advance();
    scanner.restore(state);
    expect(brief(scanner)).toEqual(["Escape \\n 3"]);
  });

  test("an action has its own parts after it peeks", () => {
    const code = `%{ const before = scanner.part("Whole"); scanner.peek(); return [before, scanner.part("Fraction")]; %}`;
    const module = load(lexiconOf(`when Number => ${code} when others => null;`));
    for (const tokens of [module.tokenize("1.2 3 4.5"), chunkTokens(module, [..."1.2 3 4.5"])])
      expect(tokens.map(({ value }) => value.join())).toEqual(["1,2", "3,", "4,5"]);
  });

  test("they go by the pattern that matched, and not by the kind that was set", () => {
    const actions = `when Number => %{ scanner.setKind("Text"); return scanner.part("Whole"); %} when Text => return;`;
    const [token] = tokensWithParts(new (load(shaped(actions)).Scanner)("12"));
    expect(token).toMatchObject({ kind: "Text", value: "12", parts: [{ name: "Whole" }] });
  });

  test("kept text and inserted tokens have none", () => {
    const actions = `when Text => KEEP_TEXT; when Number => INSERT_TOKEN (Name); return;
      when Name | END_OF_INPUT => return; when others => null;`;
    expect(partsAsInScan(shaped(actions), '"\\n"1 "\\n"a "\\n"')).toEqual(["", "Whole 1", "", ""]);
  });

  test("a shortened match is cut whole, and then its parts are shortened", () => {
    const actions = "when Number | Text => SHORTEN_TO (3); return; when others => null;";
    expect(partsAsInScan(shaped(actions), '12.5 1.25 "\\x41"')).toEqual([
      ...["Whole 12", "Whole 5", "Whole 1,Fraction 2", "Whole 5"],
      ...["Escape \\x", "Whole 41"],
    ]);
    const scanner = new (load(shaped(PLAIN)).Scanner)("1.234 5");
    scanner.advance();
    scanner.shortenTo(4);
    scanner.shortenTo(3);
    scanner.peek();
    expect([brief(scanner), scanner.part("Fraction")]).toEqual([["Whole 1 0", "Fraction 2 2"], "2"]);
    scanner.shortenTo(2);
    expect([brief(scanner), scanner.part("Fraction")]).toEqual([["Whole 1 0"], undefined]);
  });

  test("a line start and a tail choose among alternatives, also after kept text", () => {
    const patterns = `pragma Parts (First, Called, Plain); First ::= 'a'; Called ::= 'a'; Plain ::= 'a';
      Word ::= ^ First; Word ::= Called # {' '} '('; Word ::= Plain; Kept ::= '<' [END_OF_LINE];`;
    const lexicon = shaped("when Word => return; when Kept => KEEP_TEXT; when others => null;", patterns);
    const names = ["First", "Called", "Plain", "First", "Plain", "Plain"];
    expect(partsAsInScan(lexicon, "a a  ( a <\na\n<a a  ")).toEqual(names.map((name) => `${name} a`));
  });

  test("a long tail that fails is not read again for each token", () => {
    const patterns =
      "pragma Parts (Led, Plain); Led ::= 'a'; Plain ::= 'a'; A ::= Led # {'a'} 'b'; A ::= Plain;";
    const lexicon = lexiconOf("when A => return; when others => null;", "", patterns);
    expect(partsAsInScan(lexicon, "aab aa")).toEqual(["Led a", "Led a", "Plain a", "Plain a"]);
    const scanner = new (load(lexicon).Scanner)("a".repeat(300_000));
    expect(new Set(Array.from(scanner, () => scanner.part("Plain")))).toEqual(new Set(["a"]));
  });

  test("a stream waits where the next character decides the parts, and only there", () => {
    const patterns = `pragma Parts (Ending, Cr); Ending ::= END_OF_LINE; Cr ::= ASCII.CR;
      Line ::= 'a' (Ending - (ASCII.CR ASCII.LF) | Cr); Other ::= 'b' Ending;`;
    const lexicon = lexiconOf("when Line | Other => return; when others => null;", "", patterns);
    expect(partsAsInScan(lexicon, "a\r\na\ra\r")).toHaveLength(3);
    const { ChunkScanner } = load(lexicon);
    expect(["a\n", "b\n"].map((text) => new ChunkScanner(text).advance())).toEqual([true, true]);
  });

  test("the end of a stream's text is the end of the input only once it is closed", () => {
    const patterns = `pragma Parts (Last, Inner, Open); Last ::= ';' END_OF_INPUT; Inner ::= ';';
      Open ::= END_OF_INPUT; End ::= Last | Inner; Text ::= '<' {'a'} ('>' | Open);`;
    const lexicon = lexiconOf("when End | Text => return; when others => null;", "", patterns);
    expect(partsAsInScan(lexicon, ";<a>;;")).toEqual(["Inner ;", "", "Inner ;", "Last ;"]);
    expect(partsAsInScan(lexicon, "<a><a")).toEqual(["", "Open "]);
    const { ChunkScanner } = load(lexicon);
    expect([";", "<a>"].map((text) => new ChunkScanner(text).advance())).toEqual([false, true]);
  });

  test("a keyword that is looked up has its own parts", () => {
    const words = "as be by do go if in is of on or to up we".split(" ").map((word) => `"${word}"`);
    const patterns = `pragma Parts (Stem, Initial); Stem ::= ${words.join(" | ")}; Initial ::= 'a' .. 'z';
      Keyword ::= Stem; Name ::= Initial {'a' .. 'z'};`;
    const lexicon = lexiconOf("when Keyword | Name => return; when others => null;", "", patterns);
    expect(typescriptOf(lexicon, { engine })).toContain("outcomeOfWord");
    expect(partsAsInScan(lexicon, "if iffy to")).toEqual(["Stem if", "Initial i", "Stem to"]);
  });

  test("after a limit has stopped an action, they are those of its match", () => {
    const actions = "when Text => PUSH_MODE (A); when Number => return;";
    const scanner = new (load(lexiconOf(actions, "pragma Modes (A);")).Scanner)(
      `1${'"\\n"'.repeat(200_000)}`,
    );
    scanner.advance();
    expect(() => scanner.advance()).toThrow("mode stack");
    expect(scanner.parts()).toMatchObject([{ name: "Escape", text: "\\n" }]);
  });
});

test("a token may have more parts than the stack has frames", () => {
  const scanner = new (loadScanner(lexiconOf()).Scanner)(`"${"\\n".repeat(200_000)}"`);
  scanner.advance();
  const parts = scanner.parts();
  expect([parts.length, parts.at(-1).end]).toEqual([200_000, 400_001]);
});

test("the tables are unpacked only when a part is asked for", () => {
  const source = `${typescriptOf(lexiconOf())}\nexport const isUnpacked = () => !!scannerPartTablesInUse;`;
  const { Scanner, tokenize, isUnpacked } = loadTypeScript(source);
  expect([tokenize("1.5").length, isUnpacked()]).toEqual([1, false]);
  new Scanner("").parts();
  expect(isUnpacked()).toBe(true);
});

test("a TokenList has them through edits, unless tokens are shaped", () => {
  const patterns = `${NUMBERS.replace("Hex)", "Hex, First, Called)")} First ::= '@'; Called ::= '@';
    Name ::= ^ First; Name ::= Called # {' '} '('; Name ::= '@';`;
  for (const lexicon of [lexiconOf(), lexiconOf(PLAIN, "", patterns)]) {
    const list = new (loadScanner(lexicon, { tokenList: true }).TokenList)('@ 1.5 "\\n" @  '.repeat(400));
    for (const [from, to, insert] of [
      [3, 3, "27"],
      [16, 16, "("],
      [0, 0, " "],
      [3000, 3000, "\n@"],
    ]) {
      list.edit(from, to, insert);
      const found = Array.from(list, (_, index) => list.parts(index));
      expect(found).toEqual(scan(lexicon, list.source).tokens.map(({ parts = [] }) => parts));
    }
    expect(() => list.parts(list.length)).toThrow(RangeError);
  }
  expect(loadScanner(shaped(PLAIN), { tokenList: true }).TokenList.prototype.parts).toBeUndefined();
});

test("the modules and their declarations are clean, and know the names", () => {
  const context = `pragma Parts (A, B); A ::= 'a' END_OF_LINE; B ::= 'a' all; T ::= A # {'a'} 'b'; T ::= ^ B;`;
  const lexicons = [
    lexiconOf(),
    lexiconOf("when T => return;", "", context),
    shaped(`when T => %{ return scanner.parts()[0]?.name; %}`, context),
  ];
  const declarations = generateFiles(shaped(PLAIN), { target: "javascript" })[1].text;
  const folder = scratch({
    ...Object.fromEntries(lexicons.map((it, at) => [`s${at}.ts`, typescriptOf(it, { tokenList: true })])),
    "code.ts": typescriptOf(lexicons[1], { engine: "code" }),
    "plain.d.ts": declarations,
    "use.ts": `import { type Part, type PartName, Scanner } from "./plain";
      const name: PartName = "Hex";
      export const found: [string | undefined, Part[]] = [new Scanner("").part(name), new Scanner("").parts()];
      // @ts-expect-error
      new Scanner("").part("Number");`,
  });
  expect(typeCheck(folder, { target: "es2018", lib: ["es2018"], declaration: true })).toBe("");
});

test("code that asks for what is no part draws a warning", () => {
  const asking = (call, patterns) =>
    compile(lexiconOf(`when Name => %{ return scanner.${call}; %} when others => return;`, "", patterns))
      .diagnostics.filter(({ code }) => code.includes("part") && code !== "unused-part")
      .map(({ code, help }) => `${code}: ${help}`);
  expect(asking('part("Whole")', "Name ::= 'a';")).toEqual([
    "no-parts: add `pragma Parts (Whole);` after `patterns`",
  ]);
  expect(asking("parts()", "Name ::= 'a';")).toHaveLength(1);
  expect(asking('part(text ? "Whole" : "fraction")')).toEqual(["unknown-part: did you mean Fraction?"]);
  expect(asking('part("Whole")')).toEqual([]);
});

test("they are refused beside a name or a template that is in their way", () => {
  const { diagnostics } = generate(`%{ interface Part {} %} ${lexiconOf()}`, { target: "typescript" });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toMatchObject([{ code: "name-taken" }]);
  const templates = { state: read("e2e/released/80e8c73/typescript/state.hbs") };
  expect(() => typescriptOf(lexiconOf(), {}, templates)).toThrow(
    "your template state cannot be used with pragma Parts",
  );
});

test("scan --run shows them as scan does", () => {
  const actions = "when Number => INSERT_TOKEN (Name); return; when Text => null; when Name => KEEP_TEXT;";
  const cwd = scratch({ "l.lexicon": shaped(actions), input: 'a1.5 "\\x41" 2' });
  const shown = (...flags) =>
    output(process.execPath, [CLI, "scan", "l.lexicon", "input", "--format", "json", "--all", ...flags], {
      cwd,
    });
  expect(shown()).toContain('{"name":"Hex","text":"41","start":8,"end":10}');
  expect(shown("--run")).toBe(shown());
});
