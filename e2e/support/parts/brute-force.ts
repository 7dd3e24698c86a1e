// The rule by which a token is cut into parts, as the manual states it, with no automaton.
import { ends } from "../brute-force";

const longestFirst = (places) => places.toSorted((a, b) => b - a);
const ANY_TEXT = { kind: "repeat", item: { kind: "all" }, min: 0, max: Infinity };

/** The parts of `node`, which matches from `from` to `to`, as [name, from, to]. */
function cut(node, from, to, context) {
  const fits = (item, start) => ends(item, start, context).includes(to);
  const headAndRest = (head, rest, mayBeEmpty) => {
    const middle = longestFirst(ends(head, from, context)).find(
      (end) => (mayBeEmpty || end > from) && fits(rest, end),
    );
    return [...cut(head, from, middle, context), ...cut(rest, middle, to, context)];
  };
  switch (node.kind) {
    case "name":
      return [...(node.isPart ? [[node.name, from, to]] : []), ...cut(node.pattern, from, to, context)];
    case "sequence":
      return node.items.length === 0
        ? []
        : headAndRest(node.items[0], { ...node, items: node.items.slice(1) }, true);
    case "choice":
      return cut(
        node.items.find((item) => fits(item, from)),
        from,
        to,
        context,
      );
    case "repeat":
      return from === to
        ? []
        : headAndRest(node.item, { ...node, min: node.min - 1, max: node.max - 1 }, false);
    case "difference":
      return cut(node.kept, from, to, context);
    case "upTo":
      return headAndRest(ANY_TEXT, node.item, true);
    default:
      return [];
  }
}

/** Of those whose heads match, the first with the longest tail; an empty tail beats none, but not as lex matches. */
function alternativeOf({ alternatives, matchesAsLex }, from, to, isAtLineStart, context) {
  const scoreOf = ({ head, tail, caret }) => {
    if ((caret && !isAtLineStart) || !ends(head, from, context).includes(to)) return -Infinity;
    return tail ? Math.max(...ends(tail, to, context)) : to + (matchesAsLex ? 0.5 : -0.5);
  };
  const scores = alternatives.map(scoreOf);
  return alternatives[scores.indexOf(Math.max(...scores))];
}

/** The parts of a token that `scan` has found with this pattern. */
export function bruteForceParts(pattern, input, { start, end, column }) {
  const text = [...input];
  const context = { ...pattern, text, isAtEnd: true };
  const [from, to] = [start, end].map((offset) => [...input.slice(0, offset)].length);
  const offsetOf = (at) => text.slice(0, at).join("").length;
  return cut(alternativeOf(pattern, from, to, column === 1, context).head, from, to, context).map(
    ([name, first, last]) => ({
      name,
      text: text.slice(first, last).join(""),
      start: offsetOf(first),
      end: offsetOf(last),
    }),
  );
}
