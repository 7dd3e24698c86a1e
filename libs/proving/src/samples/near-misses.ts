// Texts that the lexicon does not take whole, and another scanner well may: a token with one ASCII character changed
// or added. Probes cannot show what a lexicon lacks, as they come from its edges.
import { type Acceptance, ASCII, type Budget, CharSet, DEAD, type Dfa, groupedBy } from "@lexgen/automaton";
import { type Arrival, arrivalsIn, type Follower } from "./arrivals";
import type { Probe } from "./probes";
import type { Routes } from "./routes";

const CHARACTERS = ASCII.codes.map((code) => String.fromCharCode(code));
const SORTS = [/[a-z_]/i, /\d/, /[ \t-\r]/, /[!-~]/];
const sortOf = (character: string): number => SORTS.findIndex((sort) => sort.test(character));
const SIGNS = CHARACTERS.filter((it) => sortOf(it) === SORTS.length - 1);
/** Of the operators that get one more sign. */
const MOST_OPERATORS = 200;
const NO_FOLLOWER: Follower = { start: 0, next: () => 0 };

interface Ranked {
  readonly probe: Probe;
  readonly rank: number;
}

/** The likeliest first. */
export function nearMisses(routes: Routes, most: number): Probe[] {
  const ranked = routes.threads.machine.automata.flatMap(({ minimal }, mode) => {
    const arrivals = [...arrivalsIn(mode, routes, NO_FOLLOWER)];
    // The prefixes of keywords are much alike.
    const unlike = groupedBy(arrivals, ({ state }) => situationOf(minimal, state)).map(([first]) => first!);
    return unlike
      .slice(0, Math.ceil(most / CHARACTERS.length))
      .flatMap((it) => (it.text === "" ? atStart(minimal, it) : within(minimal, it, routes.threads.budget)));
  });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, most)
    .map(({ probe }) => probe);
}

function situationOf({ rows, labels, starts }: Dfa<Acceptance>, state: number): string | number {
  const token = labels[state]?.outcome?.token;
  if (token === undefined || starts.includes(state)) return state;
  return `${token} ${rows[state]!.map((to) => Number(to === DEAD)).join("")}`;
}

function probeOf({ entrance, state }: Arrival, text: string, rank: number): Ranked {
  return { probe: { entrance, state, text, endsInput: false }, rank };
}

/** Each character alone, and the operators, names and numbers that a language is apt to have. */
function atStart(dfa: Dfa<Acceptance>, arrival: Arrival): Ranked[] {
  const operators = [{ text: "", state: arrival.state }];
  for (const { text, state } of operators) {
    for (const sign of SIGNS) {
      const to = dfa.next(state, sign.charCodeAt(0));
      const isToken = to !== DEAD && to !== state && dfa.labels[to]?.outcome;
      if (isToken && operators.length < MOST_OPERATORS) operators.push({ text: text + sign, state: to });
    }
  }
  return [
    ...CHARACTERS.map((it) => probeOf(arrival, it, sortOf(it) < 0 ? 3 : 0)),
    ...SIGNS.flatMap((it) => [it + it, `${it}=`, it.repeat(3)].map((text) => probeOf(arrival, text, 1))),
    ...CHARACTERS.filter((it) => /\w/.test(it)).flatMap((it) =>
      [`${it}a`, `0${it}1`].map((text) => probeOf(arrival, text, 3)),
    ),
    ...operators.slice(1).flatMap(({ text }) => SIGNS.map((sign) => probeOf(arrival, text + sign, 4))),
  ];
}

/** Each character that stops a match here, and then the rest of a token. */
function within(dfa: Dfa<Acceptance>, arrival: Arrival, budget: Budget): Ranked[] {
  const { state, text } = arrival;
  const step = (character: string): number => dfa.next(state, character.charCodeAt(0));
  const taken = CHARACTERS.filter((it) => step(it) !== DEAD);
  const ways = groupedBy(taken, step)
    .flatMap((alike) => {
      const rest = shortestFinish(dfa, step(alike[0]!), budget);
      return rest === undefined ? [] : { alike, rest };
    })
    .sort((a, b) => a.rest.length - b.rest.length);
  if (ways.length === 0) return [];
  // A long list of choices is the most apt to lack one, of a sort that it holds.
  const choices = CharSet.of(...taken.map((it) => it.charCodeAt(0))).ranges.length;
  return CHARACTERS.filter((it) => step(it) === DEAD).flatMap((character) => {
    const like = ways.find(({ alike }) => alike.some((it) => sortOf(it) === sortOf(character)));
    const { alike, rest } = like ?? ways[0]!;
    const rank = like && sortOf(character) >= 0 ? 2 + 1 / (1 + choices) : 5;
    // In the place of another, before another, and as an escape that takes digits.
    const tails = [rest, readable(alike) + rest, `0041${rest}`];
    return tails.map((tail, at) => probeOf(arrival, text + character + tail, at === 0 ? rank : rank + 2));
  });
}

function readable(characters: readonly string[]): string {
  return characters.find((it) => /[!-~]/.test(it)) ?? characters[0]!;
}

/** In ASCII, from a state to one that accepts. */
function shortestFinish(dfa: Dfa<Acceptance>, from: number, budget: Budget): string | undefined {
  const texts = new Map([[from, ""]]);
  for (const [state, text] of texts) {
    if (dfa.labels[state]?.outcome) return text;
    budget.spend(5 * CHARACTERS.length);
    for (const alike of groupedBy(CHARACTERS, (it) => dfa.next(state, it.charCodeAt(0)))) {
      const to = dfa.next(state, alike[0]!.charCodeAt(0));
      if (to !== DEAD && !texts.has(to)) texts.set(to, text + readable(alike));
    }
  }
  return undefined;
}
