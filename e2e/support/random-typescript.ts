// Random TypeScript, made of the forms whose meaning is easy to lose with the types. Some of it is not valid.
import fc from "fast-check";

/** Fills each `$name` of one of the forms. */
function anyOf(tie, forms) {
  return forms.map((form) => {
    const pieces = form.split(/\$([a-z]+)/);
    const parts = pieces.map((piece, at) => (at % 2 ? tie(piece) : fc.constant(piece)));
    return fc.tuple(...parts).map((texts) => texts.join(""));
  });
}

const lines = (text) =>
  text
    .trim()
    .split(/ *\n */)
    .map((form) => form.replaceAll("¶", "\n"));

const LEAVES = {
  gap: [" ", " ", " ", "\n", " /* c */ ", " // c\n", " /* c\n */ "],
  end: [";\n", "\n", "\n", "; ", "\n\n// About it.\n", " // c\n", "\n;"],
  name: ["a", "b", "one", "whole", "other", "E", "N", "K", "T", "k", "v"],
  operator: [
    "+",
    "-",
    "*",
    "/",
    "**",
    "<",
    ">",
    "<<",
    ">>",
    "==",
    "&",
    "|",
    "&&",
    "||",
    "??",
    "in",
    "instanceof",
  ],
  cast: ["as", "as", "satisfies"],
  type: [
    "T",
    "any",
    "number",
    "A<B<T>>",
    "T[]",
    "(T | 1)",
    "{ a: 1 }",
    "typeof one",
    "`x${T}`",
    "[¶T¶]".replaceAll("¶", "\n"),
  ],
  key: [
    "p",
    "q",
    "get",
    "set",
    "static",
    "async",
    "in",
    "[k]",
    '"s"',
    "[k as T]",
    "accessor",
    "declare",
    "1",
  ],
  modifier: ["", "", "public ", "private ", "static ", "protected static "],
};

const FORMS = {
  value: lines(`
    $name
    1
    $value $operator$gap$value
    $value $cast$gap$type
    $value $operator $value $cast $type $operator $value
    ($value $cast $type)
    ($value)
    ($value $cast $type).p
    ($value $cast $type)($value)
    (<$type>$gap$value)
    $name!$gap.p!
    $name?.p!.q
    ($name?.p)!.q
    ($name?.p! $cast $type).q
    ($name?.p $cast $type)()
    ($name?.p $cast $type)?.q.p
    $name?.<$type>($value)
    $name<$type>
    $name<$type>$gap($value)
    ($name<$type>).p
    $name<$type>\`x\${$value}\`
    new ($value $cast $type)
    new $name<$type>
    new $name!.p!($value)
    -$value
    typeof($value $cast $type)
    $value ? $value : $value
    $value ? ($name) : $name => $value
    ((a?: $type, { b }: $type = $value):$gap$type => $value)
    (<U,>$gap(one: U) => <U>{ a, b: 1 })
    (async <U,>(a) => ({ a } $cast $type))
    (function (this: $type,$gap v): $type { $statements })
    (function () {} $cast $type)
    { a, [k]: $value, m<U>(): $type { return$gap$value } } $cast $type
    [$value, ...$value]
    (class<U> extends $name<U> implements T { $members })
    /x/g
    \`a¶  b\`
    E.A
    K.B
    N.n
    import("m")`),
  statement: lines(`
    $value$end
    $value$end
    [a, b] = $value$end
    (a $cast $type) = $value$end
    v!++$end
    { const n = $value $cast $type$end$statement}¶
    { let one!: $type, w: $type$end$statement}¶
    { type U = $type$end$statement}¶
    { $statement interface I { a: 1 }¶$statement}¶
    if ($value) $value$end
    if ($value) {¶$statements} else {¶$statements}¶
    for (const b of $value) {¶$statements}¶
    for (v $cast $type of $value);¶
    switch ($value) { case $value: $statements default: type U = 1$end}¶
    try {¶$statements} catch (other: unknown) {¶$statements}¶
    one: { break one }¶
    { function f(a: 1): 1$end function f<U>(a?: $type): $type {¶$statements throw <$type>$gap$value } }¶
    { function* g() { yield <$type>$gap$value; return <U,>$gap(a) => a } }¶
    { enum L { A = k, B, C = $value }¶$statements}¶
    { using r = $value$end$statements}¶
    { abstract class C<U> implements T {¶$members abstract z(): 1$end$members} }¶
    { class C { $members constructor(private a: $type, readonly b = $value) { $statements } } }¶
    { @whole class C { @one.p m() {}¶$members} }¶`),
  member: lines(`
    $modifier$key: $type$end
    $modifier$key?: $type$end
    $modifier readonly $key!: $type$end
    $modifier$key = $value$end
    $modifier$key<U>(a: U): $type { $statements }¶
    $modifier*$key() {}¶
    $modifier async $key?(): $type {}¶
    $modifier get $key(): $type { return $value }¶
    $modifier o(a: 1): 1$end$modifier o(a) {}¶
    $modifier accessor $key = $value$end
    declare $key: $type$end
    [index: string]: $type$end
    static { $statements }¶`),
};

/** Each may stand once in a module. */
const DECLARATIONS = lines(`
  import { one, type T } from "one"$end
  import whole, { type A } from "whole"$end
  import * as other from "other"$end
  import { type B } from "b"$end
  import {} from "nothing"$end
  import "effect"$end
  import a = require("a"); import b = require("b")$end
  import type U = require("u")$end
  const k = 256$end
  export let v = $value$end
  export const c: $type = $value, { d } = $value$end
  export function e(): $type {¶$statements}¶
  export abstract class F {¶$members}¶
  export enum E { A = 1 << 2, B, C = "c" } export enum E { D = B + 1, F }¶
  const FIRST = 7$end enum G { A = FIRST, B }¶
  const enum K { A = 2, B }¶
  declare const enum H { A = 3 }¶H.A$end
  namespace N { export interface I {} export let n = $value$end export namespace M.O { export const o = n } }¶import I = N.I$end import M = N.M$end
  function merged() {} namespace merged { export const m = merged }¶
  namespace Types { export type T = 1 }¶
  declare global { var g: 1 }¶
  declare const declared: $type$end
  type Y = 1; const z = 1; export { Y, z as "z z", type Y as X }$end
  export default $value$end
  import passed from "d"$end export default passed$end
  export * from "all"$end
  export * as space from "space"$end
  export { p as q, type R } from "p"$end
  export type { S } from "s"$end`);

/** The forms for which lexgen always turns to the compiler. */
const MORE_THAN_TYPES =
  /enum|namespace|using|@|accessor \$|private a|require|global|<\$type>\$gap\$value|<U>\{/;

/** Module code: a few declarations, with statements before and after. */
export function typescriptCode({ isPlain }) {
  const chosen = (forms) => forms.filter((form) => !isPlain || !MORE_THAN_TYPES.test(form));
  const nested = { depthIdentifier: "code", maxDepth: 4 };
  const grammar = fc.letrec((tie) => {
    const list = (name) => fc.array(tie(name), { maxLength: 2 }).map((all) => all.join(""));
    const rules = [
      ...Object.entries(LEAVES).map(([name, all]) => [name, fc.constantFrom(...all)]),
      ...Object.entries(FORMS).map(([name, all]) => [name, fc.oneof(nested, ...anyOf(tie, chosen(all)))]),
    ];
    return { ...Object.fromEntries(rules), statements: list("statement"), members: list("member") };
  });
  const declarations = fc
    .shuffledSubarray(chosen(DECLARATIONS), { maxLength: isPlain ? 1 : 4 })
    .chain((forms) => fc.tuple(...anyOf((name) => grammar[name], forms)));
  return fc
    .tuple(grammar.statements, declarations, grammar.statement)
    .map(([before, declared, after]) => before + declared.join("") + after);
}
