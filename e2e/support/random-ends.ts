// Puts END_OF_INPUT into the heads of random tokens, in every place where it may stand.

const END = { kind: "endOfInput" };
const ANY = { kind: "all" };
const sequence = (...items) => ({ kind: "sequence", items });
const choice = (...items) => ({ kind: "choice", items });
const difference = (kept, removed) => ({ kind: "difference", kept, removed });

const LINE_END = { kind: "name", name: "Line_End", pattern: choice({ kind: "lineEnd" }, END) };
export const END_HELPERS = [LINE_END];

/** No form lets a `-` remove a text only at the end of the input, which is an error. */
const FORMS = [
  (node) => choice(node, END),
  (node) => choice(node, END),
  (node) => sequence(node, END),
  (node) => sequence(node, choice(ANY, END)),
  (node) => sequence(node, LINE_END),
  (node) => sequence(node, { kind: "repeat", item: difference(ANY, LINE_END), min: 0, max: Infinity }),
  (node) => sequence(node, difference(LINE_END, END)),
  (node) => sequence(ANY, { kind: "upTo", item: choice(node, END) }),
  (node) => difference(sequence(node, END), sequence(ANY, END)),
];

/** Changes one node, which is most often the last of its sequence. */
function withEnd(node, random) {
  const { items, item, kept } = node;
  if (items && random(3) > 0) {
    const at = random(3) > 0 ? items.length - 1 : random(items.length);
    return { kind: node.kind, items: items.with(at, withEnd(items[at], random)) };
  }
  if (item && random(2)) return { ...node, item: withEnd(item, random) };
  if (kept && random(2)) return { ...node, kept: withEnd(kept, random) };
  return FORMS[random(FORMS.length)](node);
}

/** Changes some tokens that are no lists of keywords, and may add one that ties with another at the end. */
export function withEnds(drafts, random) {
  const changed = (draft) => ({
    ...draft,
    isList: false,
    alternatives: draft.alternatives.map((it) => ({ ...it, head: withEnd(it.head, random) })),
  });
  const tokens = drafts.map((draft) => (draft.isList || random(2) ? draft : changed(draft)));
  if (random(2)) tokens.splice(random(tokens.length + 1), 0, changed(drafts[random(drafts.length)]));
  return tokens;
}
