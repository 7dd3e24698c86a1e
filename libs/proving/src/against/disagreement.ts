// Where another scanner's answer to an input departs from the lexicon's.
import type { Machine } from "@lexgen/model";
import { firstStray, legible, type Scan, type ScannedToken } from "../scanning";

/** A token of the other scanner's. What it leaves out is not compared. */
export interface OtherToken {
  readonly text: string;
  readonly kind?: string;
  readonly line?: number;
}

/** Why a value is no such token, if it is none. */
export function faultOfToken(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return "is no object";
  const { text, kind = "", line = 0 } = value as Record<string, unknown>;
  if (typeof text !== "string") return "has no string as its `text`";
  if (typeof kind !== "string") return "has no string as its `kind`";
  return Number.isInteger(line) ? undefined : "has no whole number as its `line`";
}

export interface Answer {
  readonly tokens: readonly OtherToken[];
  /** Present if it has refused the input: how, and what it said. */
  readonly refusal?: string;
  /** A crash agrees with nothing. */
  readonly isCrash?: boolean;
}

export interface Disagreement {
  readonly input: string;
  readonly scan: Scan;
  readonly answer: Answer;
  /** The place, among the tokens that are yielded, of the first that differs. Absent if the other has refused. */
  readonly index?: number;
  /** The lexicon's token there. */
  readonly own?: ScannedToken;
  readonly other?: OtherToken;
  /** Equal for two that look like one fault. */
  readonly signature: string;
}

export function disagreementOf(
  machine: Machine,
  input: string,
  scan: Scan,
  answer: Answer,
  ignoresKinds: boolean,
): Disagreement | undefined {
  if (answer.refusal !== undefined) {
    const signature = answer.isCrash ? "crash" : "refusal";
    const isRefusedToo = scan.error !== undefined || firstStray(scan, machine) !== undefined;
    return isRefusedToo && !answer.isCrash ? undefined : { input, scan, answer, signature };
  }
  const faultOf = (own?: ScannedToken, other?: OtherToken): string | undefined => {
    if (!own || !other) return own ? "missing" : other ? "surplus" : scan.error && "error";
    // A scanner of bytes may print them as UTF-8, or one to a character.
    if (own.text !== other.text && legible(own.text, machine) !== other.text)
      return other.text.startsWith(own.text)
        ? "longer"
        : own.text.startsWith(other.text)
          ? "shorter"
          : "text";
    if (!ignoresKinds && (other.kind ?? own.kind) !== own.kind) return "kind";
    return (other.line ?? own.line) === own.line ? undefined : "line";
  };
  const yielded = scan.tokens.filter(({ isSkipped }) => !isSkipped);
  for (let index = 0; index <= yielded.length; index++) {
    const [own, other] = [yielded[index], answer.tokens[index]];
    const fault = faultOf(own, other);
    if (!fault) continue;
    // Where the two are out of step, the kinds that happen to follow tell nothing.
    const isInStep = ["longer", "shorter", "kind"].includes(fault);
    const signature = isInStep ? `${fault} ${own!.kind} ${other!.kind}` : fault === "line" ? fault : "step";
    return { input, scan, answer, index, own, other, signature };
  }
  return undefined;
}
