// A short input that reaches a goal.
import type { Budget } from "@lexgen/automaton";
import type { Match } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { type Arrival, arrivalsIn, followerOf } from "../samples/arrivals";
import { Packer } from "../samples/packer";
import { type Letter, Repertoire } from "../samples/repertoire";
import { Routes } from "../samples/routes";
import { Threads } from "../samples/threads";
import { forEachMatch } from "../scanning";
import type { Approach, Goal } from "./goals";
import type { Recognizers } from "./recognizers";

export class ExampleFinder {
  private readonly routes: Routes;
  /** An input with no stray character makes the better test. */
  private readonly packers: readonly Packer[];
  private readonly letters: readonly Letter[];

  constructor(
    private readonly machine: Machine,
    private readonly recognizers: Recognizers,
    budget: Budget,
  ) {
    const repertoire = new Repertoire(machine);
    const routesOf = (isClean: boolean): Routes =>
      new Routes(new Threads(machine, repertoire, budget, isClean));
    this.routes = routesOf(false);
    this.packers = [new Packer(routesOf(true)), new Packer(this.routes)];
    this.letters = repertoire.lettersOf(recognizers.alphabet);
  }

  /** Undefined if no input reaches it. Each that it gives has been scanned. */
  exampleOf(goal: Goal): string | undefined {
    const { modes } = this.machine.lexicon;
    const { token } = goal;
    const examples = (token?.modes ?? [...modes.keys()]).flatMap((mode) => {
      const isOwn = (match: Match): boolean => match.mode === mode && match.kind === token?.kind;
      if (goal.approaches.size === 0) return this.confirmed(this.firstSteps(mode), isOwn) ?? [];
      return modes[mode]!.tokens.flatMap(({ id }) =>
        (goal.approaches.get(id) ?? []).flatMap(
          (approach) =>
            this.confirmed(
              this.arrivalsBy(approach, id, mode),
              (match, input) =>
                match.mode === mode &&
                match.found?.outcome.token === id &&
                this.recognizers.isTaken(approach, match, input),
            ) ?? [],
        ),
      );
    });
    return examples.sort((a, b) => a.length - b.length)[0];
  }

  private confirmed(
    arrivals: Iterable<Arrival>,
    reaches: (match: Match, input: string) => boolean,
  ): string | undefined {
    for (const arrival of arrivals) {
      for (const packer of this.packers) {
        for (const endsInput of [true, false]) {
          const input = packer.alone({ ...arrival, endsInput });
          if (input === undefined) continue;
          let isReached = false;
          forEachMatch(this.machine, input, (match) => (isReached ||= reaches(match, input)));
          if (isReached) return input;
        }
      }
    }
    return undefined;
  }

  /** Those at which the token wins, by way of the approach. */
  private *arrivalsBy({ regex }: Approach, token: number, mode: number): Generator<Arrival> {
    const own = this.recognizers.automatonOf(regex);
    const { labels } = this.machine.automata[mode]!.minimal;
    for (const arrival of arrivalsIn(mode, this.routes, followerOf(own), this.letters)) {
      const { outcome, atEnd } = labels[arrival.state] ?? {};
      if (own.labels[arrival.extra] !== undefined && [outcome?.token, atEnd?.token].includes(token))
        yield arrival;
    }
  }

  /** For a predefined kind: the empty text, and each character by itself. */
  private *firstSteps(mode: number): Generator<Arrival> {
    for (const arrival of arrivalsIn(mode, this.routes, { start: 0, next: () => undefined }))
      for (const text of ["", ...this.letters.map((it) => it.text)]) yield { ...arrival, text };
  }
}
