import type { Token } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { utf8Bytes, utf8Text } from "@lexgen/source";
import { interpreted } from "../scanning";
import { readsBytes } from "./letters";
import { both, type Pair } from "./standing";

/** A token as `scan --all` shows it. */
export interface ShownToken extends Token {
  skipped?: true;
}

/** What a scanner makes of an input. */
export interface Output {
  readonly tokens: ShownToken[];
  /** The error that it stops with. */
  readonly error?: string;
  /** An offset in the bytes of the input, which any two scanners count alike. */
  inBytes(offset: number): number;
}

/** `isLatin1` says that a scanner of bytes gets a byte for each character. */
export function outputOf(machine: Machine, input: string, isLatin1: boolean): Output {
  const isEncoded = readsBytes(machine) && !isLatin1;
  const inBytes = (offset: number): number =>
    isEncoded || isLatin1 ? offset : utf8Bytes(input.slice(0, offset)).length;
  const { tokens, error } = interpreted(machine)(isEncoded ? utf8Bytes(input) : input);
  const shown = tokens.map(({ isSkipped, ...token }): ShownToken => ({
    ...token,
    text: isEncoded ? utf8Text(token.text) : token.text,
    ...(isSkipped && { skipped: true }),
  }));
  return { tokens: shown, error, inBytes };
}

/** The kinds of the first tokens that differ, with null where one has no more. Undefined if all are alike. */
export function partingIn(
  outputs: Pair<Output>,
  counts: { readonly kinds: boolean; readonly skipped: boolean },
): Pair<string | null> | undefined {
  const lists = both((side) => outputs[side].tokens.filter(({ skipped }) => counts.skipped || !skipped));
  const gistAt = (side: 0 | 1, at: number): string => {
    const { error, inBytes } = outputs[side];
    const token = lists[side][at];
    if (!token) return error ? "error" : "end";
    return `${counts.kinds && token.kind} ${inBytes(token.start)} ${inBytes(token.end)} ${token.skipped}`;
  };
  for (let at = 0; at <= lists[0].length; at++)
    if (gistAt(0, at) !== gistAt(1, at)) return both((side) => lists[side][at]?.kind ?? null);
  return undefined;
}
