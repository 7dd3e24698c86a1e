import { groupedBy } from "@lexgen/automaton";
import { type PlanRange, type PlanSet, setOf, type TemplateData } from "@lexgen/codegen";
import { CONTROL_NAMES } from "@lexgen/model";
import type { Call } from "../helper-call";

/** A value of type Character. `val` is how the target spells the attribute. */
export function byteLiteral(code: number, val = "Character'Val "): string {
  if (code < 0x20) return `ASCII.${CONTROL_NAMES[code]}`;
  if (code === 0x7f) return "ASCII.DEL";
  return code < 0x7f ? `'${String.fromCharCode(code)}'` : `${val}(${code})`;
}

/** The same in the style of the 1989 listing. */
export function listingLiteral(code: number): string {
  return byteLiteral(code, "CHARACTER'VAL");
}

export function hexLiteral(value: number | bigint, digits = 0): string {
  return `16#${value.toString(16).toUpperCase().padStart(digits, "0")}#`;
}

/** The choices of a case alternative. */
export function choicesOf(
  ranges: readonly PlanRange[],
  spell: (code: number) => string,
  dots: string,
): string[] {
  return ranges.map(({ first, last }) => (first === last ? spell(first) : spell(first) + dots + spell(last)));
}

/** Whether some arms or edges name every Character, so that GNAT would call an `others` redundant. */
export function namesEveryByte(arms: readonly { set: PlanSet }[], { data }: Call): boolean {
  return data.root.encoding === "latin-1" && setOf(arms.flatMap(({ set }) => set.symbols)).size === 256;
}

export interface WideClass {
  readonly symbol: number;
  readonly choices: readonly string[];
}

/** The code points of each class. The one with the most ranges comes last, to be the `others`. */
export function wideClasses({ wideRanges }: TemplateData, dots: string): WideClass[] {
  return groupedBy(wideRanges, ({ symbol }) => symbol)
    .map((ranges) => ({ symbol: ranges[0]!.symbol, choices: choicesOf(ranges, hexLiteral, dots) }))
    .sort((a, b) => a.choices.length - b.choices.length);
}
