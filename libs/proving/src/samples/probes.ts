// The short texts, each the start of one match, that together try every edge and state of a mode.
import {
  type Acceptance,
  ASCII,
  type Budget,
  cached,
  CharSet,
  DEAD,
  type Dfa,
  groupedBy,
} from "@lexgen/automaton";
import { PREDEFINED } from "@lexgen/model";
import { type Arrival, arrivalsIn, type Entrance, type Follower } from "./arrivals";
import type { Repertoire } from "./repertoire";
import type { Routes } from "./routes";
import { type Lead, type Suffix, Suffixes } from "./suffixes";
import { dutiesAfter } from "./threads";

/** Its match must go no further than its text. */
export interface Probe {
  readonly entrance: Entrance;
  readonly text: string;
  /** Whether it is the end of the input that has to stop the match. */
  readonly endsInput: boolean;
  /** The state that it tries, and the character that it tries there. */
  readonly state: number;
  readonly code?: number;
}

/** Probes that differ only in one item of a list which many edges have, such as the ends of a Unicode property. */
export interface Series {
  readonly topic: "ranges" | "targets";
  /** Equal for those with the same list. */
  readonly list: readonly unknown[];
  at(index: number): Probe[];
}

/** A text that has just taken an edge. */
interface Way extends Omit<Probe, "endsInput">, Lead {
  /** Whether it differs from an earlier way only in what the scanner would fall back to. */
  readonly isSpare: boolean;
}

/** The characters beyond ASCII, by the UTF-16 units that they take. */
const WIDE = [CharSet.range(0x80, 0xffff), CharSet.range(0x10000, 0x10ffff)];

export class ModeProbes {
  /** Those that are never thinned out. */
  readonly basic: Probe[] = [];
  /** Inputs that end in the middle of a token. */
  readonly unfinished: Probe[] = [];
  /** Inputs that end after a token, where the same token in another state would give way to one that needs the end. */
  readonly unchanged: Probe[] = [];
  readonly series: Series[] = [];
  private readonly dfa: Dfa<Acceptance>;
  private readonly repertoire: Repertoire;
  private readonly suffixes: Suffixes;
  /** The outcomes that the end of the input overrules in some state. */
  private readonly overruled: ReadonlySet<unknown>;
  private readonly ends = new Map<string, number[]>();
  private readonly taken: { readonly way: Way; readonly to: number }[] = [];

  constructor(
    private readonly mode: number,
    private readonly routes: Routes,
  ) {
    const { machine, repertoire, budget } = routes.threads;
    this.dfa = machine.automata[mode]!.minimal;
    this.overruled = new Set(this.dfa.labels.flatMap((label) => (label?.atEnd && label.outcome) ?? []));
    this.repertoire = repertoire;
    this.suffixes = new Suffixes(machine, mode, repertoire, budget);
  }

  /** Each state, each way of backing up, and each edge at the ends of its ranges. */
  addEdges(): void {
    const { dfa } = this;
    const lastToken: Follower = {
      start: -1,
      next: (token, state) => dfa.labels[state]?.outcome?.token ?? token,
    };
    for (const arrivals of groupedBy(arrivalsIn(this.mode, this.routes, lastToken), ({ state }) => state)) {
      const { state } = arrivals[0]!;
      const byFallBack = groupedBy(arrivals, ({ extra }) => extra);
      for (const alike of byFallBack) this.addStops(alike.filter(({ text }) => text !== ""));
      const row = dfa.rows[state]!;
      for (const classes of groupedBy(row.keys(), (index) => row[index]))
        this.addEdge(byFallBack, classes, row[classes[0]!]!);
    }
  }

  /** Each edge with all that it takes to show where it leads. The work grows with the square of the states. */
  addTargets(budget: Budget): void {
    const suffixes = new Suffixes(this.routes.threads.machine, this.mode, this.repertoire, budget);
    for (const { way, to } of this.taken) {
      const list = suffixes.identifying(to, way);
      if (!way.isSpare || list.some(({ isSure }) => !isSure))
        this.series.push({ topic: "targets", list, at: (index) => joined(way, list[index]!) });
    }
  }

  /** The match stops in this state, which shows what it accepts or falls back to. */
  private addStops(arrivals: readonly Arrival[]): void {
    const stopping = freest(arrivals.filter(({ state, duties }) => this.suffixes.mayStop(state, duties)));
    for (const arrival of stopping) this.basic.push({ ...arrival, endsInput: false });
    const ending = arrivals.find(({ duties }) => duties.every((it) => it.isMetAtEnd));
    if (!ending) return;
    const label = this.dfa.labels[ending.state];
    if (label?.atEnd || stopping.length === 0) this.basic.push({ ...ending, endsInput: true });
    else if (!label) this.unfinished.push({ ...ending, endsInput: true });
    else if (this.overruled.has(label.outcome)) this.unchanged.push({ ...ending, endsInput: true });
  }

  /** `to` is DEAD for the characters that end the match. */
  private addEdge(arrivals: readonly Arrival[][], classes: readonly number[], to: number): void {
    const list = this.endsOf(classes, to === DEAD ? [ASCII, ...WIDE] : WIDE);
    if (list.length > 0)
      this.series.push({ topic: "ranges", list, at: (index) => this.probesAt(arrivals, list[index]!, to) });
    if (to === DEAD) return;
    for (const code of this.endsOf(classes, [ASCII])) this.basic.push(...this.probesAt(arrivals, code, to));
    const codes = this.repertoire.letters
      .filter(({ index }) => classes.includes(index))
      .map(({ code }) => code);
    for (const way of this.waysOn(arrivals, codes)) this.taken.push({ way, to });
  }

  /** They show that `code` leads to `to`, and neither nowhere nor where its neighbours do. */
  private probesAt(arrivals: readonly Arrival[][], code: number, to: number): Probe[] {
    const beside = [code - 1, code + 1].filter((it) => this.repertoire.allowed.has(it));
    const others = new Set([DEAD, ...beside.map((it) => this.dfa.next(arrivals[0]![0]!.state, it))]);
    others.delete(to);
    return this.waysOn(arrivals, [code]).flatMap((way) => {
      const suffixes = [...others].flatMap((other) => this.suffixes.between(to, other, way));
      const none = { text: "", endsInput: !this.suffixes.mayStop(to, way.duties), isSure: true };
      return (suffixes.length > 0 ? suffixes : [none]).flatMap((suffix) => joined(way, suffix));
    });
  }

  private waysOn(byFallBack: readonly Arrival[][], codes: readonly number[]): Way[] {
    const letters = codes.map((code) => this.repertoire.letterOf(code));
    const groups = byFallBack.map((arrivals) =>
      freest(
        arrivals.flatMap(({ entrance, state, text, duties: before, extra }) =>
          letters.flatMap(({ index, code, text: character }) => {
            const duties = dutiesAfter(before, index);
            return duties
              ? { entrance, state, code, text: text + character, duties, isSilent: this.isSilent(extra) }
              : [];
          }),
        ),
      ),
    );
    const first = freest(groups.flat().sort((a, b) => Number(a.isSilent) - Number(b.isSilent)));
    return groups.flat().map((way) => ({ ...way, isSpare: !first.includes(way) }));
  }

  /** `token` is the last that has matched, or -1. */
  private isSilent(token: number): boolean {
    const pattern = this.routes.threads.machine.lexicon.patterns[token];
    return (pattern ? [pattern.text] : PREDEFINED).some((kind) => this.suffixes.isSilent(kind));
  }

  /** The same list for all sets of classes that are alike within the zones. */
  private endsOf(classes: readonly number[], zones: readonly CharSet[]): number[] {
    const { alphabet } = this.dfa;
    const inside = classes.filter((index) => zones.some((zone) => zone.has(alphabet.classes[index]!.min)));
    return cached(this.ends, inside.join(), () => {
      const set = alphabet.setOf(inside).intersect(this.repertoire.allowed);
      return [...new Set(zones.flatMap((zone) => set.intersect(zone).ranges.flat()))];
    });
  }
}

/** Where a suffix is not sure to show a fault, what the scanner falls back to may decide. */
function joined({ entrance, state, code, text, isSpare }: Way, suffix: Suffix): Probe[] {
  if (isSpare && suffix.isSure) return [];
  return [{ entrance, state, code, text: text + suffix.text, endsInput: suffix.endsInput }];
}

/** One with no duties if there is one, since any text may follow it. Otherwise those with the fewest. */
function freest<Item extends Pick<Way, "duties">>(ways: readonly Item[]): Item[] {
  const kept: Item[] = [];
  for (const way of ways.toSorted((a, b) => a.duties.length - b.duties.length))
    if (!kept.some((it) => it.duties.every((duty) => way.duties.includes(duty)))) kept.push(way);
  return kept;
}
