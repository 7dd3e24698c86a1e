// Sequences and repetitions, in which each link takes the longest text that lets the rest match.
//
// To leave a link is to bet that no longer text would have done. So the link's own DFA runs on as a rival,
// and goes into the later links wherever it can. A path is accepted only if no rival is.
import { DEAD, type Dfa } from "../dfa";
import type { Guard } from "../regex";
import {
  accepts,
  after,
  type Cutting,
  type CuttingRules,
  type Ending,
  type Marks,
  type Move,
} from "./cutting";

export interface Link {
  readonly cutting: Cutting;
  readonly dfa: Dfa<Guard>;
}

/** The links by their places, from 0. */
interface Chain {
  /** Nothing at the end. */
  linkAt(place: number): Link | undefined;
  placeAfter(place: number): number;
  /** The marks of the link, if it may be empty and the next one begin. */
  pass(place: number, ending: Ending): Marks | undefined;
  /** The marks of all links from this one on, if no text is left for them. */
  finish(place: number, ending: Ending): Marks | undefined;
}

/** A state of the DFA of the link at a place, as one number. */
type Thread = number;
const PLACES = 2 ** 24;
const threadOf = (place: number, state: number): Thread => state * PLACES + place;
const placeOf = (thread: Thread): number => thread % PLACES;
const stateOf = (thread: Thread): number => Math.floor(thread / PLACES);

export function sequenceRules(links: readonly Link[]): CuttingRules {
  const pass = (place: number, ending: Ending): Marks | undefined => links[place]?.cutting[0]!.exits[ending];
  return rulesOf({
    linkAt: (place) => links[place],
    placeAfter: (place) => place + 1,
    pass,
    finish(first, ending) {
      const marks: Marks[] = [];
      for (let place = first; place < links.length; place++) {
        const passed = pass(place, ending);
        if (!passed) return undefined;
        marks.push(passed);
      }
      return marks.flat();
    },
  });
}

/** A place is the number of rounds so far. Rounds that are owed but would be empty are left out. */
export function repeatRules(link: Link, min: number, max: number): CuttingRules {
  return rulesOf({
    linkAt: (rounds) => (rounds < max ? link : undefined),
    placeAfter: (rounds) => (max === Infinity ? Math.min(rounds + 1, min) : rounds + 1),
    pass: () => undefined,
    finish: (rounds, ending) => (rounds >= min || link.cutting[0]!.exits[ending] ? [] : undefined),
  });
}

/** A state is the path's own thread, its state in that link's cutting, and then the rivals in rising order. */
function rulesOf(chain: Chain): CuttingRules {
  const step = (place: number, state: number, index: number): Thread[] => {
    const to = after(chain.linkAt(place)!.dfa, state, index);
    return to === DEAD ? [] : [threadOf(place, to)];
  };
  const begin = (place: number, index: number): Thread[] =>
    step(place, chain.linkAt(place)!.dfa.starts[0]!, index);
  const mayLeave = (thread: Thread, ending: Ending): boolean =>
    accepts(chain.linkAt(placeOf(thread))!.dfa, stateOf(thread), ending);

  function advance(rival: Thread, index: number, ending: Ending): Thread[] {
    const threads = step(placeOf(rival), stateOf(rival), index);
    if (!mayLeave(rival, ending)) return threads;
    for (let place = chain.placeAfter(placeOf(rival)); chain.linkAt(place); place++) {
      threads.push(...begin(place, index));
      if (!chain.pass(place, ending)) break;
    }
    return threads;
  }

  return {
    moves([own, inner, ...earlier], index, ending) {
      const rivals = new Set(earlier.flatMap((rival) => advance(rival, index, ending)));
      const moves: Move<number[]>[] = [];
      /** Goes on within a link. The moves that are added later have left it, so it becomes their rival. */
      const stay = (place: number, from: number, before: Marks, [thread]: Thread[]): void => {
        // A rival in the same state would win whenever this path does.
        if (thread === undefined || rivals.has(thread)) return;
        const sorted = [...rivals].sort((a, b) => a - b);
        for (const { marks, to } of chain.linkAt(place)!.cutting[from]!.moves[index]!)
          moves.push({ marks: [...before, ...marks], to: [thread, to, ...sorted] });
        rivals.add(thread);
      };

      let marks: Marks | undefined = [];
      let place = 0;
      if (own !== undefined) {
        stay(placeOf(own), inner!, [], step(placeOf(own), stateOf(own), index));
        marks = chain.linkAt(placeOf(own))!.cutting[inner!]!.exits[ending];
        place = chain.placeAfter(placeOf(own));
      }
      for (; marks && chain.linkAt(place); place++) {
        stay(place, 0, marks, begin(place, index));
        const passed = chain.pass(place, ending);
        marks = passed && [...marks, ...passed];
      }
      return moves;
    },

    exit([own, inner, ...rivals], ending) {
      if (own === undefined) return chain.finish(0, ending);
      const rest = (thread: Thread): Marks | undefined =>
        chain.finish(chain.placeAfter(placeOf(thread)), ending);
      if (rivals.some((rival) => mayLeave(rival, ending) && rest(rival))) return undefined;
      const marks = chain.linkAt(placeOf(own))!.cutting[inner!]!.exits[ending];
      const last = marks && rest(own);
      return last && [...marks, ...last];
    },
  };
}
