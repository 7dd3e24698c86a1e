// A whole input as tests see it scanned.
import { Interpreter, type Match, ScannerFault, type Token } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { resultOrFault, type Span, utf8Text } from "@lexgen/source";

/** For a `.l` file, a character of `text` stands for a byte, as it does in the input. */
export interface ScannedToken extends Token {
  readonly isSkipped?: boolean;
  /** What its action returned, as JSON. */
  readonly value?: string;
}

/** An input, or a recording of its tokens. */
export interface NamedText {
  readonly name: string;
  readonly text: string;
}

/** The skipped tokens are among the others. */
export interface Scan {
  readonly tokens: readonly ScannedToken[];
  /** What it stopped with. */
  readonly error?: string;
  /** The code that has thrown that. */
  readonly errorSpan?: Span;
}

export type Scanner = (input: string) => Scan;

export function interpreted(machine: Machine): Scanner {
  return (input) => {
    const tokens: ScannedToken[] = [];
    try {
      new Interpreter(machine, (token, isSkipped) => tokens.push(isSkipped ? { ...token, isSkipped } : token))
        .withParts()
        .end(input);
      return { tokens };
    } catch (error) {
      if (!(error instanceof ScannerFault)) throw error;
      // A scanner that never advances has shown thousands of empty tokens by then.
      return { tokens: tokens.slice(0, tokens.findLastIndex(({ text }) => text) + 1), error: error.message };
    }
  };
}

/** Whether a token is a character that no pattern takes. One that is given back, for another mode to take, is not. */
export function isStray(kind: string, isEmpty: boolean, { lexicon }: Machine): boolean {
  return !isEmpty && (kind === "UNRECOGNIZED" || kind === lexicon.origin.defaultToken);
}

export function firstStray({ tokens }: Scan, machine: Machine): ScannedToken | undefined {
  return tokens.find(({ kind, text }) => isStray(kind, text === "", machine));
}

/** Some of an input, as a person reads it. */
export function legible(text: string, { lexicon }: Machine): string {
  return lexicon.origin.bytes ? utf8Text(text) : text;
}

/** Up to where the scanner stops, if it does. */
export function forEachMatch(machine: Machine, input: string, visit: (match: Match) => void): void {
  resultOrFault(ScannerFault, () => new Interpreter(machine, () => {}, visit).end(input));
}

/** The pattern that has matched a token of this input, or else the action that takes it. */
export function originOf(machine: Machine, input: string, { kind, start, end }: Token): Span | undefined {
  const { patterns } = machine.lexicon;
  let last: Match | undefined;
  forEachMatch(machine, input, (match) => {
    if (match.token.start !== start) return;
    // An inserted token stands at the start of its match.
    if (match.token.end === end || (end === start && !last)) last = match;
  });
  if (!last) return patterns.find(({ text }) => text === kind);
  return last.found ? patterns[last.found.outcome.token] : last.action?.span;
}
