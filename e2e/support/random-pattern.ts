// Random patterns, as trees.
import fc from "fast-check";

export const PUNCTUATION = [..."()*+,-./:;<=>"];

const range = (first, last) => ({ kind: "range", first, last });
const single = (character) => range(character, character);
const repeat = (item, min, max) => ({ kind: "repeat", item, min, max });

/** Short tokens that start with many different characters, as in a programming language. */
function operator() {
  const first = fc.constantFrom(...PUNCTUATION).map(single);
  const next = fc.constantFrom(...PUNCTUATION, ..."a0 \né").map(single);
  const sequence = (...items) => fc.tuple(...items).map((drawn) => ({ kind: "sequence", items: drawn }));
  const optional = (items) => items.map((item) => repeat(item, 0, 1));
  const many = (items) => items.map((item) => repeat(item, 0, Infinity));
  const run = ([from, last]) => {
    const item = range(from, last);
    return { kind: "sequence", items: [item, repeat(item, 0, Infinity)] };
  };
  return fc.oneof(
    { weight: 3, arbitrary: first },
    { weight: 3, arbitrary: sequence(first, optional(next)) },
    { weight: 2, arbitrary: fc.constantFrom("az", "09", "  ").map(run) },
    sequence(first, optional(sequence(next, next))),
    sequence(first, many(next)),
    sequence(next, next),
    optional(next),
  );
}

export const text = (word) => ({ kind: "sequence", items: [...word].map(single), text: word });

/** A name, of one of the shapes that languages have. */
export function name() {
  const choice = (...items) => ({ kind: "choice", items });
  const letter = choice(range("a", "z"), range("A", "Z"));
  const more = choice(letter, range("0", "9"));
  const of = (first, rest) => ({ kind: "sequence", items: [first, repeat(rest, 0, Infinity)] });
  return fc.constantFrom(
    of(letter, choice(more, single("_"))),
    of(letter, choice(more, single("é"), single("_"))),
    of(letter, { kind: "sequence", items: [repeat(single("_"), 0, 1), more] }),
    of(range("a", "z"), choice(range("a", "z"), single("0"))),
  );
}

/** Words that are prefixes of one another, share their first eight letters, or differ only in case or at the end. */
export function keywords() {
  const ending = fc.string({ unit: fc.constantFrom(..."aaabbbccczA0_"), maxLength: 3 });
  const word = fc.tuple(
    fc.constantFrom("a", "b", "c", "z", "ab", "abcabc", "abcabcab", "zabcabcabcabcab"),
    ending,
  );
  return fc
    .uniqueArray(
      word.map((parts) => parts.join("")),
      { minLength: 6, maxLength: 14 },
    )
    .map((words) => ({ kind: "choice", items: words.map(text) }));
}

/** Gives, for a depth of nesting, the patterns that `features` allows. */
export function patternOf(features, helpers) {
  if (features === "operators") return operator;
  const isModern = features !== "1989";
  const character = fc.constantFrom(
    ..."aaabbbcA\n\r",
    ...(isModern ? "é" : ""),
    ...(features === "wide" ? "€😀" : ""),
  );
  const leaves = [
    { weight: 8, arbitrary: character.map(single) },
    {
      weight: 2,
      arbitrary: fc.constantFrom("ab", "ac", "bc").map(([first, last]) => range(first, last)),
    },
    {
      weight: 2,
      arbitrary: fc.constantFrom("ab", "abc", "ba", "aa").map(text),
    },
    ...helpers.map((helper) => ({ weight: 2, arbitrary: fc.constant(helper) })),
    ...(isModern
      ? [
          {
            weight: 3,
            arbitrary: fc.constantFrom(
              { kind: "all" },
              { kind: "all" },
              { kind: "lineEnd" },
              { kind: "lineEnd" },
              { kind: "property", name: "Ll" },
              { kind: "property", name: "Lu" },
            ),
          },
        ]
      : []),
  ];
  const atDepth = (depth) => {
    if (depth === 0) return fc.oneof(...leaves);
    const inner = atDepth(depth - 1);
    const several = fc.array(inner, { minLength: 2, maxLength: 3 });
    const choice = several.map((items) => ({ kind: "choice", items }));
    const bracketed = fc.oneof(inner, choice);
    const additions = [
      choice,
      fc.tuple(inner, inner).map(([kept, removed]) => ({ kind: "difference", kept, removed })),
      inner.map((item) => ({ kind: "upTo", item })),
      fc
        .tuple(inner, fc.nat(2), fc.nat(1))
        .map(([item, min, more]) => ({ ...repeat(item, min, min + more), isCounted: true })),
    ];
    return fc.oneof(
      { weight: 3, arbitrary: atDepth(0) },
      { weight: 5, arbitrary: several.map((items) => ({ kind: "sequence", items })) },
      { weight: 3, arbitrary: bracketed.map((item) => repeat(item, 0, Infinity)) },
      { weight: 1, arbitrary: bracketed.map((item) => repeat(item, 0, 1)) },
      ...(isModern ? additions.map((arbitrary) => ({ weight: 1, arbitrary })) : []),
    );
  };
  return atDepth;
}
