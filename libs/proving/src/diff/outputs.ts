import { Interpreter, ScannerFault, type Token } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { utf8Bytes, utf8Text } from "@lexgen/source";
import { readsBytes } from "./letters";

/** A token as `scan --all` shows it. */
export interface ShownToken extends Token {
  skipped?: true;
}

/** What a scanner makes of an input. */
export interface Output {
  readonly tokens: ShownToken[];
  /** The error that it stops with. */
  readonly error?: string;
}

/** `isLatin1` says that a scanner of bytes gets a byte for each character. */
export function outputOf(machine: Machine, input: string, isLatin1: boolean): Output {
  const isEncoded = readsBytes(machine) && !isLatin1;
  const tokens: ShownToken[] = [];
  const interpreter = new Interpreter(machine, (token, isSkipped) => {
    const text = isEncoded ? utf8Text(token.text) : token.text;
    tokens.push({ ...token, text, ...(isSkipped && { skipped: true }) });
  });
  try {
    interpreter.end(isEncoded ? utf8Bytes(input) : input);
    return { tokens };
  } catch (error) {
    if (!(error instanceof ScannerFault)) throw error;
    // A scanner that never advances has shown thousands of empty tokens by then.
    return { tokens: tokens.slice(0, tokens.findLastIndex(({ text }) => text) + 1), error: error.message };
  }
}

/** Equal for two outputs that are the same. Offsets count only where both scanners count alike. */
export function gistOf(
  { tokens, error }: Output,
  counts: { readonly kinds: boolean; readonly skipped: boolean; readonly offsets: boolean },
): string {
  const counted = tokens
    .filter(({ skipped }) => counts.skipped || !skipped)
    .map(({ kind, text, start, skipped }) => [counts.kinds && kind, text, counts.offsets && start, skipped]);
  return JSON.stringify([counted, error !== undefined]);
}
