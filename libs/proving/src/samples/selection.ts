// Which probes the samples hold: all of them if they are few enough.
import { Budget, groupedBy } from "@lexgen/automaton";
import { isWithinLimits } from "../limits";
import { scaleOf } from "./options";
import { ModeProbes, type Probe, type Series } from "./probes";
import type { Routes } from "./routes";

/** What the samples may lack, in the words of a note. */
export const GAPS = {
  ranges:
    "the ends of ranges beyond ASCII, and the characters that end a match, are each tried in some states only",
  targets: "an edge that led to the wrong one of many like states could go unseen",
  edges: "some edges are not taken",
  apart: "some probes are left out that would each need an input of its own",
} as const;

export type Gap = keyof typeof GAPS;

/** In all probes together, unless more of them are allowed. */
const MOST_CHARACTERS = 3_000_000;
/** Of a shared list, each edge takes at least so many. */
const LEAST_SHARE = 2;

/** Each costs a sample, and the same token is often in several modes. */
const MOST_UNFINISHED = 60;

/** The more telling come first. `gaps` learns what is left out. */
export function chooseProbes(routes: Routes, maxProbes: number, gaps: Set<Gap>): Probe[] {
  const { machine, budget } = routes.threads;
  const modes = machine.automata.map((_, mode) => new ModeProbes(mode, routes));
  const probes = new Map<string, Probe>();
  let room = MOST_CHARACTERS * scaleOf(maxProbes);
  const add = (probe: Probe): void => {
    const { entrance, text, endsInput } = probe;
    if (text.length > room) return void gaps.add("edges");
    const key = `${entrance.mode} ${entrance.startsLine} ${endsInput} ${text}`;
    if (probes.has(key)) return;
    probes.set(key, probe);
    room -= text.length;
  };

  if (!isWithinLimits(() => modes.forEach((it) => it.addEdges()))) gaps.add("edges");
  const own = new Budget(budget.maxStates);
  if (!isWithinLimits(() => modes.forEach((it) => it.addTargets(own)))) gaps.add("targets");
  modes.flatMap(({ basic }) => basic).forEach(add);
  const unfinished = groupedBy(
    modes.flatMap((it) => it.unfinished),
    ({ text }) => text,
  );
  for (const [first] of unfinished.slice(0, MOST_UNFINISHED)) add(first!);

  const all = modes.flatMap(({ series }) => series);
  const sizeOf = (series: readonly Series[]): number =>
    series.reduce((sum, { list }) => sum + list.length, 0);
  for (const topic of ["targets", "ranges"] as const) {
    const series = all.filter((it) => it.topic === topic);
    const isThinned = probes.size + sizeOf(series) > maxProbes;
    const indices = isThinned ? dealt(series) : series.map(({ list }) => [...list.keys()]);
    const isDone = isWithinLimits(() =>
      series.forEach((it, at) => indices[at]!.flatMap((index) => it.at(index)).forEach(add)),
    );
    if (!isDone || indices.some(({ length }, at) => length < series[at]!.list.length)) gaps.add(topic);
  }
  // Each costs a sample, so they come last.
  modes.flatMap(({ unchanged }) => unchanged).forEach(add);
  if (routes.hasGaps) gaps.add("edges");
  return [...probes.values()];
}

/** Shares out each list among the series that have it, so that every item is still tried somewhere. */
function dealt(series: readonly Series[]): number[][] {
  const hands = new Map<Series, number[]>();
  for (const users of groupedBy(series, ({ list }) => list)) {
    const { length } = users[0]!.list;
    const share = Math.min(length, Math.max(LEAST_SHARE, Math.ceil(length / users.length)));
    users.forEach((user, at) =>
      hands.set(
        user,
        Array.from({ length: share }, (_, card) => (at * share + card) % length),
      ),
    );
  }
  return series.map((it) => hands.get(it)!);
}
