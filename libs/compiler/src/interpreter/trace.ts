import { DEAD } from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import type { Match, Token } from "./interpreter";

/** One moment in the life of a scanner. Offsets are into the input; states are those of the minimal DFA. */
export interface TraceStep {
  /** `stop`: no edge takes the next character. `fallBack`: the scanner gives back what it read past the token. */
  readonly event: "start" | "read" | "stop" | "fallBack" | "token";
  readonly mode: number;
  readonly state: number;
  /** For `read`: the state before. */
  readonly from?: number;
  /** Where the match starts, and where the text that was kept before it does. */
  readonly tokenStart: number;
  readonly keptStart: number;
  /** How far it has read. */
  readonly position: number;
  /** The last accepting point. */
  readonly accepted?: {
    readonly kind: string;
    readonly end: number;
    readonly isLookAhead: boolean;
    /** Present if it is accepted only because the input ends there. */
    readonly needsEnd?: true;
  };
  /** For `fallBack` and `token`. `isShortened`: its action gave text back. */
  readonly token?: Token & { readonly fate: Match["fate"]; readonly isShortened: boolean };
}

/** Replays, character by character, how the automaton arrived at a match that the interpreter found. */
export function* traceScan(
  machine: Machine,
  input: string,
  { token, fate, mode, start, length, isAtLineStart }: Match,
): Generator<TraceStep> {
  const dfa = machine.automata[mode]!.minimal;
  const state = dfa.starts.at(isAtLineStart ? -1 : 0)!;
  let step: TraceStep = {
    event: "start",
    mode,
    state,
    tokenStart: start,
    keptStart: token.start,
    position: start,
  };
  yield step;

  for (;;) {
    const code = input.codePointAt(step.position);
    const next = code === undefined ? DEAD : dfa.next(step.state, code);
    if (next === DEAD) break;
    const position = step.position + (code! > 0xffff ? 2 : 1);
    const label = dfa.labels[next];
    const outcome = (position === input.length && label?.atEnd) || label?.outcome;
    const accepted = outcome
      ? {
          kind: machine.lexicon.patterns[outcome.token]!.text,
          end: position,
          isLookAhead: outcome.splits.length > 0,
          ...(outcome.token !== label!.outcome?.token && { needsEnd: true as const }),
        }
      : step.accepted;
    yield (step = { ...step, event: "read", from: step.state, state: next, position, accepted });
  }

  const stopped = { ...step, from: undefined };
  yield { ...stopped, event: "stop" };
  const ending = { ...stopped, token: { ...token, fate, isShortened: token.end < start + length } };
  if (step.position > token.end) yield { ...ending, event: "fallBack" };
  yield { ...ending, event: "token", position: token.end };
}
