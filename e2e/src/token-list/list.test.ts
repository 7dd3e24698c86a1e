import { generate, UsageError } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import { lexgenOutput, output, scratch } from "../../support/machine";
import { expectEditsToAgree, loadTokenList, randomEdits } from "../../support/token-list";

const lexiconWith = ({ module = "", state = "", patterns = "", word = "return;", actions = "" } = {}) =>
  `${module && `%{ ${module} %}`} lexicon L is ${state && `%{ ${state} %}`} patterns ${patterns}
     Word ::= /[a-z]+/; Comment ::= "/*" ... "*/"; Blank ::= ' ';
   actions when Word => ${word} ${actions} when Comment => return; when Blank => null; when others => return; end L;`;

const { TokenList, tokenize } = loadTokenList(lexiconWith());
const textsOf = (list) => [...list].map(({ text }) => text);

describe("reading", () => {
  const list = new TokenList("\ufeffab /*\r\n*/ c\r\n😀 ");

  test("each member gives what `tokenize` does", () => {
    const tokens = tokenize(list.source);
    const read = (index) =>
      Object.fromEntries(Object.keys(tokens[0]).map((name) => [name, list[name](index)]));
    expect([list.length, [...list], tokens.map((_, index) => read(index))]).toEqual([4, tokens, tokens]);
    expect(list.at(2)).toEqual({ kind: "Word", text: "c", line: 2, column: 4, start: 11, end: 12 });
  });

  test("`at` counts as an array's does, and the others throw where there is no token", () => {
    expect([-1, -4, -5, 4, 0.5, NaN].map((it) => list.at(it)?.text)).toEqual(["😀", "ab", ...Array(4)]);
    for (const name of ["kind", "text", "start", "end", "line", "column", "value"])
      for (const index of [-1, 4, 0.5, NaN, undefined, null, "0"])
        expect(() => list[name](index)).toThrow(RangeError);
  });

  test("`indexAt` finds the token at an offset, or else the next", () => {
    expect([-1, 0, 2, 3, 9, 10, 15, 16, 99].map((it) => list.indexAt(it))).toEqual([
      0, 0, 0, 1, 1, 2, 3, 4, 4,
    ]);
  });

  test("an empty text has no tokens, and only a string is a text", () => {
    expect([...new TokenList("")]).toEqual([]);
    expect(() => new TokenList(Buffer.from("a"))).toThrow(TypeError);
  });
});

describe("an edit", () => {
  test.each([
    ["within a token", [5, 5, "x"], [1, 1, 1], "one txwo three"],
    ["between tokens", [3, 3, " "], [1, 0, 0], "one  two three"],
    ["that joins two", [3, 4, ""], [0, 2, 1], "onetwo three"],
    ["that adds one", [13, 13, " x"], [3, 0, 1], "one two three x"],
    ["of the same length", [5, 6, "o"], [1, 1, 1], "one too three"],
    ["of everything", [0, 13, ""], [0, 3, 0], ""],
  ])("%s names just the tokens that have changed", (_, edit, [first, removed, added], source) => {
    const list = new TokenList("one two three");
    expect([list.edit(...edit), list.source]).toEqual([{ first, removed, added }, source]);
    expect([...list]).toEqual(tokenize(source));
  });

  test("closes a comment that began far before it", () => {
    const list = new TokenList(`a /* ${"b\n".repeat(5000)}c`);
    expect(list.edit(list.source.length - 1, list.source.length - 1, "*/")).toEqual({
      first: 1,
      removed: 5002,
      added: 1,
    });
    expect([list.length, list.line(2)]).toEqual([3, 5001]);
  });

  test("closes a comment that an earlier edit has opened", () => {
    const list = new TokenList("a ".repeat(5000));
    list.edit(0, 0, "/*");
    list.edit(9000, 9000, "*/");
    expect([list.kind(0), list.length]).toEqual(["Comment", 502]);
  });

  test.each([
    [-1, 0, ""],
    [2, 1, ""],
    [0, 4, ""],
    [0.5, 1, ""],
    [NaN, 1, ""],
    [0, undefined, ""],
    [0, 1, undefined],
  ])("from %s to %s with %s is refused, and changes nothing", (from, to, insert) => {
    const list = new TokenList("a b");
    expect(() => list.edit(from, to, insert)).toThrow(
      insert === "" && to !== undefined ? RangeError : TypeError,
    );
    expect([list.source, textsOf(list)]).toEqual(["a b", ["a", "b"]]);
  });

  test("whose action throws changes nothing, the variables included", () => {
    const word = '%{ count++; if (text === "bad") throw new Error(`line ${line}`); return count; %}';
    const list = new (loadTokenList(lexiconWith({ state: "let count = 0;", word })).TokenList)("a\nb c");
    const before = [...list];
    expect(() => list.edit(2, 3, "x\nbad")).toThrow("line 3");
    expect([list.source, [...list]]).toEqual(["a\nb c", before]);
    list.edit(5, 5, " d");
    expect(list.at(-1).value).toBe(4);
  });

  test("follows line ends of the lexicon's own, beyond U+FFFF too", () => {
    const module = loadTokenList(lexiconWith({ patterns: "pragma Line_Ends (ASCII.CR, U+2028, U+1F600);" }), {
      isShrunk: true,
    });
    const random = randomFrom(1);
    const pieces = ["a", " b", "\r", "\n", "\u2028", "😀", "\ud83d", "\ude00", "/*", "*/"];
    expectEditsToAgree(
      module,
      "",
      600,
      randomEdits(random, () => pieces[random(10)] + pieces[random(10)]),
      random,
      {},
    );
  });
});

describe("how much is scanned again", () => {
  const MODULE = "export const runs = { count: 0 };";
  /** How many words an edit at the start makes it scan, in a text of 20,000. */
  function workOf(parts, insert, text = "ab cd\n".repeat(10_000)) {
    const { TokenList, tokenize, runs } = loadTokenList(lexiconWith({ module: MODULE, ...parts }));
    const list = new TokenList(text);
    runs.count = 0;
    list.edit(0, 0, insert);
    const work = runs.count;
    expect(textsOf(list)).toEqual(textsOf(tokenize(insert + text)));
    return work < 2500 ? "little" : work > 19_000 && work < 21_000 ? "all" : work;
  }
  const counting = (code) => `%{ runs.count++; ${code} %}`;

  test.each([
    ["no code reads a place", "", "return;", "x\n", "little"],
    ["a place goes only into a value", "", "return { line, start };", "x\n", "little"],
    [
      "or into an error",
      "let n = 0;",
      "if (n) throw new Error(`${line} ${start}`); return;",
      "x\n",
      "little",
    ],
    ["a line decides, and no line moves", "", "if (line % 2) return;", "x ", "little"],
    ["a line decides", "", "if (line % 2) return;", "x\n", "all"],
    ["an offset decides", "", "if (start % 4) return;", "x ", "all"],
    ["a helper reads it", "const isOdd = () => scanner.end % 2;", "if (isOdd()) return;", "xy ", "all"],
    [
      "a variable never comes back",
      "let isOn = true;",
      'if (text === "x") isOn = false; return;',
      "x ",
      "all",
    ],
  ])("where %s", (_, state, code, insert, work) =>
    expect(workOf({ state, word: counting(code) }, insert)).toBe(work),
  );

  test("an action that goes by its place costs nothing where it has not run", () => {
    const parts = {
      patterns: "Mark ::= '#';",
      word: counting("return;"),
      actions: "when Mark => %{ if (start === 0) return; %}",
    };
    expect(workOf(parts, " ", `#${"ab cd\n".repeat(10_000)}`)).toBe("little");
  });

  test("a place in a variable is never stale", () => {
    const parts = {
      state: "let opened = -1;",
      patterns: "Open ::= '('; Close ::= ')';",
      actions:
        "when Open => %{ opened = start; %} when Close => %{ const width = end - opened; opened = -1; return width < 99 && width; %}",
    };
    const module = loadTokenList(lexiconWith(parts), { isShrunk: true });
    const random = randomFrom(1);
    const edits = randomEdits(random, () => ["a ", "b c ", "(d e f g h)"][random(3)]);
    expectEditsToAgree(module, "(a b c d e f g) ".repeat(8), 300, edits, random, {});
  });

  test("variables that grow are saved ever less often", () => {
    const state =
      "const seen: string[] = []; function onSave() { runs.count += seen.length; return Object.assign(() => {}, { state: 0 }); } const all = { seen };";
    const { TokenList, runs } = loadTokenList(
      lexiconWith({ module: MODULE, state, word: "%{ all.seen.push(text); return; %}" }),
    );
    const list = new TokenList("a ".repeat(100_000));
    list.edit(0, 0, "b ");
    expect(runs.count).toBeLessThan(5 * list.length);
  });

  test("neither typing nor deleting leaves a trail of short pages", () => {
    const list = new TokenList("a ".repeat(5000));
    for (let count = 0; count < 1000; count++) list.edit(2000, 2000, "b ");
    expect(list.tokens.pages.length).toBeLessThan(list.length / 250);
    for (let at = 0; at < 200; at += 2) list.edit(at, at + 100, "");
    expect(list.tokens.pages.length).toBeLessThan(list.length / 100);
  });
});

describe("a value that a variable holds too", () => {
  const patterns = "Mark ::= ';'; Fault ::= '!';";
  const fault = 'when Fault => %{ throw new Error("fault"); %}';
  const seen = "let seen: string[] = [];";

  test.each([
    ["before it is returned", seen, "seen.push(text);", "const all = seen; seen = []; return all;"],
    [
      "within another",
      seen,
      "seen.push(text);",
      "const all = new Map([[1, { seen }]]); seen = []; return [...all];",
    ],
    ["after it is returned", "let seen: string[] | undefined;", "seen?.push(text);", "return (seen = []);"],
    ["only as a copy", seen, "seen.push(text);", "return seen.splice(0);"],
  ])("%s is right after any edit", (_, state, word, mark) => {
    const parts = {
      state,
      patterns,
      word: `%{ ${word} return; %}`,
      actions: `when Mark => %{ ${mark} %} ${fault}`,
    };
    const module = loadTokenList(lexiconWith(parts), { isShrunk: true });
    const random = randomFrom(1);
    const edits = randomEdits(random, () => ["a ", "b c ", ";", "d", "!"][random(5)]);
    for (const text of ["", "a b c d e f g ; ".repeat(6)])
      expectEditsToAgree(module, text, 200, edits, random, {});
  });
});

test("an action may go back to a state from far before an edit", () => {
  const parts = {
    state: "let mark: ScannerState | undefined;",
    patterns: "Open ::= '('; Close ::= ')';",
    actions: `when Open => %{ mark = scanner.save(); %} when Close => %{ if (!mark) return "";
      const [here, there] = [scanner.save(), mark]; scanner.restore(there); const first = scanner.peek(); scanner.restore(here); return first; %}`,
  };
  const module = loadTokenList(lexiconWith(parts), { isShrunk: true });
  const list = new module.TokenList("(a b c d e f g h i j k)");
  list.edit(20, 20, " x");
  list.edit(1, 2, "/**/");
  expect([[...list], list.value(list.length - 1)]).toEqual([module.tokenize(list.source), "Comment"]);
});

test("values that are cut from the text do not keep old texts alive", () => {
  const script = `import { TokenList } from "./l.mjs";
    const text = "a abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz ".repeat(40_000);
    const list = new TokenList(text);
    for (let at = 1000; at < text.length; at += 15_000) list.edit(at, at, " "), list.source;
    gc();
    console.log(process.memoryUsage().heapUsed / list.source.length);`;
  const cwd = scratch({
    "l.lexicon": lexiconWith({ word: '%{ if (text === "a") scanner.peek(); return text.slice(1); %}' }),
    "use.mjs": script,
  });
  lexgenOutput(["generate", "l.lexicon", "--token-list", "-o", "l.mjs", "--no-declarations"], { cwd });
  expect(Number(output(process.execPath, ["--expose-gc", "use.mjs"], { cwd }))).toBeLessThan(20);
});

test("an action cannot go on in another text", () => {
  const { TokenList } = loadTokenList(lexiconWith({ word: '%{ scanner.reset("other"); %}' }));
  expect(() => new TokenList("a")).toThrow("an action cannot call `reset` in a TokenList");
});

test("the lexicon may have a `sameState` of its own, but no `TokenList`", () => {
  const own = loadTokenList(lexiconWith({ module: "export const sameState = 1;" }), { isShrunk: true });
  expect(new own.TokenList("a b c d e f g h").edit(0, 1, "x")).toEqual({ first: 0, removed: 1, added: 1 });
  const { diagnostics } = generate(lexiconWith({ module: "type TokenList = string[];" }), {
    target: "typescript",
    options: { tokenList: true },
  });
  expect(diagnostics).toMatchObject([{ severity: "error", code: "name-taken", line: 1 }]);
});

test("it is refused beside an override that it counts on", () => {
  const generating = (templates) => () =>
    generate(lexiconWith(), { target: "typescript", options: { tokenList: true }, templates });
  expect(generating({ state: "" })).toThrow(
    new UsageError("your template state cannot be used with the token list; do without one of the two"),
  );
  expect(generating({ header: "// Generated by lexgen, for us." })().ok).toBe(true);
});

test("the command adds it to JavaScript too, where a token takes at most 20 bytes, before and after edits", () => {
  const script = `import { TokenList } from "./l.mjs";
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    const text = (() => Array(100_000).fill("ab cd ef gh\\n").join(""))();
    const before = used();
    const list = new TokenList(text);
    const sizes = [(used() - before) / list.length];
    list.line(0);
    list.edit(0, text.length / 2, "");
    console.log(JSON.stringify([...sizes, (used() - before) / list.length, list.length, text.length]));`;
  const cwd = scratch({ "l.lexicon": lexiconWith(), "use.mjs": script });
  lexgenOutput(["generate", "l.lexicon", "--token-list", "-o", "l.mjs", "--no-declarations"], { cwd });
  const [fresh, edited, length] = JSON.parse(
    output(process.execPath, ["--expose-gc", "--no-concurrent-array-buffer-sweeping", "use.mjs"], { cwd }),
  );
  expect([length, fresh > 12, fresh <= 20, edited <= 20]).toEqual([200_000, true, true, true]);
});
