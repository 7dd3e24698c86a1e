import { Alphabet } from "./alphabet";
import type { Budget } from "./budget";
import { ASCII, CharSet, CR, LF, LINE_ENDS } from "./char-set";
import { DEAD, type Dfa, explore } from "./dfa";
import { shortestMatch } from "./examples";
import { minimize } from "./minimize";
import { Nfa } from "./nfa";
import { ANY_TEXT, Guard, nodesOf, type Regex, sequence } from "./regex";
import { determinize } from "./subset";

/** Every alphabet tells these apart: line ends, and the limits of the encodings. */
const STANDARD_SETS = [
  CharSet.of(LF),
  CharSet.of(CR),
  LINE_ENDS,
  ASCII,
  CharSet.range(0, 0xff),
  CharSet.range(0xd800, 0xdfff),
];

type Difference = Regex & { readonly kind: "difference" };

/** No guard says "not at the end", so a match that is removed only there stays whole. */
const isSpared = (kept: Guard, removed: Guard | undefined): boolean =>
  removed === Guard.atEnd && kept !== Guard.atEnd;

/** Turns the expressions of one lexicon into automata over one shared alphabet. */
export class RegexCompiler {
  readonly alphabet: Alphabet;
  private readonly prepared = new Set<Regex>();
  private readonly embedded = new Map<Regex, Dfa<Guard>>();
  private readonly removing = new Set<Regex>();

  constructor(
    roots: readonly Regex[],
    readonly budget: Budget,
  ) {
    const sets = nodesOf(roots).flatMap((node) => (node.kind === "chars" ? [node.set] : []));
    this.alphabet = new Alphabet([...STANDARD_SETS, ...sets], budget);
  }

  /** Builds the automata of the differences and up-tos in `regex`, innermost first. */
  prepare(regex: Regex): void {
    for (const node of nodesOf([regex], this.prepared)) {
      if (node.kind === "difference") this.embedded.set(node, this.difference(node));
      if (node.kind === "upTo") this.embedded.set(node, this.upTo(...node.items));
    }
  }

  /** Whether a difference drops any match. Undefined for one that has not been prepared. */
  removesAny(difference: Regex): boolean | undefined {
    return this.embedded.has(difference) ? this.removing.has(difference) : undefined;
  }

  /** An empty NFA, for expressions that have been prepared. */
  newNfa(): Nfa {
    return new Nfa((regex) => this.embedded.get(regex)!, this.budget);
  }

  /** The minimal automaton of a prepared expression, labelled with the guard of each match. */
  compile(regex: Regex): Dfa<Guard> {
    const nfa = this.newNfa();
    nfa.addRule(0, regex, [nfa.addStart()]);
    return minimize(determinize(nfa, this.alphabet, this.budget).relabel((matches) => matches?.[0]!.guard));
  }

  /** A shortest text that a difference matches, although what it removes matches that text at the end of the input. */
  removedOnlyAtEnd(node: Difference): string | undefined {
    for (const item of node.items) this.prepare(item);
    return shortestMatch(this.product(node, (kept, removed) => isSpared(kept, removed) || undefined));
  }

  private difference(node: Difference): Dfa<Guard> {
    return minimize(
      this.product(node, (kept, removed) => {
        if (removed === undefined || isSpared(kept, removed)) return kept;
        this.removing.add(node);
        return undefined;
      }),
    );
  }

  /** Runs both sides of a difference together. `label` is asked wherever the kept side matches. */
  private product<Label>(
    { items }: Difference,
    label: (kept: Guard, removed: Guard | undefined) => Label | undefined,
  ): Dfa<Label> {
    const kept = this.compile(items[0]);
    const removed = this.compile(items[1]);
    // A pair is one number; the removed side is shifted by one to leave room for DEAD.
    const pair = (left: number, right: number): number => (right + 1) * kept.size + left;
    const leftOf = (state: number): number => state % kept.size;
    const rightOf = (state: number): number => Math.floor(state / kept.size) - 1;
    return explore(this.alphabet, this.budget, {
      starts: [pair(kept.starts[0]!, removed.starts[0]!)],
      next(state, index) {
        const left = kept.rows[leftOf(state)]![index]!;
        return left === DEAD ? DEAD : pair(left, removed.rows[rightOf(state)]?.[index] ?? DEAD);
      },
      label(state) {
        const guard = kept.labels[leftOf(state)];
        return guard === undefined ? undefined : label(guard, removed.labels[rightOf(state)]);
      },
    });
  }

  /** Any text and then `item`, cut off at the first match whose guard holds. */
  private upTo(item: Regex): Dfa<Guard> {
    const search = this.compile(sequence([ANY_TEXT, item]));
    const lineFeed = this.alphabet.classOf(LF);
    return minimize(
      explore(this.alphabet, this.budget, {
        starts: search.starts,
        next(state, index) {
          const guard = search.labels[state];
          const ended = guard === Guard.none || (guard === Guard.notBeforeLf && index !== lineFeed);
          return ended ? DEAD : search.rows[state]![index]!;
        },
        label: (state) => search.labels[state],
      }),
    );
  }
}
