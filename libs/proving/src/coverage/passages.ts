// For each alternative within a pattern: the texts that the pattern matches by way of it.
import {
  ANY_TEXT,
  type Budget,
  cached,
  choice,
  difference,
  type Regex,
  repeat,
  sequence,
} from "@lexgen/automaton";
import { bottomUp, type Span } from "@lexgen/source";

export interface Passage {
  readonly place: Span;
  readonly regex: Regex;
}

export class Passages {
  private readonly known = new Map<Regex, readonly Passage[]>();

  constructor(private readonly budget: Budget) {}

  /** One for each alternative, however often the pattern uses it. Those after a `-` match nothing, so have none. */
  in(root: Regex): readonly Passage[] {
    const unknownIn = (node: Regex): Regex[] => (this.known.has(node) ? [] : operandsOf(node));
    for (const node of bottomUp([root], unknownIn))
      cached(this.known, node, () => this.merged(this.through(node)));
    return this.known.get(root)!;
  }

  private through(node: Regex): Passage[] {
    const operands = operandsOf(node);
    return operands.flatMap((operand, at) => {
      const inner = this.known.get(operand)!;
      const place = node.written?.[at]!.place;
      this.budget.spend(50 * inner.length + (node.kind === "sequence" ? operands.length * inner.length : 0));
      return [
        ...(place ? [{ place, regex: operand }] : []),
        ...inner.map((it) => ({ ...it, regex: node.written ? it.regex : around(node, at, it.regex) })),
      ];
    });
  }

  private merged(passages: readonly Passage[]): Passage[] {
    const byPlace = new Map<string, Passage>();
    for (const { place, regex } of passages) {
      const earlier = byPlace.get(keyOfPlace(place));
      byPlace.set(keyOfPlace(place), { place, regex: earlier ? choice([earlier.regex, regex]) : regex });
    }
    return [...byPlace.values()];
  }
}

export function keyOfPlace({ start, end }: Span): string {
  return `${start} ${end}`;
}

function operandsOf(node: Regex): Regex[] {
  if (node.written) return node.written.map(({ regex }) => regex);
  if (!("items" in node)) return [];
  return node.kind === "difference" ? [node.items[0]] : [...node.items];
}

/** What `node` matches when its operand `at` has to match `narrowed`, at least once. */
function around(node: Regex, at: number, narrowed: Regex): Regex {
  const within = (wider: Regex): Regex => difference(node, difference(node, wider));
  switch (node.kind) {
    case "sequence":
      return sequence(node.items.with(at, narrowed));
    case "difference":
      return difference(narrowed, node.items[1]);
    case "upTo":
      return within(sequence([ANY_TEXT, narrowed]));
    case "repeat": {
      if (node.max === 1) return narrowed;
      const rounds = repeat(node.items[0], 0, Infinity);
      const once = sequence([rounds, narrowed, rounds]);
      return node.min <= 1 && node.max === Infinity ? once : within(once);
    }
    case "choice":
    case "chars":
    case "guard":
      return narrowed;
  }
}
