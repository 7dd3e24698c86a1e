// Gives the keyword lists of a random lexicon to pragma Separate_Kinds.
import { text } from "./random-pattern";

const SIGNS = { "+": "Plus", "+=": "Plus_Equal", "a-b": "A_Minus_B", a_: "A_Underscore" };

const nameOf = (word) => SIGNS[word] ?? word.replace(/(?<=^|_)./g, (letter) => letter.toUpperCase());

/** Some lists become ones whose words all get different names, and are marked with those `words`. */
export function withSeparation(draft, random) {
  const [{ head }] = draft.alternatives;
  if (!draft.isList || random(3) === 0) return draft;
  const plain = head.items.map((item) => item.text).filter((word) => /^[a-z0]+(_[a-z0]+)*$/.test(word));
  const words = [...plain, ...Object.keys(SIGNS).slice(random(4))];
  return { ...draft, words, alternatives: [{ head: { kind: "choice", items: words.map(text) } }] };
}

/** What the pragma makes of an action: one for each word. `tokenOf` completes a token. */
export function separated(action, tokenOf) {
  if (!action.words) return [action];
  return action.words.map((word) => {
    const kind = `${action.kind}_${nameOf(word)}`;
    return {
      ...action,
      kind,
      token: tokenOf({ ...action.token, alternatives: [{ head: text(word) }] }, kind),
    };
  });
}
