// Short texts that take a scanner from where it stands to the start of a token, in each mode that it can reach.
import { cached } from "@lexgen/automaton";
import { isStray } from "../scanning";
import type { Duty } from "../walk/duty";
import type { Result } from "../walk/mode-automaton";
import type { Progress } from "../walk/progress";
import { Frontier } from "./frontier";
import { dutiesAfter, type Thread, type Threads } from "./threads";

export interface Route {
  readonly text: string;
  /** It stands at the start of a match. */
  readonly thread: Thread;
}

/** The rest of one match. It is the same whatever is on the stack. */
interface Leg {
  readonly text: string;
  readonly progress: Progress;
  readonly duties: readonly Duty[];
}

export class Routes {
  /** Whether some search has left out a way that may have mattered. */
  hasGaps = false;
  private readonly legs = new Map<string, Leg[]>();
  private readonly hops = new Map<Thread, Route[]>();
  private readonly routes = new Map<Thread, Route[]>();
  private readonly endings = new Map<Thread, string | null>();
  private readonly consequences = new Map<Result, string>();
  private readonly signatures = new Map<Progress, string>();

  constructor(readonly threads: Threads) {}

  /** The shortest first. */
  from(origin: Thread): readonly Route[] {
    return cached(this.routes, origin, () => [...this.search(origin)]);
  }

  /** A shortest text with which the input can end. Undefined for a guess that nothing bears out. */
  ending(origin: Thread): string | undefined {
    const find = (): string | null => {
      for (const { text, thread } of this.search(origin)) if (this.threads.mayEnd(thread)) return text;
      return null;
    };
    return cached(this.endings, origin, find) ?? undefined;
  }

  private *search(origin: Thread): Generator<Route> {
    const frontier = new Frontier(this.threads.budget);
    const byLength: (Route[] | undefined)[] = [
      this.threads.moves(origin).map((thread) => ({ text: "", thread })),
    ];
    for (const routes of byLength) {
      // One with fewer duties makes others needless.
      for (const route of routes?.sort((a, b) => a.thread.duties.length - b.thread.duties.length) ?? []) {
        const { place, duties } = route.thread;
        const key = `${place.progress.id} ${place.isKept} ${place.stack.at(-1)}`;
        if (!frontier.isNew(key, duties, place.stack.length)) continue;
        if (place.progress.isAtStart) yield route;
        for (const { text, thread } of this.hopsFrom(route.thread))
          (byLength[route.text.length + text.length] ??= []).push({ text: route.text + text, thread });
      }
    }
    this.hasGaps ||= frontier.hasGaps;
  }

  /** Each reads on to the end of the match in hand. */
  private hopsFrom(origin: Thread): Route[] {
    return cached(this.hops, origin, () => {
      const frontier = new Frontier(this.threads.budget);
      return this.legsFrom(origin).flatMap(({ text, progress, duties }) =>
        this.threads
          .moves(this.threads.of({ ...origin.place, progress }, duties))
          .slice(1)
          .filter(({ place, duties }) =>
            frontier.isNew(`${place.progress.id} ${place.isKept} ${place.stack}`, duties),
          )
          .map((thread) => ({ text, thread })),
      );
    });
  }

  private legsFrom({ place, duties }: Thread): Leg[] {
    return cached(this.legs, `${place.progress.id} ${duties.map(({ id }) => id)}`, () => {
      const { budget, repertoire } = this.threads;
      const [passed, ended] = [new Frontier(budget), new Frontier(budget)];
      const legs: Leg[] = [{ text: "", progress: place.progress, duties }];
      for (const leg of legs) {
        let last: Progress | undefined;
        budget.spend(repertoire.letters.length);
        for (const { index, width, text } of repertoire.letters) {
          const progress = leg.progress.after(index, width);
          if (!progress || (progress === last && leg.duties.length === 0)) continue;
          last = progress;
          const left = dutiesAfter(leg.duties, index);
          if (left && passed.isNew(progress, left))
            legs.push({ text: leg.text + text, progress, duties: left });
        }
      }
      this.hasGaps ||= passed.hasGaps;
      return legs
        .slice(1)
        .filter(
          (it) => it.progress.endings.length > 0 && ended.isNew(this.signatureOf(it.progress), it.duties),
        );
    });
  }

  /** Equal for two matches after which a scanner stands alike. */
  private signatureOf(progress: Progress): string {
    return cached(this.signatures, progress, () => {
      const endings = progress.endings.map(
        ({ result, duty }) => `${this.consequenceOf(result)} ${duty && this.threads.like(duty).id}`,
      );
      return `${progress.startsLine} ${endings}`;
    });
  }

  private consequenceOf(result: Result): string {
    return cached(this.consequences, result, () => {
      const { modeChanges, keepsText, mostUnits, kind = result.kind } = result.effect;
      const changes = modeChanges.map((it) => `${it.kind} ${"mode" in it ? it.mode : ""}`);
      return `${changes} ${keepsText} ${isStray(kind, mostUnits === 0, this.threads.machine)}`;
    });
  }
}
