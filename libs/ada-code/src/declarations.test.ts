import * as ada from ".";

const read = (text) => ada.outline(ada.codeTokens(text));
const declared = (text) => ada.declarationsOf(ada.codeTokens(text));
const only = (text) => declared(text)[0];
const spelled = (words) => words.map(({ lexeme }) => lexeme.text).join(" ");
const summary = (it) => [it.kind, ...it.keys].join(" ");

test.each([
  ["A, B : constant T := 1;", "object A B"],
  ["type T (D : U) is record A : T; end record;", "type T"],
  ["subtype S is T;", "type S"],
  ["task type T;", "type T"],
  ["protected P is procedure Q; end;", "specification P"],
  ["procedure P (A : T; B : T);", "specification P"],
  ["function F return T is (1);", "specification F"],
  ['not overriding function "+" (A : T) return T is begin return A; end;', 'body "+"'],
  ["package body P is end;", "body P"],
  ["generic type T is private; with procedure Q; package P is end;", "specification P"],
  ["use A, B;", "other"],
  ["for T use record A at 0 range 0 .. 1; end record;", "other"],
  ["A, B;", "other"],
])("`%s` is one declaration: %s", (text, expected) => {
  expect(declared(text).map(summary)).toEqual([expected]);
});

test("the formals of a generic", () => {
  const { words } = only(`generic type T is private; A, B : in out T; use type T; pragma X;
    with function F return T is <>; with package Q is new G (<>); procedure P;`);
  expect(ada.formalsOf(words).map(summary)).toEqual([
    "type T",
    "object A B",
    "specification F",
    "specification Q",
  ]);
  expect(ada.formalsOf(read("generic"))).toEqual([]);
});

test("the parts of an object", () => {
  const parts = only("A, B : aliased constant access procedure (C : T := 1; D : T) := F (2);").objectParts;
  expect([
    parts.isAliased,
    parts.isConstant,
    ...[parts.names, parts.subtype, parts.value].map(spelled),
  ]).toEqual([true, true, "A B", "access procedure ( C : T := 1 ; D : T )", "F ( 2 )"]);
});

test.each(["A : T renames B;", "E : exception;", "N : constant := 1;", "type T;"])(
  "`%s` holds no value",
  (text) => {
    expect(only(text).objectParts).toBeUndefined();
  },
);

test("the parameters and the result of a function", () => {
  const it = only(
    "function F (A, B : in out P.T := G (1); C : access procedure (D : U := 1; E : U)) return Q.R with Inline;",
  );
  expect(it.parameters.map(({ name, type }) => `${name} ${type}`)).toEqual(["A T", "B T", "C )"]);
  expect(it.result).toBe("R");
  expect(only("procedure P;").parameters).toEqual([]);
});

test.each([
  ["package P is new G (new T);", "G"],
  ["package P is package Q is new G; end;", ""],
  ["type T is new U;", ""],
])("`%s` instantiates %j", (text, generic) => {
  expect(only(text).instantiates).toBe(generic);
});

test("the literals of an enumeration", () => {
  expect(only("type T is (Red, Green) with Size => Bits;").literals).toEqual(["RED", "GREEN"]);
  expect(only("function F return T is (A);").literals).toEqual([]);
});

test("the contents of a package", () => {
  const specification = only("generic G : T; package P is type T is private; private A : T; end P;");
  expect(specification.contents.declarations.map(summary)).toEqual(["type T", "object A"]);
  const { declarations, statements } = only(
    "package body P is procedure Q is begin A; end; begin B; exception when others => C; end;",
  ).contents;
  expect([declarations.map(summary), spelled(statements)]).toEqual([["body Q"], "B ;"]);
  expect(only("package P is new G;").contents).toEqual({ declarations: [], statements: [] });
});

test("a selector, an attribute and a defining name are no references", () => {
  const words = ada.references(read("A, B : T := F (C, D.E, G'Last);"));
  expect(spelled(words.filter(({ key }) => /^\w/.test(key)))).toBe("T F C D G");
});

test.each([
  ["declare N : T; begin N := 1; end;", true],
  ["declare N : T; begin null; end; N := 1;", false],
  ["for N of A loop N := 1; end loop;", true],
  ["for N of A loop null; end loop; N := 1;", false],
  ["declare procedure P (N : T) is null; begin N := 1; end;", false],
])("whether `%s` assigns an N of its own: %s", (text, isOwn) => {
  const words = read(text);
  const last = words.findLast(({ key }) => key === "N");
  expect(ada.isDeclaredAround(words, last)).toBe(isOwn);
});
