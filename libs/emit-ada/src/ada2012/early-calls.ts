// Finds the declarations that call a function while they are elaborated. In a package's specification,
// such a call comes before the function's body, and raises Program_Error.
import { type Declaration, find, references, type Word } from "@lexgen/ada-code";
import { STANDARD_NAMES } from "../words/ada-words";
import type { Elaboration } from "./elaboration";
import { SCALAR_DEFINITIONS, SCALAR_TYPES } from "./preelaborable";

const NOT_NUMERIC = /^(BOOLEAN|(WIDE_)*(CHARACTER|STRING)|UNBOUNDED_STRING|ARRAY|RECORD|TAGGED|\()$/;

/** For each such declaration, the word that makes the call. Without types, some calls are only likely. */
export function earlyCalls(
  declarations: readonly Declaration[],
  elaboration: Elaboration,
  which: "sure" | "likely",
): Map<Declaration, Word> {
  const calls = new Map<Declaration, Word>();
  /** The functions so far that have a body, or call one that has. */
  const late = new Map<string, Declaration[]>();
  const literals = new Set(declarations.flatMap((it) => it.literals));
  const isOverloaded = (key: string): boolean =>
    elaboration.named(key).filter(({ words }) => find(words, "IS", "RENAMES") >= 0).length > 1 ||
    literals.has(key);
  const appliesAt = (whole: Declaration, words: readonly Word[], at: number): boolean => {
    const { key } = words[at]!;
    const operators = [...(late.get(`"${key}"`) ?? []), ...(key === "/=" ? (late.get('"="') ?? []) : [])];
    return operators.some(
      (it) =>
        mayTake(it, words[at + 1], elaboration) &&
        (which === "sure"
          ? surelyHasOperands(whole, it, words, at)
          : mayHaveOperands(whole, it, elaboration)),
    );
  };
  const callIn = (names: readonly Word[], words: readonly Word[], whole: Declaration): Word | undefined =>
    names.find(({ key }) => late.has(key)) ?? words.find((_, at) => appliesAt(whole, words, at));

  for (const declaration of declarations) {
    const { keyword, words } = declaration;
    const [key = ""] = declaration.keys;
    if (keyword === "FUNCTION" && (which === "likely" || !isOverloaded(key))) {
      const hasBody = elaboration.named(key).some(({ kind }) => kind === "body");
      const rest = words.slice(find(words, "IS", "RENAMES"));
      if (hasBody || callIn(references(rest), rest, declaration))
        late.set(key, [...(late.get(key) ?? []), declaration]);
    }
    // An instance that is given a function most likely keeps it for later.
    if (declaration.instantiates) continue;
    // The expressions of a type or a named number are nearly always static, and then call no operator.
    const call = callIn(elaboration.reads(declaration), declaration.objectParts?.value ?? [], declaration);
    if (call) calls.set(declaration, call);
  }
  return calls;
}

/** A number is no right operand of a type that is plainly not numeric. */
function mayTake(operator: Declaration, operand: Word | undefined, elaboration: Elaboration): boolean {
  if (!/^\d/.test(operand?.key ?? "")) return true;
  const right = operator.parameters.at(-1)?.type ?? "";
  const [type] = elaboration.named(right);
  return !NOT_NUMERIC.test(type?.definition[0]?.key ?? right);
}

/** Whether the declaration names one of the operator's types, itself or through what it names. */
function mayHaveOperands(declaration: Declaration, operator: Declaration, elaboration: Elaboration): boolean {
  const types = [...operator.parameters.map(({ type }) => type), operator.result];
  const telling = types.filter((key) => !STANDARD_NAMES.has(key));
  const reached = new Set(declaration.words.map(({ key }) => key));
  for (const key of reached)
    for (const it of elaboration.named(key).filter((it) => !it.isOperator))
      for (const word of it.words) reached.add(word.key);
  return (telling.length > 0 ? telling : types).some((key) => reached.has(key));
}

/** Whether an operator on one type has a qualified operand of it, or gives the whole value, of that type. */
function surelyHasOperands(
  declaration: Declaration,
  operator: Declaration,
  words: readonly Word[],
  at: number,
): boolean {
  const [type, other] = operator.parameters.map((parameter) => parameter.type);
  const keys = words.map(({ key }) => key);
  if (type !== other) return false;
  if (keys[at + 1] === type && keys[at + 2] === "'" && keys[at + 3] === "(") return true;
  const count = (bracket: string): number => keys.slice(0, at).filter((key) => key === bracket).length;
  const object = declaration.objectParts;
  const isOutermost = count("(") - count(")") === (object ? 0 : 1);
  const wanted = object ? object.subtype.at(-1)!.key : declaration.result;
  return isOutermost && wanted === type && operator.result === type;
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
  return declaration.reworded([...words, ...rest]);
}

function isScalar(mark: string, elaboration: Elaboration): boolean {
  const root = elaboration.rootOf(mark)?.[0] ?? "";
  return SCALAR_TYPES.includes(root) || SCALAR_DEFINITIONS.includes(root);
}
