import { Problems, SourceText } from "@lexgen/source";
import { antlrLexer } from "./antlr-lexer";
import { parse } from "./index";

function treeOf(text) {
  const problems = new Problems();
  const tree = parse(new SourceText(text, "test"), antlrLexer, problems);
  expect(problems.list()).toEqual([]);
  return tree;
}

test.each([
  "case X is when 1 => null; when others => null; end case;",
  "Outer: loop exit Outer when Done; end loop Outer;",
  "select when Ready => accept Go do null; end Go; or delay until T; else null; end select;",
  "select Call; then abort Work; end select;",
  "declare procedure P is begin null; end P; begin P; exception when E : others => raise; end;",
  "X := (case Y is when 1 => 'a', when others => (if Z then ';' else '\"'));",
  "X := Character'('a') & T'Class '(')') & F ('(', ')');",
  "if C = '(' or else C in ')' | ''' then goto Done; elsif A then null; end if;",
  'Put ("when end; ""x"" --"); ',
  "Put (%when; end%);",
  "return R : T do R.X := 16#FF#; end return;",
  "for E of [1, 2] when E > 1 loop X := @ + (declare Y : constant T := 1; begin Y); end loop;",
  "<<Again>> Actions.Patterns (Lexicon => Protected) := Abstract;",
  'raise Error with "x";',
  "<<Done>>",
  "<<One>> << Actions >>",
  "loop goto Next; <<Next>> end loop;",
  `case C is when '["03C0"]'|'"' => null; when '["e9"]'..'["01F600"]' => null; end case;`,
  `["03C0"] := T["00E9"]'('"') & ["03A3"]_1'(';');`,
  `Put ("["03C0"]; when ["22"]""");`,
  'X := ["AB"] & ["AB", "CD"] & T\'["00"];',
  "parallel do A; and B; and parallel do C; and D; end do; end do;",
  "parallel (2) with Chunk => 1, Other => 2 for I in 1 .. 9 loop null; end loop;",
  "return R : access protected procedure (X : T) with Aspect => 1 do null; end return;",
  "for (Key, Value) of Iterate (<>) when Key /= 0 loop null; end loop;",
  'X := [parallel for I in 1 .. 9 => I]\'Reduce ("+", 0) + F ((Y with delta A => 1));',
  "µ := ª + Ⅷ;",
])("an action may hold %s", (statement) => {
  const { actions } = treeOf(
    `lexicon L is patterns actions when A => ${statement} -- when end\n when B => null; end L;`,
  );
  expect(actions.map(({ statements }) => statements.map(({ text }) => text))).toEqual([
    [statement.trim()],
    ["null;"],
  ]);
  expect(actions[0].body.text).toContain("-- when end");
});

test.each([
  "type R (K : Boolean) is record case K is when True => null; when False => X : Integer; end case; end record;",
  "type E is abstract tagged null record; type F is new E with record Patterns : Integer; end record;",
  "for R use record at mod 4; X at 0 range 0 .. 7; end record;",
  "package P is type T is private; private type T is new Integer; end P; package body P is begin null; end P;",
  "package IO is new Text_IO.Integer_IO (Integer); procedure Q is separate; procedure N is null;",
  "generic type T is (<>); with function F return T is <>; with package G is new H (<>); procedure P;",
  "overriding function F return Boolean is (True) with Inline => True; function G return T is abstract;",
  "task type T is new I with entry E; end T; task body T is begin accept E; end T;",
  "protected P is entry E; private B : Boolean; end P; protected body P is entry E when B is begin null; end E; end P;",
  "type Call is access protected procedure (X : Integer); Patterns, Actions : Call; Größe : constant := 1;",
  'procedure ["03C0"] is ["03B1"] : T; begin <<["03B2"]>> end ["03C0"]; protected ["03B3"] is end;',
  'function F return V is ["AB"]; function G return V is ["CD"] with Inline => True;',
  "type R is record X : T; end record R with Pack => True; Y renames Z; type I is protected interface;",
])("the declarative part may hold %s", (declarations) => {
  const { heading, definitions } = treeOf(
    `with Lexicon; lexicon L is ${declarations} patterns A ::= 'a'; actions end;`,
  );
  expect([heading.context.text.trim(), heading.declarations.text.trim(), definitions.length]).toEqual([
    "with Lexicon;",
    declarations,
    1,
  ]);
});

test("a label belongs to the next statement, or ends its action", () => {
  const { actions } = treeOf(
    "lexicon L is patterns actions when A => goto X; <<W>> null; <<X>> when B => return; <<Y>> end L;",
  );
  expect(actions.map(({ statements }) => statements.map(({ text }) => text))).toEqual([
    ["goto X;", "<<W>> null;", "<<X>>"],
    ["return;", "<<Y>>"],
  ]);
});

test("in a pattern, brackets around a string are never the brackets notation", () => {
  const [{ parts }] = treeOf('lexicon L is patterns A ::= B["AB"] "["AB"]"; actions end;').definitions[0]
    .alternatives;
  expect(parts[0].items.map(({ kind }) => kind).join(" ")).toBe("reference optional string reference string");
});

test("operators bind from tightest to loosest: range, *, ..., concatenation, -, #, |", () => {
  const [first, second] = treeOf(
    "lexicon L is patterns A ::= ... 'a' .. 'z' * 2 B - C D # E | F; actions end;",
  ).definitions[0].alternatives;
  expect(first.parts).toMatchObject([
    {
      kind: "difference",
      items: [
        {
          kind: "sequence",
          items: [
            { kind: "upTo", item: { kind: "counted", item: { kind: "range" } } },
            { kind: "reference" },
          ],
        },
        { kind: "sequence" },
      ],
    },
    { kind: "reference" },
  ]);
  expect(second.parts).toMatchObject([{ name: { text: "F" } }]);
});
