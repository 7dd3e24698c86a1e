// The rules of matching, written as plainly as they are stated, with no automaton: the reference for the
// property tests. It works on the trees of random-pattern.ts, and on arrays of characters.

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** The length of the line end at `from`; 0 where there is none. */
function lineEndAt(text, from, lineEnds) {
  if (!lineEnds.includes(text[from])) return 0;
  return text[from] === "\r" && text[from + 1] === "\n" && lineEnds.includes("\n") ? 2 : 1;
}

/** All that `find` gives for the items, each once. */
function gather(items, find) {
  const found = [];
  for (const item of items) for (const one of find(item)) if (!found.includes(one)) found.push(one);
  return found;
}

const properties = {};
export const hasProperty = (character, name) =>
  (properties[name] ??= new RegExp(`\\p{${name}}`, "u")).test(character);

function holds(node, character, folds) {
  if (node.kind === "all") return true;
  if (node.kind === "property") return hasProperty(character, node.name);
  const cases = folds ? [character, character.toLowerCase(), character.toUpperCase()] : [character];
  return cases.some(
    (one) =>
      one.codePointAt(0) >= node.first.codePointAt(0) && one.codePointAt(0) <= node.last.codePointAt(0),
  );
}

/** Where matches of `node` that start at `from` can end. Nothing is seen beyond `text`, but for `isAtEnd`. */
export function ends(node, from, context) {
  const { text, folds, lineEnds, isAtEnd } = context;
  const after = (item, starts) => gather(starts, (start) => ends(item, start, context));
  switch (node.kind) {
    case "name":
      return ends(node.pattern, from, context);
    case "sequence":
      return node.items.reduce((starts, item) => after(item, starts), [from]);
    case "choice":
      return gather(node.items, (item) => ends(item, from, context));
    case "repeat": {
      const found = new Set();
      let starts = [from];
      for (let count = 0; count <= node.max && starts.length > 0; count++) {
        if (count >= node.min) starts = starts.filter((start) => !found.has(start) && found.add(start));
        starts = after(node.item, starts);
      }
      return [...found];
    }
    case "difference":
      return ends(node.kept, from, context).filter(
        (end) => !matches(node.removed, text.slice(from, end), context, isAtEnd && end === text.length),
      );
    case "upTo": {
      const candidates = after(node.item, range(from, text.length));
      return candidates.length > 0 ? [Math.min(...candidates)] : [];
    }
    case "lineEnd": {
      const length = lineEndAt(text, from, lineEnds);
      return length > 0 ? [from + length] : [];
    }
    case "endOfInput":
      return isAtEnd && from === text.length ? [from] : [];
    default:
      return from < text.length && holds(node, text[from], folds) ? [from + 1] : [];
  }
}

function matches(node, text, { folds, lineEnds }, isAtEnd = false) {
  return ends(node, 0, { text, folds, lineEnds, isAtEnd }).includes(text.length);
}

/** As `pragma Matches` asks: the text is all of an input, and holds any tail. */
export function matchesWhole(token, text) {
  const splits = ({ head, tail }) =>
    ends(head, 0, { ...token, text, isAtEnd: true }).some(
      (end) => end > 0 && ends(tail, end, { ...token, text, isAtEnd: true }).includes(text.length),
    );
  return token.alternatives.some((it) => (it.tail ? splits(it) : matches(it.head, text, token, true)));
}

function matchesPlainly(token, text, atLineStart, isAtEnd) {
  return (
    text.length > 0 &&
    token.alternatives.some(
      ({ head, tail, caret }) => !tail && (atLineStart || !caret) && matches(head, text, token, isAtEnd),
    )
  );
}

/** Whether a text starts a line, and whether it ends the input. */
const PLACES = [false, true].flatMap((atStart) => [false, true].map((atEnd) => [atStart, atEnd]));

/** Languages are infinite, so containment is judged on the witnesses: many texts of each token. */
function contains(wide, narrow, lexicon) {
  const key = `${wide.name} ${narrow.name}`;
  lexicon.containment ??= new Map();
  if (!lexicon.containment.has(key)) {
    const isCovered = (text) =>
      PLACES.every(
        (place) => !matchesPlainly(narrow, text, ...place) || matchesPlainly(wide, text, ...place),
      );
    lexicon.containment.set(key, narrow.witnesses().every(isCovered));
  }
  return lexicon.containment.get(key);
}

/** Rule 1. Under Lex_Matching it is the only rule, as plain matches compete with the rest. */
function lookAheadMatch(tokens, rest, atLineStart, { matchesAsLex }) {
  for (let length = rest.length; length > 0; length--) {
    const text = rest.slice(0, length);
    const isAtEnd = length === rest.length;
    for (const token of tokens) {
      if (matchesAsLex && matchesPlainly(token, text, atLineStart, isAtEnd))
        return { kind: token.name, length };
      const { folds, lineEnds } = token;
      const heads = token.alternatives
        .filter(({ tail, caret }) => tail && (atLineStart || !caret))
        .filter(({ head, tail }) =>
          ends(head, 0, { text, folds, lineEnds, isAtEnd }).some(
            (end) => end > 0 && ends(tail, end, { text, folds, lineEnds, isAtEnd }).includes(length),
          ),
        )
        .flatMap(({ head, tail }) =>
          range(1, length).filter(
            (end) =>
              matches(head, text.slice(0, end), token, isAtEnd && end === length) &&
              matches(tail, text.slice(end), token, isAtEnd),
          ),
        );
      if (heads.length > 0) return { kind: token.name, length: Math.max(...heads) };
    }
  }
  return undefined;
}

/** Rules 2 and 3. */
function plainMatch(tokens, rest, atLineStart, lexicon) {
  for (let length = rest.length; length > 0; length--) {
    const candidates = tokens.filter((token) =>
      matchesPlainly(token, rest.slice(0, length), atLineStart, length === rest.length),
    );
    const strictlyContains = (a, b) => a !== b && contains(a, b, lexicon) && !contains(b, a, lexicon);
    const winner = candidates.find((token) => !candidates.some((other) => strictlyContains(token, other)));
    if (winner) return { kind: winner.name, length };
  }
  return undefined;
}

/** Rule 4. */
function noMatch(rest, { lineEnds }) {
  if (rest.length === 0) return { kind: "END_OF_INPUT", length: 0 };
  const length = lineEndAt(rest, 0, lineEnds);
  return length > 0 ? { kind: "END_OF_LINE", length } : { kind: "UNRECOGNIZED", length: 1 };
}

/** The line and the column that follow some characters. */
function positionAfter(characters, { lineEnds }) {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < characters.length;) {
    const length = lineEndAt(characters, at, lineEnds);
    at += length || 1;
    if (length > 0) [line, lineStart] = [line + 1, at];
  }
  return { line, column: characters.slice(lineStart).join("").length + 1 };
}

/** How many of the characters start within their first `units`. */
function charactersIn(units, characters) {
  return characters.filter((_, index) => characters.slice(0, index).join("").length < units).length;
}

export function bruteForceScan(lexicon, input) {
  const characters = [...input];
  const found = [];
  const stack = [];
  const report = ({ kind, from, to }) => {
    const before = characters.slice(0, from);
    const [start, text] = [before.join("").length, characters.slice(from, to).join("")];
    found.push({ kind, text, ...positionAfter(before, lexicon), start, end: start + text.length });
  };
  // The match starts `at`, and its token `from` there or from where kept text does.
  for (let at = 0, from = 0, mode = 0; ;) {
    const rest = characters.slice(at);
    const { column } = positionAfter(characters.slice(0, at), lexicon);
    const actions = lexicon.actions.filter(({ modes }) => modes.includes(mode));
    const tokens = actions.flatMap(({ token }) => token ?? []);
    const { kind, length } =
      lookAheadMatch(tokens, rest, column === 1, lexicon) ??
      plainMatch(tokens, rest, column === 1, lexicon) ??
      noMatch(rest, lexicon);

    const action = actions.find((candidate) => candidate.kind === kind);
    const token = { kind, from, to: at + length, isKept: false };
    for (const { op, argument } of action?.shaping ?? []) {
      if (op === "SET_KIND") token.kind = argument;
      if (op === "KEEP_TEXT") token.isKept = true;
      if (op === "SHORTEN_TO") token.to = Math.min(token.to, at + charactersIn(argument, rest));
      if (op === "INSERT_TOKEN") report({ kind: argument, from, to: from });
    }
    if (action?.returns) report(token);
    if (kind === "END_OF_INPUT") return found;
    if (action?.change?.op === "PUSH_MODE") stack.push(mode);
    if (action?.change) mode = action.change.op === "POP_MODE" ? (stack.pop() ?? 0) : action.change.mode;
    at = token.to;
    if (!token.isKept) from = at;
  }
}
