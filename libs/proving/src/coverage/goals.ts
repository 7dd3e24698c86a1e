// What tests can reach: each token under each of its actions, and each alternative of the tokens' patterns.
import {
  type Alternative,
  type Budget,
  cached,
  type Regex,
  type TokenSpec,
  wholeMatchOf,
} from "@lexgen/automaton";
import type { Action, Lexicon } from "@lexgen/model";
import type { Span } from "@lexgen/source";
import { keyOfPlace, type Passage, Passages } from "./passages";

/** Some of what one of a token's own alternatives matches, with its tail. */
export interface Approach {
  readonly goal: Goal;
  readonly alternative: Alternative;
  readonly regex: Regex;
}

export interface Goal {
  readonly place: Span;
  /** Absent for an alternative. */
  readonly token?: { readonly kind: string; readonly action: Action; readonly modes: number[] };
  /** By the ids of the tokens that lead to it. */
  readonly approaches: Map<number, Approach[]>;
}

export class Goals {
  private readonly tokens = new Map<Action, Map<string, Goal>>();
  private readonly alternatives = new Map<string, Goal>();
  private readonly passages: Passages;

  constructor(
    private readonly lexicon: Lexicon,
    budget: Budget,
  ) {
    this.passages = new Passages(budget);
    lexicon.modes.forEach(({ actions, tokens }, mode) => {
      const specs = new Map<string, TokenSpec[]>();
      for (const spec of tokens) cached(specs, lexicon.patterns[spec.id]!.text, () => []).push(spec);
      for (const [kind, action] of actions) {
        const goal = cached(
          cached(this.tokens, action, () => new Map()),
          kind,
          (): Goal => ({
            place: lexicon.patterns[specs.get(kind)?.[0]!.id ?? -1] ?? action.span,
            token: { kind, action, modes: [] },
            approaches: new Map(),
          }),
        );
        goal.token!.modes.push(mode);
        for (const { id, alternatives } of specs.get(kind) ?? [])
          goal.approaches.set(
            id,
            alternatives.map((it) => ({ goal, alternative: it, regex: wholeMatchOf(it) })),
          );
      }
    });
  }

  get all(): Goal[] {
    return [...[...this.tokens.values()].flatMap((it) => [...it.values()]), ...this.alternatives.values()];
  }

  ofToken(kind: string, action: Action): Goal {
    return this.tokens.get(action)!.get(kind)!;
  }

  ofPlace(place: Span): Goal | undefined {
    return this.alternatives.get(keyOfPlace(place));
  }

  /** Throws `AutomatonTooLarge` at the limit, and keeps what it has added. */
  addAlternatives(): void {
    const specs = new Map(this.lexicon.modes.flatMap(({ tokens }) => tokens).map((it) => [it.id, it]));
    for (const { id, alternatives } of specs.values()) {
      for (const { place, ...rest } of this.passagesIn(alternatives)) {
        const goal = cached(this.alternatives, keyOfPlace(place), () => ({ place, approaches: new Map() }));
        cached(goal.approaches, id, () => []).push({ goal, ...rest });
      }
    }
  }

  passagesIn(alternatives: readonly Alternative[]): (Passage & { alternative: Alternative })[] {
    return alternatives.flatMap((alternative) => {
      const { place } = alternative;
      const regex = wholeMatchOf(alternative);
      const own = place && alternatives.length > 1 ? [{ place, regex }] : [];
      return [...own, ...this.passages.in(regex)].map((passage) => ({ ...passage, alternative }));
    });
  }
}
