import type { PlanSet } from "@lexgen/codegen";
import { byteLiteral, choicesOf } from "../words/characters";
import { needsTable } from "./branches";
import type { Bytes } from "./bytes";

function symbolLiteral(code: number): string {
  return code >= 0x20 && code < 0x7f ? byteLiteral(code) : `Symbol'Val (${code})`;
}

export function choices({ symbols }: Bytes, isDecoded: boolean): string[] {
  return choicesOf(symbols, isDecoded ? symbolLiteral : byteLiteral, " .. ");
}

/** A condition that the next character is in the set. Ada 95 has no lists after `in`. */
export function testOf(set: PlanSet, isDecoded: boolean, isAda95 = false): string {
  const subject = isDecoded ? "Wide.Class" : "Input (P)";
  if (needsTable(set)) return `${isDecoded ? "Symbol" : "Byte"}_Set_${set.number} (${subject})`;
  // GNAT warns of a range test that cannot fail.
  if (!isDecoded && set.symbols[0]!.last - set.symbols[0]!.first === 0xff) return "True";
  if (!isAda95) return `${subject} in ${choices(set, isDecoded).join(" | ")}`;
  return choices(set, isDecoded)
    .map((choice) => `${subject} ${choice.includes(" .. ") ? "in" : "="} ${choice}`)
    .join(" or else ");
}
