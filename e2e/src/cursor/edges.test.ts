// Where a TypeScript cursor's features meet each other, the edge of a window or the end of a chunk.
import { loadScanner } from "../../support/generated";

const lexicon = (patterns, actions, declarations = "") =>
  `lexicon L is ${declarations} patterns ${patterns} Name ::= /[a-z]+/; actions ${actions}
   when Name => return; when others => null; end;`;

function rest(scanner, field = "text") {
  const found = [];
  while (scanner.advance()) found.push(scanner[field]);
  return found;
}

describe.each(["code", "tables"])("with the engine %s", (engine) => {
  const { ChunkScanner, tokenize } = loadScanner(
    `lexicon L is patterns Text ::= /"[^"\\n]*"/; Comment ::= "/*" ... "*/";
     actions when Text | Comment | UNRECOGNIZED => return; end;`,
    { engine },
  );
  const chunks = ['"/* a comment of some length\n', "*/"];

  test.each([
    ["peek", (scanner) => scanner.peek() !== undefined && scanner.advance()],
    [
      "restore",
      (scanner) => {
        const state = scanner.save();
        return scanner.advance() || (scanner.restore(state), scanner.advance());
      },
    ],
  ])("an attempt that ran out of text is made again after a %s", (_, step) => {
    const scanner = new ChunkScanner();
    const tokens = [];
    for (const feed of [...chunks.map((chunk) => () => scanner.write(chunk)), () => scanner.close()]) {
      feed();
      while (step(scanner)) tokens.push(scanner.token());
    }
    expect(tokens.map(({ kind }) => kind)).toEqual(["UNRECOGNIZED", "Comment"]);
    expect(tokens).toEqual(tokenize(chunks.join("")));
  });
});

describe("a line end that is scanned again from before the window counts", () => {
  const { Scanner } = loadScanner(lexicon("pragma Modes (A, B);", "when END_OF_LINE => return;"));

  test("after a peek", () => {
    const scanner = new Scanner(`${"a".repeat(1023)}\nbb`);
    expect([scanner.advance(), scanner.advance(), scanner.peek()]).toEqual([true, true, "Name"]);
    scanner.rescan("A");
    expect(rest(scanner, "line")).toEqual([2]);
  });

  test("after a reset", () => {
    const scanner = new Scanner("a\nb");
    expect([scanner.nextKind(), scanner.nextKind()]).toEqual(["Name", "END_OF_LINE"]);
    scanner.reset("a\nb", scanner.save());
    scanner.rescan("A");
    expect(rest(scanner, "line")).toEqual([2]);
  });
});

describe("after an exception", () => {
  const { Scanner } = loadScanner(
    lexicon(
      "pragma Modes (A, B); pragma Shape_Tokens (Gap); Bad ::= '!'; Deep ::= '(' ASCII.LF;",
      `when Bad in all => %{ scanner.insertToken("Gap"); throw new Error("bad"); %}
       when Deep => PUSH_MODE (A); when END_OF_LINE => INSERT_TOKEN (Gap); return;`,
    ),
  );

  test("what the action inserted is dropped, and the caller can insert nothing", () => {
    const scanner = new Scanner("!a\n");
    expect(() => scanner.advance()).toThrow("bad");
    expect(() => scanner.insertToken("Gap")).toThrow("only an action");
    expect(rest(scanner, "kind")).toEqual(["Name", "Gap", "END_OF_LINE"]);
  });

  test("a rescan's mode is no longer in force", () => {
    const scanner = new Scanner("!a");
    expect(() => scanner.rescan("B")).toThrow("bad");
    expect(scanner.mode).toBe("A");
  });

  test("scanning goes on past a skipped match whose push overflowed", () => {
    const scanner = new Scanner(`${"(\n".repeat(10_001)}a`);
    expect(() => scanner.advance()).toThrow("the mode stack is limited");
    expect(rest(scanner, "line")).toEqual([10_002]);
  });
});

describe("an action that looks ahead", () => {
  const { ChunkScanner, Scanner } = loadScanner(
    lexicon(
      "pragma Shape_Tokens (Gap); Ask ::= '?'; Word ::= /[A-Z]+/;",
      `when Ask => %{
         count++; scanner.insertToken("Gap");
         const state = scanner.save(), next = scanner.nextKind(); scanner.restore(state);
         return \`\${count} \${text} \${next}\`; %}
       when Word => %{ return text; %}`,
      "%{ let count = 0; %}",
    ),
  );
  const values = [undefined, "1 ? Word", "AB", undefined, "2 ? undefined"];

  test("keeps its own text, and the tokens that it has inserted", () => {
    expect(rest(new Scanner("? AB?"), "value")).toEqual(values);
  });

  test("waits for the text that it looks at, and counts once", () => {
    const scanner = new ChunkScanner();
    const found = [..."? AB?"].flatMap((chunk) => (scanner.write(chunk), rest(scanner, "value")));
    scanner.close();
    expect([...found, ...rest(scanner, "value")]).toEqual(values);
  });
});

describe("on a stream", () => {
  const { ChunkScanner } = loadScanner(
    lexicon("pragma Modes (A, B); Letter ::= /[a-z]/;", "when Letter in B => return;"),
  );

  test("a restore brings back the text of the current token", () => {
    const scanner = new ChunkScanner("one+t");
    scanner.advance();
    const state = scanner.save();
    scanner.write("wo");
    scanner.restore(state);
    expect(scanner.text).toBe("one");

    scanner.reset("one\r");
    scanner.advance();
    const last = scanner.save();
    expect(scanner.advance()).toBe(false);
    scanner.write("\ntwo ");
    expect(scanner.nextKind()).toBe("Name");
    scanner.restore(last);
    expect([scanner.text, scanner.rescan("B"), scanner.text]).toEqual(["one", true, "o"]);
  });

  test("a peek over much skipped text finds a token as soon as it is certain", () => {
    const scanner = new ChunkScanner();
    for (let count = 0; count < 50; count++) {
      scanner.write(" \n".repeat(500));
      expect(scanner.peek()).toBeUndefined();
    }
    scanner.write("a");
    expect(scanner.peek()).toBeUndefined();
    scanner.write(" ");
    expect([scanner.peek(), scanner.nextKind(), scanner.line]).toEqual(["Name", "Name", 25_001]);
  });

  test("nothing is dropped once the input is closed", () => {
    const scanner = new ChunkScanner("a b c");
    scanner.advance();
    scanner.close();
    const state = scanner.save();
    expect(rest(scanner)).toEqual(["b", "c"]);
    scanner.restore(state);
    expect([scanner.text, ...rest(scanner)]).toEqual(["a", "b", "c"]);
  });

  test("the first and the last piece may be whatever `write` takes", () => {
    const [first, last] = ["a b", "c d"].map((text) => new TextEncoder().encode(text).buffer);
    const scanner = new ChunkScanner(first);
    scanner.close(last);
    expect(rest(scanner)).toEqual(["a", "bc", "d"]);
  });

  test("a token that another mode makes certain comes without more text", () => {
    const scanner = new ChunkScanner("ab");
    expect(scanner.advance()).toBe(false);
    scanner.mode = "B";
    expect(rest(scanner)).toEqual(["a", "b"]);
  });
});
