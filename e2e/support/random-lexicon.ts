// Random lexicons, each as text for lexgen and as a tree for the brute-force matcher, with inputs.
import { randomFrom } from "@lexgen/tools/random";
import fc from "fast-check";
import { hasProperty } from "./brute-force";
import { END_HELPERS, withEnds } from "./random-ends";
import { keywords, name, patternOf, PUNCTUATION } from "./random-pattern";
import { separated, withSeparation } from "./random-separation";
import { DECLARED_KINDS, spellShaping, withShaping } from "./random-shaping";

/** One character of every kind that the patterns below can tell apart. */
const LATIN_1 = [..."abcABCzZ0éÉ\n\r\v\0\x03"];
const WIDE = [..."€😀αΩ"];

/** Ada 83's line ends, and some for `pragma Line_Ends`: with and without the pair, and ordinary characters. */
const USUAL_LINE_ENDS = [..."\n\v\f\r"];
const LISTED_LINE_ENDS = ["\n", "\n", "\r", "\r\n", "\n0", "\r\né"];
const WIDE_LINE_ENDS = ["\n€", "\r\n😀"];

const literal = (character) =>
  ({ "\n": "ASCII.LF", "\r": "ASCII.CR", "€": "U+20AC" })[character] ?? `'${character}'`;

export function spell(node, isBare = false) {
  const group = (text) => (isBare ? text : `(${text})`);
  switch (node.kind) {
    case "range":
      return node.first === node.last
        ? literal(node.first)
        : `${literal(node.first)} .. ${literal(node.last)}`;
    case "sequence":
      return node.text ? `"${node.text}"` : node.items.map((item) => spell(item)).join(" ");
    case "choice":
      return group(node.items.map((item) => spell(item)).join(" | "));
    case "repeat":
      if (node.isCounted)
        return `(${spell(node.item)}) * ${node.min}${node.max > node.min ? ` .. ${node.max}` : ""}`;
      return node.max === 1 ? `[${spell(node.item, true)}]` : `{${spell(node.item, true)}}`;
    case "difference":
      return group(`${spell(node.kept)} - ${spell(node.removed)}`);
    case "upTo":
      return `... (${spell(node.item)})`;
    case "property":
      return `Unicode.${node.name}`;
    default:
      return node.name ?? { all: "all", lineEnd: "END_OF_LINE", endOfInput: "END_OF_INPUT" }[node.kind];
  }
}

/** A text that is likely to match. */
export function sample(node, token, characters, pick) {
  const { folds, lineEnds } = token;
  const of = (item) => sample(item, token, characters, pick);
  const times = (count, make) => Array.from({ length: count }, make).join("");
  switch (node.kind) {
    case "name":
      return of(node.pattern);
    case "sequence":
      return node.items.map(of).join("");
    case "choice":
      return of(pick(node.items));
    case "repeat":
      return times(Math.min(node.max, node.min + pick([0, 0, 1, 1, 2, 3])), () => of(node.item));
    case "difference":
      return of(node.kept);
    case "upTo":
      return times(pick([0, 1, 2]), () => pick(characters)) + of(node.item);
    case "lineEnd":
      return pick([...lineEnds.filter((end) => end !== "\f"), "\r\n"]);
    case "endOfInput":
      return "";
    case "range": {
      const character = pick([
        node.first,
        node.last,
        ...characters.filter((one) => one > node.first && one < node.last),
      ]);
      return folds ? pick([character.toLowerCase(), character.toUpperCase()]) : character;
    }
    default:
      return pick(characters.filter((one) => node.kind === "all" || hasProperty(one, node.name)));
  }
}

function partsOf(features, helpers) {
  const isModern = features !== "1989";
  const pattern = patternOf(features, helpers);
  const rarely = (arbitrary, otherwise) =>
    fc.oneof({ weight: 4, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary });
  const modern = (arbitrary, otherwise) => (isModern ? rarely(arbitrary, otherwise) : fc.constant(otherwise));
  const end = { kind: "endOfInput" };
  const endings = [
    pattern(1).map((item) => ({ kind: "choice", items: [item, end] })),
    pattern(1).map((item) => ({ kind: "sequence", items: [item, end] })),
  ];
  const alternative = fc.record({
    head: fc.oneof(pattern(1), pattern(2), pattern(3)),
    tail: rarely(fc.oneof(pattern(1), pattern(2), ...(isModern ? endings : [])), undefined),
    caret: modern(fc.boolean(), false),
  });
  const behaviour = {
    returns: rarely(fc.constant(false), true),
    modes: fc.subarray([0, 1, 2], { minLength: 1 }),
    change: fc.option(
      fc.record({ op: fc.constantFrom("SET_MODE", "PUSH_MODE", "POP_MODE"), mode: fc.nat(2) }),
      { freq: 2, nil: undefined },
    ),
  };
  const token = (alternatives, folds = modern(fc.constant(true), false)) =>
    fc.record({ alternatives, folds, ...behaviour });
  const tokens = (minLength, maxLength) =>
    fc.array(token(fc.array(alternative, { minLength: 1, maxLength: 2 })), { minLength, maxLength });
  const plain = (head) => fc.tuple(fc.record({ head, caret: modern(fc.boolean(), false) }));
  const withKeywords = fc.boolean().chain((folds) => {
    const list = token(plain(keywords()), fc.constant(folds)).map((draft) => ({ ...draft, isList: true }));
    const lists = fc.array(list, { minLength: 2, maxLength: 4 });
    return fc.tuple(lists, token(plain(name())), tokens(0, 2)).map((groups) => groups.flat());
  });
  return fc.record({
    helpers: fc.constant(helpers),
    tokens: { operators: tokens(8, 14), keywords: withKeywords }[features] ?? tokens(1, 4),
    predefined: fc.tuple(
      ...["END_OF_LINE", "END_OF_INPUT", "UNRECOGNIZED"].map((kind) =>
        fc.record({ kind: fc.constant(kind), isNamed: fc.boolean(), ...behaviour }),
      ),
    ),
    hasModes: isModern ? fc.boolean() : fc.constant(false),
    seed: fc.integer({ min: 1, max: 0x7ffffffe }),
  });
}

function assemble(
  { helpers, tokens: drafts, predefined, hasModes, seed },
  features,
  { isShaped, isSeparated },
) {
  const random = randomFrom(seed);
  const pick = (items) => items[random(items.length)];
  const characters = [
    ...LATIN_1,
    ...({ wide: WIDE, operators: PUNCTUATION, keywords: [..."_  \x10\x7f"] }[features] ?? []),
  ];
  const hasPragma = () => ["latin-1", "wide", "keywords"].includes(features) && random(3) === 0;
  const matchesAsLex = hasPragma();
  const listed = hasPragma() && [
    ...pick([...LISTED_LINE_ENDS, ...(features === "wide" ? WIDE_LINE_ENDS : [])]),
  ];
  const lineEnds = listed || USUAL_LINE_ENDS;
  const tokenOf = (draft, name) => {
    const alphabet = [...LATIN_1, ...WIDE];
    const witness = () => sample(pick(draft.alternatives).head, { ...draft, lineEnds }, alphabet, pick);
    return {
      ...draft,
      lineEnds,
      name,
      witnesses: () => [...new Set(Array.from({ length: 1500 }, witness))].map((text) => [...text]),
    };
  };
  const endsRandom = randomFrom(1 + (seed >> 1));
  const hasEnds = features !== "1989" && endsRandom(3) === 0;
  const tokens = (hasEnds ? withEnds(drafts, endsRandom) : drafts).map((draft, index) =>
    tokenOf(isSeparated ? withSeparation(draft, random) : draft, `T${index}`),
  );
  const unshaped = [
    ...tokens.map((token) => ({ ...token, token, kind: token.name })),
    ...predefined.filter(({ isNamed, kind }) => isNamed || kind === "UNRECOGNIZED"),
  ].map((action) => (hasModes ? action : { ...action, modes: [0], change: undefined }));
  const { actions, needsAscii } = isShaped ? withShaping(unshaped, hasModes, random) : { actions: unshaped };

  const spellAction = ({ kind, modes, change, shaping, returns }) => {
    const where = hasModes
      ? ` in ${modes.length === 3 ? "all" : modes.map((mode) => `M${mode}`).join(" | ")}`
      : "";
    const statement = change ? `${change.op}${change.op === "POP_MODE" ? "" : ` (M${change.mode})`}; ` : "";
    return `when ${kind === "UNRECOGNIZED" ? "others" : kind}${where} => ${spellShaping(shaping)}${statement}${returns ? "return;" : "null;"}`;
  };
  const lexicon = [
    "lexicon Random is patterns",
    ...(hasModes ? ["pragma Modes (M0, M1, M2);"] : []),
    ...(isShaped ? [`pragma Shape_Tokens (${DECLARED_KINDS.join(", ")});`] : []),
    ...(matchesAsLex ? ["pragma Lex_Matching;"] : []),
    ...(listed ? [`pragma Line_Ends (${listed.map(literal).join(", ")});`] : []),
    ...tokens.filter(({ folds }) => folds).map(({ name }) => `pragma Ignore_Case (${name});`),
    ...tokens.filter(({ words }) => words).map(({ name }) => `pragma Separate_Kinds (${name});`),
    ...tokens.flatMap(({ name, alternatives, words }) =>
      alternatives.map(
        ({ head, tail, caret }) =>
          `${name} ::= ${caret ? "^ " : ""}${spell(head, Boolean(words))}${tail ? ` # ${spell(tail)}` : ""};`,
      ),
    ),
    ...[...helpers, ...(hasEnds ? END_HELPERS : [])].map(
      ({ name, pattern }) => `${name} ::= ${spell(pattern, true)};`,
    ),
    "actions",
    ...actions.map(spellAction),
    "end Random;",
  ].join("\n");

  const fragment = () => {
    const token = pick(tokens);
    const { head, tail } = pick(token.alternatives);
    const text = [head, tail].flatMap((node) => (node ? [...sample(node, token, characters, pick)] : []));
    if (features === "keywords") text.push(pick([" ", " ", " ", "\n", pick(characters)]));
    return pick([text, text, text.slice(0, -1), [pick(characters)], [pick([..."ab\n"])]]);
  };
  const inputs = [0, 1, 1, 2, 3, 4, 6, 8, 12].map((count) =>
    Array.from({ length: count }, fragment)
      .flat()
      .filter((character) => !needsAscii || character < "\x80")
      .slice(0, features === "keywords" ? 60 : 30)
      .join(""),
  );
  return {
    lexicon,
    inputs,
    actions: actions.flatMap((action) => separated(action, tokenOf)),
    matchesAsLex,
    lineEnds,
  };
}

/**
 * `features` is "1989", "latin-1" (every addition but shaping), "wide" (with characters beyond Latin-1 too),
 * "operators" or "keywords". After "shaped ", the actions shape their tokens too; after "separated ", lists of
 * keywords have a kind for each word.
 */
export function randomLexicon(wanted) {
  const features = wanted.replace(/shaped |separated /g, "");
  const helper = fc
    .array(patternOf(features, [])(1), { minLength: 1, maxLength: 2 })
    .map((items) => ({ kind: "name", name: "Helper", pattern: { kind: "choice", items } }));
  return fc
    .array(helper, { maxLength: 1 })
    .chain((helpers) => partsOf(features, helpers))
    .map((parts) =>
      assemble(parts, features, {
        isShaped: wanted.includes("shaped"),
        isSeparated: wanted.includes("separated"),
      }),
    );
}

export { SEED } from "./random";
