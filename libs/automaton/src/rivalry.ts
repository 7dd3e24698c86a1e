import type { Budget } from "./budget";
import { cached } from "./collections";

/**
 * Settles ties between plain matches: the narrowest language wins, then the token named first.
 * Tokens are numbered in the order in which they are named.
 *
 * One language contains another exactly when it matches in every DFA state where the other does, so
 * the subset automaton answers all such questions without a product for each pair.
 */
export class Rivalry {
  private readonly supersets = new Map<number, Set<number>>();
  private readonly winners = new Map<string, number>();

  /** `candidates` holds, for each state, the tokens that match there. */
  constructor(candidates: readonly (readonly number[])[], budget: Budget) {
    for (const tokens of new Map(candidates.map((list) => [list.join(), list])).values()) {
      // Each pair is a tie that `lexgen check` will list. That pays for `winner` too.
      budget.spend(200 * tokens.length ** 2);
      for (const token of tokens) {
        const known = this.supersets.get(token);
        this.supersets.set(token, new Set(known ? tokens.filter((other) => known.has(other)) : tokens));
      }
    }
  }

  isNarrower(token: number, other: number): boolean {
    return this.supersets.get(token)!.has(other) && !this.supersets.get(other)!.has(token);
  }

  winner(tokens: readonly number[]): number | undefined {
    if (tokens.length < 2) return tokens[0];
    const isNarrowest = (token: number): boolean => !tokens.some((other) => this.isNarrower(other, token));
    return cached(this.winners, tokens.join(), () => tokens.find(isNarrowest)!);
  }
}
