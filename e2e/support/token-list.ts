import { isDeepStrictEqual } from "node:util";
import { loadTypeScript } from "./generated";
import { typescriptOf } from "./typescript-module";

/** With these, a short text has all the seams that a long one has. */
const SHRUNK = { TOKEN_LIST_PAGE_LENGTH: 3, TOKEN_LIST_LENGTH_BY_WEIGHT: 0, TOKEN_LIST_REACH: 3 };

export function loadTokenList(lexicon, { isShrunk = false, ...options } = {}) {
  let source = typescriptOf(lexicon, { tokenList: true, ...options });
  for (const [name, value] of isShrunk ? Object.entries(SHRUNK) : []) {
    const declaration = new RegExp(`(?<=const ${name} = )\\d+`);
    if (!declaration.test(source)) throw new Error(`the module has no ${name}`);
    source = source.replace(declaration, value);
  }
  return loadTypeScript(source);
}

function attempt(work) {
  try {
    return { result: work() };
  } catch (error) {
    return { error: error.message };
  }
}

/** Jest's own comparison is slow on thousands of tokens. */
export function expectSame(actual, expected, context) {
  if (JSON.stringify(actual, spelled) !== JSON.stringify(expected, spelled))
    expect({ context, value: actual }).toEqual({ context, value: expected });
}

const spelled = (_, value) => (typeof value === "bigint" ? `${value}n` : value);
const gistOf = (shift) => (it) => [it.kind, it.text, it.start + shift, it.end + shift];

/** Holds a list to `tokenize` after each edit, and counts what came of the edits. */
export function expectEditsToAgree({ TokenList, tokenize }, text, edits, nextEdit, random, counts) {
  let tokens = attempt(() => tokenize(text)).result;
  if (!tokens) [text, tokens] = ["", tokenize("")];
  const list = new TokenList(text);
  for (let round = 0; round < edits; round++) {
    const [from, to, insert] = nextEdit(text);
    const after = text.slice(0, from) + insert + text.slice(to);
    const context = { text, from, to, insert };
    const fresh = attempt(() => tokenize(after));
    const { result: change, error } = attempt(() => list.edit(from, to, insert));
    expectSame(error, fresh.error, context);
    if (change) {
      const { first, removed, added } = change;
      const kept = (all, count, shift) => [
        ...all.slice(0, first).map(gistOf(0)),
        ...all.slice(first + count).map(gistOf(shift)),
      ];
      expectSame(kept(tokens, removed, after.length - text.length), kept(fresh.result, added, 0), context);
      [text, tokens] = [after, fresh.result];
      counts.added = (counts.added ?? 0) + added;
      counts.tokens = (counts.tokens ?? 0) + tokens.length;
    } else counts.thrown = (counts.thrown ?? 0) + 1;

    // Lines are kept only once they are asked for, and reading `source` joins its pieces.
    if (round >= edits / 4) expectSame([...list], tokens, context);
    if (random(10) === 0) expectSame(list.source, text, context);
    const offset = random(text.length + 3) - 1;
    const index = tokens.findIndex(({ end }) => end > offset);
    expectSame([list.length, list.indexAt(offset)], [tokens.length, index < 0 ? tokens.length : index], {
      text,
      offset,
    });
  }
  expect(isDeepStrictEqual([...list], [...new TokenList(text)])).toBe(true);
}

/** Often near the one before, or at an end of the text. */
export function randomEdits(random, pieceOf) {
  let from = 0;
  return (text) => {
    const places = [
      0,
      text.length,
      from + random(3),
      from + random(3),
      ...Array(4).fill(random(text.length + 1)),
    ];
    from = Math.min(text.length, places[random(places.length)]);
    const length = [0, 0, 1, 1, 2, random(10), random(10), random(1 + (text.length >> 2))][random(8)];
    return [from, Math.min(text.length, from + length), random(4) === 0 ? "" : pieceOf(text)];
  };
}
