// What is known of a value without running the code.
import { C_ESCAPES } from "@lexgen/model";
import type { Word } from "./words";

export type Value =
  /** `spelling` is its name, or that of a character literal. `isOfText` marks a character that was read from the token. */
  | { readonly kind: "number"; readonly number: number; readonly spelling?: string; readonly isOfText?: true }
  /** A name that the action does not set, which as a result is a kind of token. */
  | { readonly kind: "name"; readonly name: string }
  /** The length of the match, and some more or less. */
  | { readonly kind: "length"; readonly plus: number }
  /** A pointer into the token's text. */
  | { readonly kind: "text"; readonly offset: Value }
  /** A character of the token that is not known. */
  | {
      readonly kind: "character";
      readonly isFirst: boolean;
      readonly isLast: boolean;
      readonly bounds?: Bounds;
    }
  /** What a call gives may be named after its argument. */
  | { readonly kind: "unknown"; readonly name?: string };

export const UNKNOWN: Value = { kind: "unknown" };
export const TEXT: Value = { kind: "text", offset: numbered(0) };

export type Bounds = readonly [least: number, most: number];
/** Of the length of the match. */
export type Lengths = Bounds;

export function numbered(number: number | boolean): Value {
  return { kind: "number", number: Number(number) };
}

export function isSame(one: Value | undefined, other: Value | undefined): boolean {
  return one === other || (one?.kind === other?.kind && JSON.stringify(one) === JSON.stringify(other));
}

/** A pointer into the text stays one, so that a write through it is seen. */
export function vague(...values: readonly (Value | undefined)[]): Value {
  return values.some((it) => it?.kind === "text") ? { kind: "text", offset: UNKNOWN } : UNKNOWN;
}

export function literal({ constant, ...word }: Word, isC: boolean): Value {
  const value = plainLiteral(word, isC);
  if (!constant) return value;
  return value.kind === "number" ? { ...value, spelling: constant } : { kind: "name", name: constant };
}

function plainLiteral({ kind, text }: Word, isC: boolean): Value {
  if (kind === "number") {
    const digits = isC ? text.replace(/[uUlL]+$/, "").replace(/^0(?=\d)/, "0o") : text.replaceAll("_", "");
    return /^(\d+|0[xX][\da-fA-F]+|0o[0-7]+)$/.test(digits) ? numbered(Number(digits)) : UNKNOWN;
  }
  if (kind !== "character") return UNKNOWN;
  const [, octal, hex, escaped, plain] =
    (isC ? /^'(?:\\([0-7]{1,3})|\\x(\w\w?)|\\(.)|(.))'$/ : /^'()()()(.)'$/).exec(text) ?? [];
  const code = C_ESCAPES[escaped ?? ""] ?? (escaped || plain)?.charCodeAt(0);
  const number = octal ? parseInt(octal, 8) : hex ? parseInt(hex, 16) : code;
  // Beyond ASCII, the compiler decides whether a character has a sign.
  return number !== undefined && number < 0x80
    ? { kind: "number", number, spelling: text }
    : { kind: "name", name: text };
}

export function rangeOf(value: Value, [least, most]: Lengths): Bounds | undefined {
  if (value.kind === "character") return value.bounds;
  if (value.kind === "number") return [value.number, value.number];
  return value.kind === "length" ? [least + value.plus, most + value.plus] : undefined;
}

export function truthOf(value: Value, lengths: Lengths): boolean | undefined {
  const equalsZero = combined("==", value, numbered(0), lengths);
  return equalsZero.kind === "number" ? !equalsZero.number : undefined;
}

export function combined(operator: string, left: Value, right: Value, lengths: Lengths): Value {
  if (operator === "+" && left.kind === "number" && right.kind !== "number")
    return combined("+", right, left, lengths);
  if (operator === "+" || operator === "-") {
    const sign = operator === "+" ? 1 : -1;
    if (left.kind === "text" && right.kind !== "text")
      return { kind: "text", offset: combined(operator, left.offset, right, lengths) };
    if (left.kind === "length" && right.kind === "length" && sign < 0)
      return numbered(left.plus - right.plus);
    if (right.kind !== "number") return UNKNOWN;
    if (left.kind === "length") return { kind: "length", plus: left.plus + sign * right.number };
    return left.kind === "number" ? numbered(left.number + sign * right.number) : UNKNOWN;
  }
  const [one, other] = [rangeOf(left, lengths), rangeOf(right, lengths)];
  if (!one || !other) return UNKNOWN;
  // Of the difference.
  const [least, most] = [one[0] - other[1], one[1] - other[0]];
  const [isZero, isApart] = [least === 0 && most === 0, least > 0 || most < 0];
  const verdicts: Record<string, [holds: boolean, fails: boolean]> = {
    "==": [isZero, isApart],
    "!=": [isApart, isZero],
    "<": [most < 0, least >= 0],
    "<=": [most <= 0, least > 0],
    ">": [least > 0, most <= 0],
    ">=": [least >= 0, most < 0],
  };
  const [holds = false, fails] = verdicts[operator] ?? [];
  return holds || fails ? numbered(holds) : UNKNOWN;
}
