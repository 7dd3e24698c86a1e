import { partLiterals } from "./token-parts";

function spelled(...names) {
  const said = [];
  const say = (code) => void said.push(code);
  const named = names.map((name) => ({ name, span: { start: 0, end: 0 } }));
  return [partLiterals(named, { error: say, note: say }).map(({ literal }) => literal), said];
}

test("a dot becomes an underscore", () => {
  expect(spelled("Whole", "Base.Exponent")).toEqual([["Whole", "Base_Exponent"], []]);
});

test("a name that is taken gets a suffix, and one that Ada can take keeps its spelling", () => {
  expect(spelled("A.B_C", "A_B.C", "a_b_c")[0]).toEqual(["A_B_C_Part", "A_B_C_Part_Part", "a_b_c"]);
  expect(spelled("Digits", "Digits_Part", "Until", "Part_Name")).toEqual([
    ["Digits_Part_Part", "Digits_Part", "Until_Part", "Part_Name_Part"],
    ["renamed", "renamed", "renamed"],
  ]);
});

test("a name beyond ASCII is an error", () => {
  expect(spelled("Größe")[1]).toEqual(["reserved-name"]);
});
