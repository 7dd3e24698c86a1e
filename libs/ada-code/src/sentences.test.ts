import { allSentences, codeTokens, itemsAt, Nesting, outline, sentences, statementsOf } from ".";

const read = (text) => outline(codeTokens(text));
const spelled = (words) => words.map(({ lexeme }) => lexeme.text).join(" ");
const drawn = (all) =>
  all
    .map(({ clauses }) => clauses.map(({ words, body }) => spelled(words) + inner(body)).join(" ~ "))
    .join(" ¦ ");
const inner = (body) => (body.length > 0 ? ` { ${drawn(body)} }` : "");

// Each case is the tree itself: braces hold a clause's body, ~ parts clauses, and ¦ parts sentences.
const hasTree = (tree) => expect(drawn(sentences(read(tree.replace(/[{}~¦]/g, ""))))).toBe(tree);

test.each([
  "A ; ¦ << L >> ¦ goto L ;",
  "if A and then B or else C then { D ; } ~ elsif E then { F ; ¦ G ; } ~ else { null ; } ~ end if ;",
  "case A is ~ when 1 | 2 => { exit Outer when B ; } ~ when others => { null ; } ~ end case ;",
  "Outer : for I in R when I > 0 loop { while A loop { B ; } ~ end loop ; } ~ end loop Outer ;",
  "declare { E : exception ; } ~ begin { A ; } ~ exception ~ when X : E => { B ; } ~ end ;",
  "declare ~ begin { begin { A ; } ~ end ; } ~ end ;",
  "select ~ when A => { accept E do { return ; } ~ end E ; } ~ or { delay 1.0 ; } ~ else { B ; } ~ end select ;",
  "select { delay 1.0 ; } ~ then abort { return ; } ~ end select ;",
  "if A then { abort T ; } ~ end if ;",
  "return R : T do { A ; } ~ exception ~ when others => { B ; } ~ end return ;",
  "parallel do { A ; } ~ and { B ; } ~ end do ; ¦ C ;",
  "A := ( if B then ( case C is when 1 => 2 , when others => 3 ) else 4 ) ; ¦ D ;",
  "A := ( declare B : T := [ for I in R => 1 ] ; begin B ) ; ¦ C ;",
  "case K is ~ when If | Do | Procedure | End => { SET_KIND ( End ) ; } ~ end case ; ¦ A ;",
  "if Protected then { case A is ~ when B => { C ; } ~ end case ; } ~ end if ; ¦ D ;",
])("statements: %s", hasTree);

test.each([
  "type T is record { case D is ~ when 1 => { A : T ; } ~ end case ; } ~ end record with Pack ;",
  "type T is null record ; ¦ type U is new T with null record ; ¦ type V is task interface ;",
  "type T is access protected procedure ( A : T ; B : T ) ; ¦ A : access function return T ;",
  "package P is { type T is private ; } ~ private { type T is new U ; } ~ end P ;",
  "package body P is { procedure Q is ~ begin { A ; } ~ end ; } ~ begin { Q ; } ~ end P ;",
  "procedure P is null ; ¦ procedure P is abstract ; ¦ procedure P is separate ; ¦ package P is new G ;",
  `function F return T is ( 1 ) ; ¦ function F return T is [ "AB" ] ; ¦ A : T ;`,
  "procedure P is { Abstract : T ; } ~ begin { null ; } ~ end ; ¦ A : T ;",
  "overriding procedure P with Pre => A and then B is ~ begin { null ; } ~ end ;",
  "generic with function F return T is G ; ¦ with procedure P is <> ; ¦ package Q is ~ end ;",
  "protected body P is { entry E when A is ~ begin { null ; } ~ end E ; } ~ end P ;",
  "task type T is { new I with entry E ; } ~ end T ; ¦ task body T is separate ;",
])("declarations: %s", hasTree);

test.each([
  "end if ; ¦ else A ; ¦ B ) ; ¦ C ;",
  "if A then { B } ~ elsif C then { D } ~ end if",
  "begin { A ( B ; } ~ end ; ¦ C ;",
  "loop { else A ; } ~ end loop ;",
  "if A then { if B then { C ; } }",
])("broken text: %s", hasTree);

test("an aggregate that the lexicon's scanner takes for a name opens no body", () => {
  const lexemes = `function F return T is ["AB"] ; A`.split(" ").map((text) => ({ text }));
  expect(outline(lexemes).at(-1).depth).toBe(0);
});

test("a sentence knows all its words, and whether it has its end", () => {
  const all = allSentences(read("loop A; end loop; if B then C;"));
  expect(all.map(({ words, end }) => [spelled(words), end !== undefined])).toEqual([
    ["loop A ; end loop ;", true],
    ["A ;", true],
    ["if B then C ;", false],
    ["C ;", true],
  ]);
});

test("nesting is no deeper than memory", () => {
  const depth = 30_000;
  const all = allSentences(read(`${"begin ".repeat(depth)}A ${"(".repeat(depth)} ${"end; ".repeat(depth)}`));
  expect([all.length, all[0].clauses.length, all.at(-1).head[0].depth]).toEqual([depth + 1, 2, depth]);
});

test("only the `when` of a case has its selector", () => {
  const words = read(`case K is
    when A => X := (case M is when B => 1, when C => (for all I of L when D => E));
    when F => exit L when G; begin null; exception when H => null; end;
    when J => case K + 1 is when N => null; end case;
  end case;`);
  expect(words.flatMap(({ selector }, at) => (selector ? `${selector} ${words[at + 1].key}` : []))).toEqual([
    "K A",
    "M B",
    "M C",
    "K F",
    "K J",
  ]);
});

test.each([
  ["A;", false],
  ["if A then", false],
  ["case A is", true],
  ["case A is when B => loop", false],
  ["begin A;", false],
  ["begin A exception", true],
  ["declare E : exception;", false],
  ["select", true],
  ["case A is when B => F (", false],
  ["A := (case B is", true],
  ["A := [for B of C", true],
])("whether a `when` after `%s` is Ada's: %s", (text, takesWhen) => {
  const keys = codeTokens(text).map(({ key }) => key);
  const nesting = new Nesting(keys);
  for (const at of keys.keys()) nesting.read(at);
  expect(nesting.takesWhen).toBe(takesWhen);
});

test("a block is no branch", () => {
  const words = read("begin A; if B then declare begin loop C; end loop; end; end if; D; end;");
  expect(words.filter(({ key }) => /^[ACD]$/.test(key)).map((word) => word.branchDepth)).toEqual([0, 2, 0]);
});

test("finds the statements of an action, and not those of its subprograms", () => {
  const words = read(`declare function F return T is begin return 1; end; begin
    accept E do return; end; <<L>> return 2; select delay 1.0; then abort return 3; end select; end;`);
  expect(statementsOf(words, "RETURN").map(spelled)).toEqual(["return 2 ;", "return 3 ;"]);
});

test("cuts a list only at its own separators", () => {
  const words = read("G (F (1, 2), [3, 4], 5), 6");
  expect(itemsAt(words, 1, ",").map(spelled)).toEqual(["F ( 1 , 2 )", "[ 3 , 4 ]", "5"]);
  expect(itemsAt(words, 0, ",")).toEqual([]);
});
