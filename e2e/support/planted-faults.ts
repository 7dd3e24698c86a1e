// Copies of a machine with one fault in one of its automata, as a slip in a port or an emitter would make.
import { Alphabet, CharSet, DEAD, Dfa } from "@lexgen/automaton";

/** The same machine, with `code` as a class of its own. */
function refined(machine, code) {
  const old = machine.compiler.alphabet;
  const alphabet = new Alphabet([...old.classes, CharSet.of(code)]);
  const columns = alphabet.classes.map(({ min }) => old.classOf(min));
  const over = ({ rows, labels, starts }) =>
    new Dfa(
      alphabet,
      rows.map((row) => columns.map((index) => row[index])),
      labels,
      starts,
    );
  return {
    lexicon: machine.lexicon,
    compiler: { alphabet },
    automata: machine.automata.map(({ minimal }) => ({ minimal: over(minimal) })),
    splits: mapSplits(machine, over),
  };
}

/** A faulty match may be shorter than its tail, and only the search for a split is safe on that. */
function withoutFixedLength({ alphabet, rows, labels, starts }) {
  const loop = alphabet.classes.map(() => rows.length);
  return new Dfa(alphabet, [...rows, loop], [...labels, undefined], [...starts, rows.length]);
}

function mapSplits({ splits }, change) {
  return new Map(
    [...splits].map(([outcome, { head, tail }]) => [outcome, { head: change(head), tail: change(tail) }]),
  );
}

function changed(machine, mode, change) {
  const { alphabet, rows, labels, starts } = { ...machine.automata[mode].minimal, ...change };
  return {
    ...machine,
    splits: mapSplits(machine, withoutFixedLength),
    automata: machine.automata.with(mode, { minimal: new Dfa(alphabet, rows, labels, starts) }),
  };
}

function redirected(machine, mode, state, set, to) {
  const { rows, alphabet } = machine.automata[mode].minimal;
  const row = rows[state].map((old, index) => (set.has(alphabet.classes[index].min) ? to : old));
  return changed(machine, mode, { rows: rows.with(state, row) });
}

const PLANTERS = {
  "an edge moved"(machine, mode, state, pick) {
    const dfa = machine.automata[mode].minimal;
    const edge = pick(dfa.edges(state));
    const to = pick([DEAD, ...dfa.rows.keys()].filter((it) => it !== edge?.to));
    return (
      edge && [redirected(machine, mode, state, edge.set, to), `U+${edge.set.min.toString(16)} to ${to}`]
    );
  },
  /** The character then leads nowhere, or where its neighbour does. */
  "a range one short"(machine, mode, state, pick) {
    const dfa = machine.automata[mode].minimal;
    const edge = pick(dfa.edges(state));
    if (!edge) return undefined;
    const [first, last] = pick(edge.set.ranges);
    const [code, beside] = pick([
      [first, first - 1],
      [last, last + 1],
    ]);
    const to = beside < 0 || beside > 0x10ffff ? DEAD : pick([DEAD, dfa.next(state, beside)]);
    return [
      redirected(refined(machine, code), mode, state, CharSet.of(code), to),
      `U+${code.toString(16)} to ${to}`,
    ];
  },
  "a state's kind changed"(machine, mode, state, pick) {
    const { labels, starts } = machine.automata[mode].minimal;
    const others = [...new Set([undefined, ...labels])].filter((it) => it !== labels[state]);
    if (starts.includes(state) || others.length === 0) return undefined;
    const label = pick(others);
    return [
      changed(machine, mode, { labels: labels.with(state, label) }),
      `to token ${label?.outcome?.token}`,
    ];
  },
};

export const FAULTS = Object.keys(PLANTERS);

/** Undefined if the state that it draws has no room for that fault. */
export function withFault(machine, fault, random) {
  const pick = (items) => items[random(items.length)];
  const [mode, state] = pick(
    machine.automata.flatMap(({ minimal }, mode) => minimal.rows.map((_, state) => [mode, state])),
  );
  const [faulty, how] = PLANTERS[fault](machine, mode, state, pick) ?? [];
  return faulty && { faulty, description: `${fault}: mode ${mode}, state ${state}, ${how}` };
}
