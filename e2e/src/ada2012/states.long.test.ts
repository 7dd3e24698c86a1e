import { scan } from "@lexgen/lexgen";
import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { buildAda2012Scanners } from "../../support/ada2012-target";
import { randomLexicon, SEED } from "../../support/random-lexicon";

/** Modes, variables, values, shaping, look-ahead, masks, keywords, and attempts that fail late. */
const EVERYTHING = `with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
lexicon Example is
   subtype Token_Value is Natural;
   Depth : Natural := 0;
   Words : Unbounded_String;
patterns
   pragma Modes (Code, In_Text);
   pragma Shape_Tokens (Dedent, Text);
   Name ::= 'a' .. 'z' {'a' .. 'z'};  Key ::= "ab";  Blank ::= ' ' {' '};
   Call ::= 'c' {'c'} # {' '} '(';  Row ::= {'-'} '>';  Dash ::= '-';  Stars ::= '*' {'*'} '!';
   Left ::= '(';  Right ::= ')';  Quote ::= '"';  Split ::= '=' ASCII.CR ASCII.LF;  Hash ::= '#';
actions
   when Blank => null;
   when Key | Call | Row | Dash => return;
   when Stars => SHORTEN_TO (1); return;
   when Name => Append (Words, CURRENT_SYMBOL); return Length (Words);
   when Left in all => Depth := Depth + 1; PUSH_MODE (Code); return Depth;
   when Right => POP_MODE; if Depth > 0 then Depth := Depth - 1; end if; return Depth;
   when Hash => for Level in 1 .. 7 * Depth loop INSERT_TOKEN (Dedent); end loop; Depth := 0; return;
   when Split => SHORTEN_TO (2); return;
   when Quote => KEEP_TEXT; PUSH_MODE (In_Text);
   when Quote in In_Text => SET_KIND (Text); POP_MODE; return;
   when END_OF_LINE | UNRECOGNIZED in In_Text => KEEP_TEXT;
   when END_OF_INPUT => INSERT_TOKEN (Dedent); return Depth;
   when END_OF_LINE | UNRECOGNIZED => return;
end;`;
const PIECES = [
  "a",
  "ab",
  "cc",
  " ",
  "(",
  ")",
  '"',
  "#",
  "=",
  "\r\n",
  "\n",
  "é",
  ">",
  "!",
  "-".repeat(20),
  "*".repeat(20),
];

/** Puts each token's number, its end and `more` behind its kind. With a `Most` of 2 it only goes forward. */
const wander = (more) => `
  declare
    type Seeds is mod 2**32;
    Seed : Seeds := ${SEED % 2 ** 32} + Input'Length;
    function Below (Bound : Positive) return Natural is
    begin
      Seed := Seed * 1664525 + 1013904223;
      return Natural (Seed / 256) mod Bound;
    end Below;
    procedure Put (Number : Positive; Item : Token) is
      Facts : String := Number'Img & End_Line (Source, Item)'Img & End_Column (Source, Item)'Img ${more};
    begin
      for C of Facts loop if C = ' ' then C := ':'; end if; end loop;
      Rows.Put (Name (Item.Kind) & Facts & Item.Line'Img & Item.Column'Img & Item.Start'Img & Item.Stop'Img, Text (Source, Item));
    end Put;
    States : array (0 .. 8 * Input'Length + 9) of Scanner_State;
    Number, Last : Natural := 0;
    Ahead : Token;
  begin
    States (0) := Save (Source);
    for Step in 1 .. (if Most = 2 then 0 else 20 + 4 * Input'Length) loop
      case Below (16) is
        when 0 | 1 =>
          Number := (if Below (2) = 0 then Below (Last + 1) else Natural'Max (0, Last - Below (4)));
          Restore (Source, States (Number), Item);
          if Number > 0 then Put (Number, Item); end if;
        when 2 .. 5 => if Peek (Source, Ahead) then Put (Number + 1, Ahead); end if;
        when others =>
          if Next (Source, Item) then
            Number := Number + 1;
            Last := Natural'Max (Last, Number);
            States (Number) := Save (Source, Item);
            Put (Number, Item);
          end if;
      end case;
    end loop;
    Restore (Source, States (0));
    Number := 0;
    while Next (Source, Item) loop Number := Number + 1; Put (Number, Item); end loop;
  end;`;

describe.each([false, true])("restoring and peeking at random (portable: %s)", (portable) => {
  const random = randomFrom(SEED);
  const drawn = (length) => Array.from({ length }, () => PIECES[random(PIECES.length)]).join("");
  const jobs = [
    {
      lexicon: EVERYTHING,
      inputs: ["", "\ufeffa", drawn(700), ...Array.from({ length: 20 }, () => drawn(40))],
    },
    ...["shaped latin-1", "shaped wide", "wide"].flatMap((features) =>
      fc.sample(randomLexicon(features), { seed: SEED, numRuns: 2 }),
    ),
  ];
  let scanners;
  beforeAll(() => {
    const value = `& (if Item.Has_Value then Item.Value'Img else "")`;
    const statements = (index) => wander(index === 0 ? value : "");
    scanners = buildAda2012Scanners(
      jobs.map(({ lexicon }) => lexicon),
      { statements, options: { portable } },
    );
  });

  test.each([0, 1, 50])("gives the tokens of a plain scan, with reads of %d bytes", (most) => {
    jobs.forEach(({ inputs }, job) => {
      const plain = scanners[job](inputs, 2);
      scanners[job](inputs, most).forEach((seen, at) => {
        expect(seen.length).toBeGreaterThanOrEqual(plain[at].length);
        expect(seen).toEqual(seen.map(({ kind }) => plain[at][kind.split(":")[1] - 1]));
        expect(seen.slice(seen.length - plain[at].length)).toEqual(plain[at]);
      });
    });
  });

  test("the plain scans are those of `scan`", () => {
    const brief = ({ kind, text, line }) => [kind.split(":")[0], text, line];
    jobs.slice(1).forEach(({ lexicon, inputs }, job) => {
      const expected = inputs.map((input) => scan(lexicon, input).tokens.map(brief));
      expect(scanners[job + 1](inputs, 2).map((tokens) => tokens.map(brief))).toEqual(expected);
    });
  });

  test("a token ends where the next one starts", () => {
    const tokens = scanners[0](jobs[0].inputs, 2).flat();
    const pairs = tokens
      .slice(1)
      .flatMap((next, at) => (next.start === tokens[at].end && next.start > 3 ? [[tokens[at], next]] : []));
    expect(pairs.filter(([{ text }]) => /\r$|\n./s.test(text)).length).toBeGreaterThan(5);
    for (const [{ kind }, { line, column }] of pairs)
      expect(kind.split(":").slice(2, 4).map(Number)).toEqual([line, column]);
  });
});

describe("by hand", () => {
  const LEXICON = `lexicon Example is patterns
    pragma Modes (Code, Inner, Single); pragma Shape_Tokens;
    Shift ::= ">>"; Greater ::= '>'; Left ::= '('; Swap ::= "(("; Word ::= 'a' {'a'}; Stuck ::= '?'; Sign ::= '-';
    Enter ::= '+'; Leave ::= '~';
  actions
    when Shift | Word in Code | Inner => return;
    when Greater in all => return;
    when Left in all => PUSH_MODE (Inner); return;
    when Swap in Inner => POP_MODE; POP_MODE; PUSH_MODE (Single); SET_MODE (Code); return;
    when Sign => KEEP_TEXT;
    when Enter in all => PUSH_MODE (Inner); KEEP_TEXT;
    when Leave in Inner => POP_MODE; KEEP_TEXT;
    when Stuck => SHORTEN_TO (0);
    when others => null;
  end;`;
  const statements = () => `
    declare
      State : Scanner_State;
      procedure Put (Label : String; Found : Boolean := True) is
      begin
        Rows.Put (Label & Item.Line'Img & Item.Column'Img & " 0 0", (if Found then Text (Source, Item) else "none"));
      end Put;
      procedure Show (Found : Boolean) is
      begin
        Put (Mode (Source)'Img, Found);
      end Show;
      Ahead : Token;
    begin
      --  The first line holds the commands, which the lexicon skips.
      for Command of Input.all loop
        case Command is
          when 'N' => Show (Next (Source, Item));
          when 'R' => Show (Rescan (Source, Item, Modes.Single));
          when 'P' => Show (Peek (Source, Ahead));
          when 'O' => Pop_Mode (Source); Show (True);
          when 'S' => State := Save (Source, Item);
          when 'B' => Restore (Source, State, Item); Show (True);
          when 'L' => Set_Look_Back (Source, 8);
          when 'E' => while Next (Source, Item) loop null; end loop;
          when others => exit;
        end case;
      end loop;
      while Next (Source, Item) loop null; end loop;
    exception
      when Text_Not_Kept => Put ("not_kept", False); while Next (Source, Item) loop null; end loop;
      when Never_Advances => Put ("stuck", False); Ada.Text_IO.Put_Line ("."); return;
    end;`;
  let scanner;
  beforeAll(() => ([scanner] = buildAda2012Scanners([LEXICON], { statements })));
  const run = (commands, input, most) =>
    scanner([`${commands}\n${input}`], most)[0].map(({ kind, text }) => `${text} ${kind}`);

  test.each([
    ["NRNN", ">>>>", [">> CODE", "> CODE", ">> CODE", "> CODE"]],
    ["NPRRN", ">>a", [">> CODE", ">> CODE", "> CODE", "> CODE", "> CODE"]],
    ["NRO", "(", ["( INNER", "( INNER", "( CODE"]],
    [
      "NNNSNBROOO",
      "( ( (( (",
      ["( INNER", "( INNER", "(( CODE", "( INNER", "(( CODE", "( INNER", "( INNER", "( INNER", "( CODE"],
    ],
    ["NRN", "->>", ["->> CODE", "> CODE", "> CODE"]],
    ["NROO", "++>>", ["++>> INNER", "++>> INNER", "++>> INNER", "++>> CODE"]],
    ["NNRO", "(~>>", ["( INNER", "~>> CODE", "> INNER", "> CODE"]],
  ])("Rescan: %s on %s", (commands, input, expected) => {
    for (const most of [0, 1]) expect(run(commands, input, most)).toEqual(expected);
  });

  test("a stream is kept as far as the look-back reaches, and for Peek", () => {
    const far = `a${" a".repeat(5000)}`;
    expect(run("NSEB", far, 3)).toEqual(["a CODE", "a CODE"]);
    expect(run("LNSEB", far, 3)).toEqual(["a CODE", "none not_kept"]);
    expect(run("LNSEB", far, 0)).toEqual(["a CODE", "a CODE"]);
    expect(run("LNPN", `aa${" ".repeat(5000)}a`, 3)).toEqual(["aa CODE", "aa CODE", "a CODE"]);
  });

  test("a state that was never saved is refused", () => {
    expect(run("NB", "a", 0)).toEqual(["a CODE", "none not_kept"]);
  });

  test("kept text comes whole from a stream", () => {
    const text = `${"-".repeat(300_000)}a`;
    expect(run("N", text, 1)).toEqual([`${text} CODE`]);
  });

  test("a scanner that never advances says so", () => {
    expect(run("NN", "a?", 0)).toEqual(["a CODE", "none stuck"]);
  });
});
