// The texts with which a scanner can come to each state of a mode, after the tokens that lead to that mode.
import { DEAD, type Dfa } from "@lexgen/automaton";
import type { Duty } from "../walk/duty";
import { Frontier } from "./frontier";
import type { Routes } from "./routes";
import { dutiesAfter } from "./threads";

/** The start of a match. */
export interface Entrance {
  readonly mode: number;
  /** Absent if no pattern of the mode cares. */
  readonly startsLine?: boolean;
}

export interface Arrival {
  readonly entrance: Entrance;
  readonly text: string;
  readonly state: number;
  /** What earlier tokens still ask of the text. */
  readonly duties: readonly Duty[];
  /** The state of the follower. */
  readonly extra: number;
}

/** A second automaton that a search follows along the text. Undefined ends a way. */
export interface Follower {
  readonly start: number;
  /** `state` is the one to which the character takes the scanner. */
  next(before: number, state: number, code: number): number | undefined;
}

export function followerOf(dfa: Dfa<unknown>): Follower {
  return {
    start: dfa.starts[0]!,
    next(before, _, code) {
      const state = dfa.next(before, code);
      return state === DEAD ? undefined : state;
    },
  };
}

/** The shortest first. */
export function* arrivalsIn(
  mode: number,
  routes: Routes,
  follower: Follower,
  letters = routes.threads.repertoire.letters,
): Generator<Arrival> {
  const { machine, budget, first } = routes.threads;
  const { rows, starts } = machine.automata[mode]!.minimal;
  const frontier = new Frontier(budget);
  const arrivals: Arrival[] = [];
  const contexts = routes.from(first).filter(({ thread }) => thread.place.mode === mode);
  for (const { thread } of contexts.sort((a, b) => a.thread.duties.length - b.thread.duties.length)) {
    const startsLine = starts.length > 1 ? thread.place.progress.startsLine : undefined;
    const [entrance, state] = [{ mode, startsLine }, starts.at(startsLine ? -1 : 0)!];
    if (frontier.isNew(startsLine, thread.duties))
      arrivals.push({ entrance, text: "", state, duties: thread.duties, extra: follower.start });
  }
  for (const from of arrivals) {
    yield from;
    budget.spend(letters.length);
    for (const { index, code, text } of letters) {
      const state = rows[from.state]![index]!;
      const extra = state === DEAD ? undefined : follower.next(from.extra, state, code);
      const duties = extra === undefined ? undefined : dutiesAfter(from.duties, index);
      if (duties && frontier.isNew(`${state} ${extra}`, duties))
        arrivals.push({ entrance: from.entrance, text: from.text + text, state, duties, extra: extra! });
    }
  }
  routes.hasGaps ||= frontier.hasGaps;
}
