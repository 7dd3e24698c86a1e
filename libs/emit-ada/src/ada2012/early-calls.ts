// Finds the declarations that call a function while they are elaborated. In a package's specification,
// such a call comes before the function's body, and raises Program_Error.
import { type Declaration, definitionOf, find, parametersOf, references, type Word } from "@lexgen/ada-code";
import { STANDARD_NAMES } from "../words/ada-words";
import type { Elaboration } from "./elaboration";
import { genericOf, isOperator, keysOf, objectParts } from "./placement";
import { SCALAR_TYPES } from "./preelaborable";

const NOT_NUMERIC = /^(BOOLEAN|(WIDE_)*(CHARACTER|STRING)|UNBOUNDED_STRING|ARRAY|RECORD|TAGGED|\()$/;

/** For each such declaration, the word that makes the call. */
export function earlyCalls(
  declarations: readonly Declaration[],
  elaboration: Elaboration,
): Map<Declaration, Word> {
  const calls = new Map<Declaration, Word>();
  /** The functions so far that have a body, or call one that has. */
  const late: Declaration[] = [];
  const hasBody = (it: Declaration): boolean =>
    elaboration.named(keysOf(it)[0]!).some(({ kind }) => kind === "body");
  const callIn = (names: readonly Word[], words: readonly Word[], whole: Declaration): Word | undefined =>
    names.find(({ key }) => late.some((it) => keysOf(it).includes(key))) ??
    words.find((_, at) =>
      late.some((it) => mayApply(it, words, at) && mayHaveOperands(whole, it, elaboration)),
    );

  for (const declaration of declarations) {
    const { keyword, words } = declaration;
    if (keyword === "FUNCTION") {
      const rest = words.slice(find(words, "IS", "RENAMES"));
      if (hasBody(declaration) || callIn(references(rest), rest, declaration)) late.push(declaration);
    }
    // An instance that is given a function most likely keeps it for later.
    if (genericOf(declaration)) continue;
    // The expressions of a type or a named number are nearly always static, and then call no operator.
    const call = callIn(elaboration.reads(declaration), objectParts(declaration)?.value ?? [], declaration);
    if (call) calls.set(declaration, call);
  }
  return calls;

  function mayApply(operator: Declaration, words: readonly Word[], at: number): boolean {
    const { key } = words[at]!;
    if (!keysOf(operator).some((name) => name === `"${key}"` || (name === '"="' && key === "/=")))
      return false;
    const right = parametersOf(operator).at(-1)?.type ?? "";
    const [type] = elaboration.named(right);
    return !(
      /^\d/.test(words[at + 1]?.key ?? "") && NOT_NUMERIC.test((type && definitionOf(type)[0]?.key) ?? right)
    );
  }
}

/** Whether the declaration names one of the operator's types, itself or through what it names. */
function mayHaveOperands(declaration: Declaration, operator: Declaration, elaboration: Elaboration): boolean {
  const { words } = operator;
  const result = words.slice(find(words, "RETURN"), find(words, "IS", "RENAMES", "WITH", ";")).at(-1);
  const types = [...parametersOf(operator).map(({ type }) => type), result?.key ?? ""];
  const telling = types.filter((key) => !STANDARD_NAMES.has(key));
  const reached = new Set(declaration.words.map(({ key }) => key));
  for (const key of reached)
    for (const it of elaboration.named(key).filter((it) => !isOperator(it)))
      for (const word of it.words) reached.add(word.key);
  return (telling.length > 0 ? telling : types).some((key) => reached.has(key));
}

/** A renaming of a scalar that one of the lexicon's functions returns is a constant in all but spelling. */
export function asConstant(declaration: Declaration, elaboration: Elaboration): Declaration {
  const [name, colon, mark, renames, callee, ...rest] = declaration.words;
  const isCall =
    declaration.kind === "object" &&
    renames?.key === "RENAMES" &&
    elaboration.named(callee!.key).some(({ keyword }) => keyword === "FUNCTION") &&
    rest.slice(0, -1).every(({ isBracketed }) => isBracketed) &&
    !rest.some(({ key }, at) => key === ")" && rest[at + 1]?.key === "(");
  if (!isCall || !isScalar(mark!.key, elaboration)) return declaration;
  const words = [name!, colon!, { ...colon!, key: "CONSTANT" }, mark!, { ...renames, key: ":=" }, callee!];
  return { ...declaration, words: [...words, ...rest] };
}

function isScalar(key: string, elaboration: Elaboration, seen: readonly string[] = []): boolean {
  const [type] = elaboration.named(key);
  if (!type) return [...SCALAR_TYPES, "(", "RANGE", "MOD", "DIGITS", "DELTA"].includes(key);
  const first = definitionOf(type).find((word) => word.key !== "NEW");
  return first !== undefined && !seen.includes(key) && isScalar(first.key, elaboration, [...seen, key]);
}
