// Gives the actions of a random lexicon the statements of pragma Shape_Tokens.

export const DECLARED_KINDS = ["K0", "K1"];

/**
 * Targets count SHORTEN_TO in their own units. A cut at 0 or 1 means the same in all of them, and any other
 * does on ASCII, so a lexicon that has one `needsAscii`. Only some insert tokens, as `ada` refuses those.
 */
export function withShaping(actions, hasModes, random) {
  const pick = (items) => items[random(items.length)];
  const [needsAscii, inserts] = [random(3) === 0, random(3) === 0];
  const kinds = [...DECLARED_KINDS, ...actions.map(({ kind }) => kind)];
  const statement = () =>
    pick([
      { op: "KEEP_TEXT" },
      { op: "KEEP_TEXT" },
      { op: "SET_KIND", argument: pick(kinds) },
      { op: "SHORTEN_TO", argument: needsAscii ? pick([1, 2, 2, 3, 5]) : 1 },
      { op: inserts ? "INSERT_TOKEN" : "SET_KIND", argument: pick(DECLARED_KINDS) },
    ]);
  const shape = (action) => {
    const shaping = Array.from({ length: random(4) }, statement);
    const returns = action.returns && !(shaping.some(({ op }) => op === "KEEP_TEXT") && random(3) > 0);
    const modes = action.modes.filter((mode) => mode < 2);
    if (!hasModes || modes.length === 0 || random(3) > 0) return { ...action, shaping, returns };
    // A match that is given back whole leads to a higher mode, so the scanner always advances.
    shaping.splice(random(shaping.length + 1), 0, { op: "SHORTEN_TO", argument: 0 });
    const change = { op: pick(["SET_MODE", "PUSH_MODE"]), mode: modes.includes(1) ? 2 : pick([1, 2]) };
    return { ...action, shaping, returns, modes, change };
  };
  return { actions: actions.map(shape), needsAscii };
}

export function spellShaping(statements = []) {
  return statements
    .map(({ op, argument }) => `${op}${argument === undefined ? "" : ` (${argument})`}; `)
    .join("");
}
