// What a parser needs: `KINDS`, `nextKind`, `peek`, `rescan` and the end of a token.
import { randomFrom } from "@lexgen/tools/random";
import { loadScanner } from "../../support/generated";
import { SEED } from "../../support/random-lexicon";
import { LAYOUT, layoutText } from "../../support/shaping-lexicons";

const MODES = `lexicon L is patterns
  pragma Modes (Code, Types, Inner); pragma Shape_Tokens (Text, Mark);
  Shift ::= ">>"; Greater ::= '>'; Open ::= '('; Close ::= ')'; Quote ::= '"'; Blank ::= ' '; Bang ::= '!';
  Feed ::= ASCII.LF '>'; Return_Key ::= ASCII.CR;
actions
  when Shift => return;
  when Greater | Feed | Return_Key in Code | Types => return;
  when Open in Code | Types => PUSH_MODE (Inner); return;
  when Close in Inner => POP_MODE; return;
  when Quote => KEEP_TEXT; PUSH_MODE (Inner);
  when Quote in Inner => POP_MODE; SET_KIND (Text); return;
  when Bang => INSERT_TOKEN (Mark); return;
  when Bang in Types => SET_MODE (Types); return;
  when Blank in all => null;
  when UNRECOGNIZED | END_OF_INPUT in all => return;
end;`;

describe.each(["code", "tables"])("%s", (engine) => {
  const modes = loadScanner(MODES, { engine });
  const layout = loadScanner(LAYOUT, { engine });
  function after(text, count) {
    const scanner = new modes.Scanner(text);
    while (count-- > 0) scanner.advance();
    return scanner;
  }
  const kindsOf = (scanner) => [...scanner].map(({ kind }) => kind).join(" ");

  test("rescan reads one token in another mode", () => {
    const scanner = after(" >>>>", 1);
    expect([scanner.rescan("Types"), scanner.text, scanner.start, scanner.mode]).toEqual([
      true,
      ">",
      1,
      "Code",
    ]);
    expect([scanner.rescan("Inner"), scanner.mode]).toEqual([true, "Code"]);
    expect([scanner.rescan("Code"), scanner.text]).toEqual([true, ">>"]);
    expect(() => scanner.rescan("None")).toThrow("there is no mode called None");
    expect([scanner.nextKind(), scanner.nextKind(), scanner.nextKind()]).toEqual([
      "Shift",
      "END_OF_INPUT",
      undefined,
    ]);
    expect([scanner.rescan("Types"), scanner.rescan("Types")]).toEqual([false, false]);
  });

  test.each([
    ["undoes a push", "(>>", 1, "Inner", "UNRECOGNIZED Code Shift END_OF_INPUT"],
    ["undoes a pop", "())", 2, "Types", "UNRECOGNIZED Inner Close END_OF_INPUT"],
    ["lets a push save the earlier mode", "()>>", 1, "Types", "Open Inner Close Shift END_OF_INPUT"],
    ["lets an action set the mode", "!>>", 1, "Types", "Bang Types Greater Greater END_OF_INPUT"],
    ["goes back over kept text", '"">', 1, "Types", "UNRECOGNIZED Code UNRECOGNIZED END_OF_INPUT"],
    ["reads the end again", "", 1, "Types", "END_OF_INPUT Code "],
  ])("rescan %s, also after a restore", (_, text, count, mode, expected) => {
    const restored = after(text, 9);
    restored.restore(after(text, count).save());
    for (const scanner of [after(text, count), restored]) {
      scanner.rescan(mode);
      expect(`${scanner.kind} ${scanner.mode} ${kindsOf(scanner)}`).toBe(expected);
    }
  });

  test("a rescan in the mode of the token changes nothing, whatever its action did to the stack", () => {
    const { Scanner, sameState } = loadScanner(
      `lexicon L is patterns pragma Modes (M0, M1, M2); Steps ::= {'0' .. '3'} ';'; actions
       when Steps in all => %{
         for (const step of text.slice(0, -1)) step === "3" ? scanner.popMode() : scanner.pushMode("M" + step);
       %} return;
       when others in all => null; end;`,
      { engine },
    );
    const random = randomFrom(SEED);
    const scanner = new Scanner(Array.from({ length: 2000 }, () => "012333;;"[random(8)]).join(""));
    for (let { mode } = scanner; scanner.advance(); { mode } = scanner) {
      const [state, token] = [scanner.save(), scanner.token()];
      if (random(2)) scanner.peek();
      scanner.rescan(mode);
      expect([scanner.token(), sameState(state, scanner.save())]).toEqual([token, true]);
    }
  });

  test("rescan counts a split CR LF once", () => {
    const scanner = after("\r\n>", 2);
    scanner.rescan("Types");
    expect([scanner.line, scanner.endLine, scanner.endColumn]).toEqual([2, 2, 2]);
  });

  test("a rescan that needs more text is finished by advance", () => {
    const scanner = new modes.ChunkScanner("(>");
    scanner.advance();
    scanner.advance();
    expect(scanner.rescan("Code")).toBe(false);
    scanner.close(">)");
    expect([scanner.nextKind(), scanner.mode, scanner.nextKind()]).toEqual(["Shift", "Inner", "Close"]);
  });

  test("endLine and endColumn are just past each token", () => {
    const text = layoutText(randomFrom(SEED), 600).replace(/^\ufeff/, "");
    for (const scanner = new layout.Scanner(text); scanner.advance();) {
      const lines = text.slice(0, scanner.end).split(/\r\n?|\n/);
      expect([scanner.endLine, scanner.endColumn]).toEqual([lines.length, lines.at(-1).length + 1]);
    }
  });

  test("a ChunkScanner without text has not ended, after a peek or a restore", () => {
    const scanner = new modes.ChunkScanner();
    scanner.restore(scanner.save());
    expect([scanner.peek(), scanner.nextKind()]).toEqual([undefined, undefined]);
  });

  test("a ChunkScanner peeks into text that it has not yet taken in", () => {
    const random = randomFrom(SEED);
    for (let run = 0; run < 15; run++) {
      const text = layoutText(random, 60);
      const scanner = new layout.ChunkScanner();
      const tokens = [];
      for (let at = 0, isClosed = false; ;) {
        if (at < text.length) scanner.write(text.slice(at, (at += random(5))));
        else if (!isClosed) {
          scanner.close();
          isClosed = true;
        }
        const current = scanner.token();
        const kind = scanner.peek();
        // Before the first token, the empty cursor moves past a byte-order mark when that arrives.
        if (current.end > 0) expect(scanner.token()).toEqual(current);
        expect(scanner.nextKind()).toBe(kind);
        if (kind) tokens.push(scanner.token());
        else if (isClosed) break;
      }
      expect(tokens).toEqual(layout.tokenize(text));
    }
  });
});

test("an action can peek", () => {
  const { Scanner } =
    loadScanner(`lexicon L is patterns pragma Shape_Tokens (Call, Mark); A ::= 'a'; B ::= 'b' 'b';
    actions when A => %{ scanner.insertToken("Mark"); if (scanner.peek() === "B") scanner.setKind("Call"); return text; %}
    when B => %{ return text; %} when others => null; end;`);
  const scanner = new Scanner("a  bb ");
  expect([scanner.nextKind(), scanner.nextKind(), scanner.value]).toEqual(["Mark", "Call", "a"]);
  expect(scanner.save().readTo).toBe(6);
});

describe("names that the user has taken", () => {
  const withCode = (code) =>
    loadScanner(
      `%{ ${code} %} lexicon L is patterns A ::= 'a'; actions when A | UNRECOGNIZED => return; end;`,
    );

  test("stay the user's", () => {
    const exporting = withCode("export const KINDS = 1; const two = 2; export { two as sameState };");
    expect(exporting).toMatchObject({ KINDS: 1, sameState: 2 });
    const declaring = withCode("const KINDS = 1; function sameState() {} export const own = KINDS;");
    expect(declaring).toMatchObject({ KINDS: ["A", "UNRECOGNIZED"], own: 1 });
    expect(() => declaring.sameState({}, {})).toThrow("did not come from `save`");
  });

  test("in a subclass do not disturb the scanner", () => {
    class Own extends withCode("").Scanner {
      save = () => "mine";
      nextKind = () => "mine";
    }
    const scanner = new Own("a");
    expect([scanner.peek(), scanner.nextKind(), [...scanner].length]).toEqual(["A", "mine", 1]);
  });
});
