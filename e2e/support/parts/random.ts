// Random lexicons with parts, whose patterns can cut most texts in several ways.
import { compile, scan } from "@lexgen/lexgen";
import { sample, spell as spellLeaf } from "../random-lexicon";
import { bruteForceParts } from "./brute-force";

const LINE_ENDS = [..."\n\v\f\r"];
const COUNTS = [
  [0, Infinity],
  [0, Infinity],
  [0, Infinity],
  [0, 1],
  [0, 1],
  [2, 2],
  [1, 3],
  [0, 2],
];
const range = (first, last = first) => ({ kind: "range", first, last });
const END = { kind: "endOfInput" };
const holdsEnd = (node) =>
  node === END || [node.items, node.item, node.kept, node.pattern].flat().some((it) => it && holdsEnd(it));

/** Each sequence is bracketed, so that it is one element, as in the tree. */
function spell(node) {
  switch (node.kind) {
    case "sequence":
      return `(${node.items.map(spell).join(" ")})`;
    case "choice":
      return `(${node.items.map(spell).join(" | ")})`;
    case "repeat":
      if (node.min === 0 && node.max !== 2)
        return node.max === 1 ? `[${spell(node.item)}]` : `{${spell(node.item)}}`;
      return `((${spell(node.item)}) * ${node.min} .. ${node.max})`;
    case "difference":
      return `(${spell(node.kept)} - ${spell(node.removed)})`;
    case "upTo":
      return `(... (${spell(node.item)}))`;
    default:
      return node.isGroup ? `/${asRegex(node)}/` : spellLeaf(node);
  }
}

function asRegex(node) {
  if (node.kind === "name") return `(?<${node.name}>${asRegex(node.pattern)})`;
  if (node.kind === "range") return `[${node.first}-${node.last}]`;
  if (node.kind === "repeat")
    return `(?:${asRegex(node.item)}){${node.min},${node.max === Infinity ? "" : node.max}}`;
  return `(?:${node.items.map(asRegex).join(node.kind === "choice" ? "|" : "")})`;
}

/**
 * A job for the targets. `expected` gives the tokens of an input, each with the `parts` that brute force finds.
 * With `isLatin1`, all its text fits that encoding.
 */
export function randomParts(random, { isLatin1 = false } = {}) {
  const pick = (items) => items[random(items.length)];
  const several = (make) => Array.from({ length: 2 + random(2) }, make);
  const characters = [..."aaaabbbcAé", ...(isLatin1 ? "" : "€😀")];
  const names = [];
  const choices = [];
  const named = (make, isGroup) => {
    const node = { kind: "name", isPart: isGroup || random(5) > 0, isGroup, pattern: make() };
    return Object.assign(node, { name: `P${names.push(node)}` });
  };

  // After a `-`, END_OF_INPUT could remove a text only at the end, which is an error.
  let isRemoved = false;
  const removed = () => {
    const outer = isRemoved;
    isRemoved = true;
    const node = draw(1);
    isRemoved = outer;
    return node;
  };

  function draw(depth, isRegex) {
    const inner = () => draw(depth - random(2) - 1, isRegex);
    const plain = [() => range(pick(characters)), () => range(pick(characters)), () => range("a", "b")];
    const own = [
      { kind: "all" },
      { kind: "lineEnd" },
      range("\r"),
      { kind: "property", name: "Ll" },
      END,
      { kind: "choice", items: [range("a"), END] },
      ...names,
    ].filter((it) => !it.isGroup && !(isRemoved && holdsEnd(it)));
    if (depth <= 0) return pick(isRegex ? plain : [...plain, () => pick(own)])();
    const repeated = ([min, max] = pick(COUNTS)) => ({ kind: "repeat", item: inner(), min, max });
    const sequence = () => ({ kind: "sequence", items: several(inner) });
    const choice = () => choices[choices.push({ kind: "choice", items: several(inner) }) - 1];
    const name = () => named(() => draw(depth - 1, isRegex), isRegex);
    const forms = [name, name, name, sequence, sequence, repeated, repeated, choice];
    const lexiconForms = [
      () => ({ kind: "difference", kept: inner(), removed: removed() }),
      () => ({ kind: "upTo", item: inner() }),
      () => named(() => draw(depth - 1, true), true),
    ];
    return pick(isRegex ? forms : [...forms, ...lexiconForms])();
  }

  const [folds, matchesAsLex] = [random(4) === 0, random(4) === 0];
  const tail = () => (random(3) ? draw(random(2)) : { kind: "choice", items: [draw(0), END] });
  const token = () => {
    const hasContext = random(4) === 0;
    const heads = [{ kind: "sequence", items: several(() => draw(3)) }];
    if (hasContext || random(2)) heads.push(named(() => draw(3)));
    // Only alternatives that match the same text need their context to tell them apart.
    if (hasContext) heads.push(named(() => pick(heads)));
    const alternatives = heads.map((head) => ({
      head,
      tail: hasContext && random(2) ? tail() : undefined,
      caret: hasContext && random(3) === 0,
    }));
    return { alternatives, folds, matchesAsLex, lineEnds: LINE_ENDS };
  };
  const tokens = { T0: token(), T1: token() };
  const always = { kind: "name", name: "Digit", isPart: true, pattern: range("0") };
  names.push(always);
  tokens.T1.alternatives.push({ head: always });

  const written = () =>
    [
      "lexicon Random is patterns",
      `pragma Parts (${names
        .filter(({ isPart }) => isPart)
        .map(({ name }) => name)
        .join(", ")});`,
      ...(folds ? ["pragma Ignore_Case;"] : []),
      ...(matchesAsLex ? ["pragma Lex_Matching;"] : []),
      ...Object.entries(tokens).flatMap(([name, { alternatives }]) =>
        alternatives.map(
          ({ head, tail, caret }) =>
            `${name} ::= ${caret ? "^ " : ""}${spell(head)}${tail ? ` # ${spell(tail)}` : ""};`,
        ),
      ),
      ...names.filter(({ isGroup }) => !isGroup).map(({ name, pattern }) => `${name} ::= ${spell(pattern)};`),
      "actions when T0 | T1 => return; when others => null; end Random;",
    ].join("\n");
  const lexicon = written();
  /** The same tokens. After this, `expected` is theirs no longer. */
  const reordered = () => {
    for (const { items } of choices) items.reverse();
    return written();
  };

  const fragment = () => {
    const token = pick(Object.values(tokens));
    const { head, tail } = pick(token.alternatives);
    return (
      [head, tail].map((node) => (node ? sample(node, token, characters, pick) : "")).join("") +
      pick(["", "", "\n", " "])
    );
  };
  const inputs = [1, 1, 1, 1, 2, 2, 3, 4].map((count) =>
    [...Array.from({ length: count }, fragment).join("")].slice(0, 16).join(""),
  );
  let compiled;
  const expected = (input) =>
    scan((compiled ??= compile(lexicon)), input).tokens.map(({ kind, text, line, column, start, end }) => {
      const parts = bruteForceParts(tokens[kind], input, { start, end, column });
      return { kind, text, line, column, start, end, ...(parts.length > 0 && { parts }) };
    });
  return { lexicon, inputs, expected, reordered };
}
