// Strings probes together, with the text between them that brings the scanner to the right mode for each.
import { cached, DEAD } from "@lexgen/automaton";
import type { Duty } from "../walk/duty";
import type { Entrance } from "./arrivals";
import type { Probe } from "./probes";
import type { Route, Routes } from "./routes";
import type { Thread } from "./threads";

/** The stack is let grow this far where nothing unwinds it. */
const DEEPEST_STACK = 16;

/** The start of a sample. Each of its threads can be brought to an end. */
export interface Draft {
  readonly text: string;
  readonly threads: readonly Thread[];
}

export class Packer {
  readonly empty: Draft;
  private readonly stops = new Map<string, Duty>();
  private readonly approaches = new Map<Thread, Map<string, Route[]>>();

  constructor(private readonly routes: Routes) {
    this.empty = { text: "", threads: [routes.threads.first] };
  }

  /** Undefined if the probe cannot come after this draft. */
  extended(draft: Draft, probe: Probe): Draft | undefined {
    const { threads } = this.routes;
    const stop = this.stopOf(probe);
    for (const origin of draft.threads) {
      for (const route of this.approachesTo(probe.entrance, origin)) {
        // A scanner would pass over a byte-order mark.
        if (draft.text + route.text === "" && probe.text.startsWith("\ufeff")) continue;
        const read = threads.after([route.thread], probe.text);
        const stopped = stop ? read.map(({ place, duties }) => threads.of(place, [...duties, stop])) : read;
        const next = this.draftOf(draft.text + route.text + probe.text, stopped);
        if (next) return next;
      }
    }
    return undefined;
  }

  /** A line for each probe, where the lexicon allows that. */
  withLineEnd(draft: Draft): Draft {
    return this.draftOf(`${draft.text}\n`, this.routes.threads.after(draft.threads, "\n")) ?? draft;
  }

  finished({ text, threads }: Draft): string {
    const endings = threads.map((it) => this.routes.ending(it)!);
    return text + endings.reduce((best, it) => (it.length < best.length ? it : best));
  }

  /** The shortest input that holds the probe. */
  alone(probe: Probe): string | undefined {
    const draft = this.extended(this.empty, probe);
    return draft && this.finished(draft);
  }

  private draftOf(text: string, unmoved: readonly Thread[]): Draft | undefined {
    const moved = new Set(unmoved.flatMap((it) => this.routes.threads.moves(it)));
    // Those between two matches are few and recur, so what is known of them serves again.
    const between = [...moved].filter(
      (it) => it.place.progress.isAtStart && this.routes.ending(it) !== undefined,
    );
    const threads =
      between.length > 0 ? between : unmoved.filter((it) => this.routes.ending(it) !== undefined);
    return threads.length > 0 ? { text, threads } : undefined;
  }

  /** Those that leave the least on the stack come first, so that it does not grow with the sample. */
  private approachesTo({ mode, startsLine }: Entrance, origin: Thread): Route[] {
    const known = cached(this.approaches, origin, () => new Map<string, Route[]>());
    const depthOf = ({ thread }: Route): number => thread.place.stack.length;
    return cached(known, `${mode} ${startsLine}`, () =>
      this.routes
        .from(origin)
        .filter(
          ({ thread: { place } }) =>
            place.mode === mode && place.progress.startsLine === (startsLine ?? place.progress.startsLine),
        )
        .filter((it) => origin === this.routes.threads.first || depthOf(it) <= DEEPEST_STACK)
        .sort((a, b) => depthOf(a) - depthOf(b)),
    );
  }

  /** Holds what follows to ending the probe's match, if its own text has not. */
  private stopOf({ entrance: { mode, startsLine }, text, endsInput }: Probe): Duty | undefined {
    const { machine, repertoire, walker } = this.routes.threads;
    if (endsInput) return cached(this.stops, "", () => walker.duties.ofNext(() => false, true));
    const { rows, labels, starts } = machine.automata[mode]!.minimal;
    let state = starts.at(startsLine ? -1 : 0)!;
    for (const character of text)
      if ((state = rows[state]![repertoire.classOf(character)]!) === DEAD) return undefined;
    return cached(this.stops, `${mode} ${state}`, () =>
      walker.duties.ofNext((index) => rows[state]![index] === DEAD, !labels[state]?.atEnd),
    );
  }
}
