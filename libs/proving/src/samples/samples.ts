// Inputs that try a whole scanner: probes of every edge, packed into few texts, and random runs of tokens.
import { Budget, DEFAULT_MAX_STATES, groupedBy } from "@lexgen/automaton";
import type { Machine } from "@lexgen/model";
import { grouped } from "@lexgen/source";
import { isWithinLimits } from "../limits";
import { nearMisses } from "./near-misses";
import { SAMPLING_DEFAULTS, type SamplingOptions, scaleOf } from "./options";
import { Packer } from "./packer";
import type { Probe } from "./probes";
import { randomRuns } from "./random-runs";
import { Repertoire } from "./repertoire";
import { Routes } from "./routes";
import { chooseProbes, type Gap, GAPS } from "./selection";
import { Threads } from "./threads";

/** The probes fill about so many samples, of at least so many characters. */
const FULL_SAMPLES = 20;
const LEAST_SIZE = 1_000;
/** How many samples may be begun early, as a probe must come first or last in its input. */
const MOST_APART = 200;
/** Both of those counts, for near misses. */
const FOR_MISSES = 8;

export class Samples {
  /** For a `.l` file, a character stands for a byte. */
  readonly texts: string[];
  /** What they leave out. */
  readonly notes: string[];
  readonly maxProbes: number;
  private readonly repertoire: Repertoire;
  private readonly gaps = new Set<Gap>();
  private readonly strayProbes: Probe[];
  private strayMisses: Probe[] = [];
  private readonly strayPacker: Packer;

  constructor(
    private readonly machine: Machine,
    options: SamplingOptions = {},
    private readonly onProgress?: (done: number, total: number) => void,
  ) {
    const { count = SAMPLING_DEFAULTS.count, seed = SAMPLING_DEFAULTS.seed } = options;
    this.repertoire = new Repertoire(machine, options.ascii);
    this.maxProbes = options.maxProbes ?? SAMPLING_DEFAULTS.maxProbes;
    const probes = chooseProbes(this.routes(false), this.maxProbes, this.gaps);
    this.strayPacker = new Packer(this.routes(false));
    const { texts, strays } = this.packApart(probes, this.strayPacker, FULL_SAMPLES, MOST_APART);
    this.strayProbes = strays;
    this.texts = [...new Set(["", ...texts, ...randomRuns(machine, this.repertoire, count, seed)])];
    const limit = `--max-probes raises the limit of ${grouped(this.maxProbes)}`;
    this.notes = [...this.gaps].map((gap) => `to keep the samples short, ${GAPS[gap]}; ${limit}`);
  }

  /** More inputs, for a scanner that may know what the lexicon does not. They promise nothing, so they add no note. */
  nearMisses(): string[] {
    let probes: Probe[] = [];
    isWithinLimits(() => (probes = nearMisses(this.routes(false), this.maxProbes / 4)));
    const { texts, strays } = this.packApart(probes, new Packer(this.routes(false)), FOR_MISSES, FOR_MISSES);
    this.strayMisses = strays;
    return texts;
  }

  /** Inputs that each meet a stray character once, the most unlike first. `count` is how many such there are. */
  strays(most: number): { texts: string[]; count: number } {
    const groups = groupedBy(this.strayProbes, (it) => this.situationOf(it)).map((probes) =>
      groupedBy(probes, ({ code }) => code).map(([first]) => first!),
    );
    const ofEdges = groups
      .flatMap((probes) => probes.map((probe, rank) => ({ probe, rank })))
      .sort((a, b) => a.rank - b.rank)
      .map(({ probe }) => probe);
    // The two lists take turns, but a lone character comes first.
    const ranked = [ofEdges, this.strayMisses]
      .flatMap((probes) =>
        probes.map((probe, rank) => ({ probe, rank: probe.text.length === 1 ? -1 : rank })),
      )
      .sort((a, b) => a.rank - b.rank);
    const texts = new Set<string>();
    let passed = 0;
    isWithinLimits(() => {
      for (; passed < ranked.length && texts.size < most; passed++) {
        const text = this.strayPacker.alone(ranked[passed]!.probe);
        if (text !== undefined) texts.add(text);
      }
    });
    return { texts: [...texts], count: texts.size + ranked.length - passed };
  }

  /** The states that accept for one action are much alike. */
  private situationOf({ entrance: { mode }, state }: Probe): unknown {
    const { lexicon, automata } = this.machine;
    const outcome = automata[mode]!.minimal.labels[state]?.outcome;
    return outcome
      ? lexicon.modes[mode]!.actions.get(lexicon.patterns[outcome.token]!.text)
      : `${mode} ${state}`;
  }

  private routes(isClean: boolean): Routes {
    const budget = new Budget(DEFAULT_MAX_STATES * scaleOf(this.maxProbes));
    return new Routes(new Threads(this.machine, this.repertoire, budget, isClean));
  }

  /** A scanner that refuses a stray character shows nothing behind it, so those probes are packed apart. */
  private packApart(
    probes: readonly Probe[],
    strayPacker: Packer,
    fullSamples: number,
    mostApart: number,
  ): { texts: string[]; strays: Probe[] } {
    const total = probes.reduce((sum, { text }) => sum + text.length + 1, 0);
    const room = {
      size: Math.max(LEAST_SIZE, total / fullSamples),
      mostApart: mostApart * scaleOf(this.maxProbes),
    };
    const { texts, rest } = this.pack(probes, new Packer(this.routes(true)), room);
    return { texts: [...texts, ...this.pack(rest, strayPacker, room).texts], strays: rest };
  }

  /** `rest` are the probes that no input of this packer's can hold. */
  private pack(
    probes: readonly Probe[],
    packer: Packer,
    { size, mostApart }: { size: number; mostApart: number },
  ): { texts: string[]; rest: Probe[] } {
    const texts: string[] = [];
    const rest: Probe[] = [];
    let draft = packer.empty;
    let apart = 0;
    const place = (probe: Probe, index: number): void => {
      this.onProgress?.(index, probes.length);
      const isFull = draft.text.length >= size;
      const behind = isFull ? undefined : packer.extended(draft, probe);
      const next = behind ?? packer.extended(packer.empty, probe);
      if (!next) return void rest.push(probe);
      // Once samples are scarce, none is spent on a probe that shuts out its like.
      const isCostly = !behind && !isFull;
      if (apart >= mostApart && (!packer.extended(next, probe) || (isCostly && apart >= 2 * mostApart)))
        return void this.gaps.add("apart");
      if (isCostly) apart++;
      if (!behind) texts.push(packer.finished(draft));
      // It is kept even if a limit is met on the way to a line end.
      draft = next;
      draft = packer.withLineEnd(next);
    };
    if (!isWithinLimits(() => probes.forEach(place))) this.gaps.add("edges");
    return { texts: draft === packer.empty ? texts : [...texts, packer.finished(draft)], rest };
  }
}
