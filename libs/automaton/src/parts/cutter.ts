import { cached } from "../collections";
import { DEAD, type Dfa } from "../dfa";
import { ANY_TEXT, choice, type Guard, NOTHING, nodesOf, type Regex, sequence } from "../regex";
import type { RegexCompiler } from "../regex-compiler";
import { type Link, repeatRules, sequenceRules } from "./chain";
import { accepts, after, CLOSE, type Cutting, type CuttingRules, tabulate } from "./cutting";

/** Builds the cutting of each expression from those of its operands. */
export class Cutter {
  private readonly dfas = new Map<Regex, Dfa<Guard>>();
  private readonly cuttings = new Map<Regex, Cutting>();
  private readonly seen = new Set<Regex>();

  /** `renumbered` gives the number to mark a part with, or none to pass over it. */
  constructor(
    private readonly compiler: RegexCompiler,
    private readonly renumbered: (part: number) => number | undefined = (part) => part,
  ) {}

  cuttingOf(regex: Regex): Cutting {
    // Operands come first, so that nothing recurses.
    for (const node of nodesOf([regex], this.seen)) if (node.hasParts) this.built(node);
    return this.built(regex);
  }

  dfaOf(regex: Regex): Dfa<Guard> {
    return cached(this.dfas, regex, () => {
      this.compiler.prepare(regex);
      return this.compiler.compile(regex);
    });
  }

  private built(regex: Regex): Cutting {
    return cached(this.cuttings, regex, () => tabulate(this.compiler, this.rulesOf(regex)));
  }

  private rulesOf(regex: Regex): CuttingRules {
    if (!regex.hasParts || !("items" in regex)) return plainRules(this.dfaOf(regex));
    const [first] = regex.items;
    const part = regex.part === undefined ? undefined : this.renumbered(regex.part);
    if (part !== undefined) return partRules(part, this.built(first));
    switch (regex.kind) {
      case "sequence":
        return sequenceRules(withPlainEnd(regex.items).map((item) => this.linkOf(item)));
      case "repeat":
        return repeatRules(this.linkOf(first), regex.min, regex.max);
      case "choice":
        return this.choiceRules(withPlainRuns(regex.items));
      case "difference":
        return narrowedRules(this.built(first), this.dfaOf(regex));
      case "upTo":
        return narrowedRules(this.built(sequence([ANY_TEXT, first])), this.dfaOf(regex));
    }
  }

  private linkOf(regex: Regex): Link {
    return { cutting: this.built(regex), dfa: this.dfaOf(regex) };
  }

  /** A state is the alternative, its own state, and that of the DFA of all earlier alternatives. */
  private choiceRules(items: readonly Regex[]): CuttingRules {
    const ways = items.map((item, at) => ({
      cutting: this.built(item),
      earlier: this.dfaOf(at === 0 ? NOTHING : choice(items.slice(0, at))),
    }));
    const starts = ways.map(({ earlier }, way) => [way, 0, earlier.starts[0]!]);
    const meant = (state: readonly number[]): (readonly number[])[] => (state.length > 0 ? [state] : starts);
    return {
      moves: (state, index) =>
        meant(state).flatMap(([way, inner, rival]) => {
          const { cutting, earlier } = ways[way!]!;
          const next = after(earlier, rival!, index);
          return cutting[inner!]!.moves[index]!.map(({ marks, to }) => ({ marks, to: [way!, to, next] }));
        }),
      exit: (state, ending) =>
        meant(state)
          .filter(([way, , rival]) => !accepts(ways[way!]!.earlier, rival!, ending))
          .map(([way, inner]) => ways[way!]!.cutting[inner!]!.exits[ending])
          .find(Boolean),
    };
  }
}

function plainRules(dfa: Dfa<Guard>): CuttingRules {
  return {
    moves([state = dfa.starts[0]!], index) {
      const to = after(dfa, state, index);
      return to === DEAD ? [] : [{ marks: [], to: [to] }];
    },
    exit: ([state = dfa.starts[0]!], ending) => (accepts(dfa, state, ending) ? [] : undefined),
  };
}

function partRules(part: number, inner: Cutting): CuttingRules {
  const opening = (state: number): number[] => (state === 0 ? [part + 1] : []);
  return {
    moves: ([state = 0], index) =>
      inner[state]!.moves[index]!.map(({ marks, to }) => ({
        marks: [...opening(state), ...marks],
        to: [to],
      })),
    exit([state = 0], ending) {
      const marks = inner[state]!.exits[ending];
      return marks && [...opening(state), ...marks, CLOSE];
    },
  };
}

/** Cuts as `wider` does, but only the texts of the DFA. */
function narrowedRules(wider: Cutting, dfa: Dfa<Guard>): CuttingRules {
  return {
    moves([inner = 0, state = dfa.starts[0]!], index) {
      const next = after(dfa, state, index);
      return next === DEAD
        ? []
        : wider[inner]!.moves[index]!.map(({ marks, to }) => ({ marks, to: [to, next] }));
    },
    exit: ([inner = 0, state = dfa.starts[0]!], ending) =>
      accepts(dfa, state, ending) ? wider[inner]!.exits[ending] : undefined,
  };
}

/** How the text after the last part is cut makes no difference. */
function withPlainEnd(items: readonly Regex[]): Regex[] {
  const end = items.findLastIndex((item) => item.hasParts) + 1;
  return end < items.length ? [...items.slice(0, end), sequence(items.slice(end))] : [...items];
}

/** Nor does the choice among neighbours that have no parts. */
function withPlainRuns(items: readonly Regex[]): Regex[] {
  const runs: Regex[][] = [];
  items.forEach((item, at) => {
    if (at === 0 || item.hasParts || items[at - 1]!.hasParts) runs.push([]);
    runs.at(-1)!.push(item);
  });
  return runs.map((run) => choice(run));
}
