import { codeTokens, declarationsOf } from "@lexgen/ada-code";
import { Elaboration } from "./elaboration";

const chain = (length, link) => Array.from({ length }, (_, at) => link(at + 1, at)).join(" ");

/** Which of X, Y and Z the last declaration reads. */
function read(text) {
  const declarations = declarationsOf(codeTokens(text));
  const keys = new Elaboration(declarations).reads(declarations.at(-1)).map(({ key }) => key);
  return keys.filter((key) => /^[XYZ]$/.test(key)).join(" ");
}

test.each(
  [
    ["A : constant T := X + Y'Last + F (Z => 1);", "X"],
    ["type T is record A : U (1 .. X) := Y; end record with Size => Z;", "X"],
    ["generic A : T; B : in out T; C : T := Z; package G is end; package I is new G (X, Y);", "X Z"],
    ["generic A : T; B : in out T; package G is end; package I is new G ([X, Y], Z);", "X Y"],
    ["package P is X : T := Y; package Q is A : T := X + Z; end; end;", "Y Z"],
    ["generic package G is A : T := X; end; package P is X : T; package I is new G; end;", "X"],
    ["generic package G is package I is new G; A : T := X; end; package J is new G;", "X"],
  ].map(([text, names]) => [`Y, Z : Integer; ${text}`, names]),
)("`%s` reads %s", (text, names) => {
  expect(read(text)).toBe(names);
});

test("a long chain of generics, each instantiated twice, is read once", () => {
  const generics = chain(
    5000,
    (n, m) => `generic package G${n} is package A is new G${m}; package B is new G${m}; end;`,
  );
  expect(read(`generic package G0 is A : T := X; end; ${generics} package I is new G5000;`)).toBe("X");
});

test("a type is followed to its root, however far, and never round", () => {
  const subtypes = chain(20_000, (n, m) => `subtype S${n} is S${m};`);
  const text = `type S0 is new Integer; ${subtypes} subtype A is B; subtype B is A;`;
  const elaboration = new Elaboration(declarationsOf(codeTokens(text)));
  expect([elaboration.rootOf("S20000"), elaboration.rootOf("A")]).toEqual([["INTEGER"], undefined]);
});
