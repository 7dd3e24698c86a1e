import { CharSet, type Edge, statesToRemember } from "@lexgen/automaton";
import type { PlanDfa } from "../plan/outcomes";
import type { EncodingFacts } from "../plan/encodings";
import type { PlanArm, PlanPart, PlanRegion, PlanSet, Step } from "../plan/plan";
import type { SetTable } from "../plan/set-table";
import { bestSoFar } from "./best-so-far";
import { Nesting } from "./nesting";

/** What a target wants of the structured code. */
export interface StructureOptions {
  /** Add `run` steps. A `whole` run takes the place of the edge from a state to itself; a `partial` one may stop early. */
  readonly runs?: "whole" | "partial";
  /** Add the `remember` steps that keep scanning linear. */
  readonly remember?: boolean;
}

/** In states plus edges. V8 gives up on a function of about twice the first; GNAT slows down. */
const MAX_SINGLE_PART = 1400;
const MAX_PART = 500;

/** Where control goes when it runs off the end of some steps: to a state's code, or out of the match. */
type Onward = number | "stop";

/** Spells an automaton as nested branches, loops and blocks, in size linear in the automaton. */
export class Structure {
  readonly parts: PlanPart[];
  readonly slots: ReadonlyMap<number, number>;
  private readonly edges: (readonly Edge[])[] = [];
  private readonly runs = new Map<number, CharSet>();
  private readonly nesting: Nesting;
  private readonly best: ReturnType<typeof bestSoFar>;
  private readonly placements = new Map<number, { region: number; part: number }>();
  private readonly joins: ReadonlySet<number>;
  /** The states named by a `jump`, a `continue` and a `break`. */
  private readonly named = { jump: new Set<number>(), continue: new Set<number>(), break: new Set<number>() };
  private readonly openLoops = new Set<number>();

  constructor(
    private readonly dfa: PlanDfa,
    private readonly sets: SetTable,
    private readonly encoding: EncodingFacts,
    options: StructureOptions,
  ) {
    this.slots = new Map((options.remember ? statesToRemember(dfa) : []).map((state, slot) => [state, slot]));
    this.best = bestSoFar(dfa);
    for (let state = 0; state < dfa.size; state++) this.separateRun(state, options.runs);

    const weights = this.edges.map((edges) => 1 + edges.length);
    const successors = this.edges.map((edges) => edges.map(({ to }) => to).filter((to) => !this.isLeaf(to)));
    const partSize = weights.reduce((a, b) => a + b) <= MAX_SINGLE_PART ? Infinity : MAX_PART;
    this.nesting = new Nesting({ starts: dfa.starts, successors, weights }, partSize);
    this.joins = new Set(this.nesting.joins.flat());

    const groups = this.packRegions(partSize);
    const bodies = new Map(groups.flat().map((entry) => [entry, this.tree(entry, "stop")]));
    this.parts = groups.map((entries, index) => {
      const regions = entries.map((entry): PlanRegion => {
        const body = bodies.get(entry)!;
        return {
          number: this.regionOf(entry),
          body,
          fallsOut: fallsOut(body),
          isJumpedTo: this.named.jump.has(entry),
        };
      });
      return { number: index + 1, first: regions[0]!.number, last: regions.at(-1)!.number, regions };
    });
  }

  regionOf(entry: number): number {
    return this.placements.get(entry)!.region;
  }

  private separateRun(state: number, runs: StructureOptions["runs"]): void {
    const edges = (this.edges[state] = this.dfa.edges(state));
    const own = edges.find(({ to }) => to === state);
    const run = runs && own?.set.intersect(this.encoding.runnable);
    if (!own || !run || run.isEmpty) return;
    this.runs.set(state, run);
    // A remembered state must also be able to go round one character at a time.
    if (runs === "partial" || this.slots.has(state)) return;
    const rest = own.set.minus(run);
    this.edges[state] = edges.flatMap((edge) =>
      edge !== own ? [edge] : rest.isEmpty ? [] : [{ set: rest, to: state }],
    );
  }

  /** In `Digit {['_'] Digit}`, the underscore: it leads to a state from which the whole run leads back. */
  private linkOf(state: number, run: CharSet): PlanSet | undefined {
    const leadsBack = (from: number): boolean =>
      this.dfa.edges(from).some(({ set, to }) => to === state && run.minus(set).isEmpty);
    const links = this.dfa
      .edges(state)
      .filter(({ to }) => to !== state && !this.dfa.labels[to] && leadsBack(to));
    const link = CharSet.union(links.map(({ set }) => set)).intersect(this.encoding.runnable);
    return link.isEmpty ? undefined : this.sets.get(link);
  }

  private packRegions(partSize: number): number[][] {
    const groups: number[][] = [];
    let size = 0;
    for (const entry of this.nesting.orderedEntries) {
      size += this.nesting.sizes[entry]!;
      if (groups.length === 0 || size > partSize) {
        groups.push([]);
        size = this.nesting.sizes[entry]!;
      }
      groups.at(-1)!.push(entry);
      this.placements.set(entry, { region: this.placements.size + 1, part: groups.length });
    }
    return groups;
  }

  private isLeaf(state: number): boolean {
    return this.dfa.edges(state).length === 0 && !this.dfa.labels[state]?.atEnd;
  }

  /** The code of a state and of all that nests in it. */
  private tree(state: number, onward: Onward): Step[] {
    const joins = this.nesting.joins[state]!;
    if (!this.nesting.loopHeads.has(state))
      return this.withJoins(joins, onward, (next) => this.ownSteps(state, next));
    // What cannot come round again stands after the loop.
    const inLoop = joins.length > 0 ? this.nesting.loopOf(state) : new Set();
    const inner = joins.filter((join) => inLoop.has(join));
    return this.withJoins(
      joins.filter((join) => !inLoop.has(join)),
      onward,
      () => {
        this.openLoops.add(state);
        const body = this.withJoins(inner, state, (next) => this.ownSteps(state, next));
        this.openLoops.delete(state);
        return [{ op: "loop", state, body, isContinued: this.named.continue.has(state) }];
      },
    );
  }

  private withJoins(joins: readonly number[], onward: Onward, innermost: (onward: Onward) => Step[]): Step[] {
    const join = joins.at(-1);
    if (join === undefined) return innermost(onward);
    const body = this.withJoins(joins.slice(0, -1), join, innermost);
    const before: Step[] = this.named.break.has(join) ? [{ op: "block", state: join, body }] : body;
    return [...before, ...this.tree(join, onward)];
  }

  private ownSteps(state: number, onward: Onward): Step[] {
    const { outcome, atEnd } = this.dfa.labels[state] ?? {};
    const slot = this.slots.get(state);
    const run = this.runs.get(state);
    const steps: Step[] = [];
    if (slot !== undefined) steps.push({ op: "remember", slot });
    if (run) steps.push({ op: "run", set: this.sets.get(run), link: this.linkOf(state, run), slot });
    if (outcome) steps.push({ op: "mark" });

    const arms = this.arms(state, onward);
    const otherwise: Step[] = [
      { op: "stop", isImplied: onward === "stop", outcome: atEnd ? undefined : outcome },
    ];
    const isFirst =
      this.dfa.starts.includes(state) &&
      !run &&
      !this.edges.some((edges) => edges.some(({ to }) => to === state));
    steps.push({
      op: "branch",
      state,
      arms,
      otherwise,
      isWide: arms.some(({ set }) => set.isWide),
      isFirst,
      outcomeAtEnd: atEnd,
    });
    return steps;
  }

  /** The largest set comes last, where a test may also let through what the others have taken. */
  private arms(state: number, onward: Onward): PlanArm[] {
    const edges = this.edges[state]!;
    const largest = edges.reduce(
      (a, b) => (b.set.ranges.length > a.set.ranges.length ? b : a),
      edges.at(-1)!,
    );
    return edges
      .toSorted((a, b) => Number(a === largest) - Number(b === largest))
      .map((edge) => {
        const set = this.sets.get(edge.set);
        const union =
          edge === largest && set.symbols.length > 1 ? this.sets.get(this.dfa.charactersFrom(state)) : set;
        return {
          set,
          test: union.symbols.length <= set.symbols.length ? union : set,
          body: this.follow(state, edge, onward),
        };
      });
  }

  private follow(from: number, { set, to }: Edge, onward: Onward): Step[] {
    const outcome = this.dfa.labels[to]?.outcome;
    const isLast = this.isLeaf(to);
    const changed = outcome === this.best[from] ? undefined : outcome;
    const advance: Step = {
      op: "advance",
      set: this.sets.get(set),
      accepts: outcome !== undefined,
      isLast,
      outcome: changed,
    };

    if (isLast) return [advance, { op: "mark" }, { op: "stop", isImplied: onward === "stop", outcome }];
    if (to === onward) return [advance];
    if (!this.openLoops.has(to) && this.nesting.entries.has(to)) {
      this.named.jump.add(to);
      const { region, part } = this.placements.get(to)!;
      const leavesPart = part !== this.placements.get(this.nesting.regions[from]!)!.part;
      return [advance, { op: "jump", region, leavesPart }];
    }
    if (!this.openLoops.has(to) && !this.joins.has(to)) return [advance, ...this.tree(to, onward)];
    const op = this.openLoops.has(to) ? "continue" : "break";
    this.named[op].add(to);
    return [advance, { op, state: to }];
  }
}

/** Whether control can run off the end of some steps. Compilers warn of code after those where it cannot. */
export function fallsOut(steps: readonly Step[]): boolean {
  const last = steps.at(-1)!;
  switch (last.op) {
    case "branch":
      return fallsOut(last.otherwise) || last.arms.some(({ body }) => fallsOut(body));
    case "stop":
      return last.isImplied;
    default:
      return last.op === "advance";
  }
}
