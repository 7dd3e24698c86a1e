import { TOKEN_LIST_LEXICON, TokenListCursor } from "./module";
import type { TokenListStretch } from "./scanner";

/** Whether a token's value leads to an object that a variable holds too. Going back to a page would change that value. */
export function hasTokenListSharing({ pages, meeting }: TokenListStretch): boolean {
  if (!TOKEN_LIST_LEXICON.hasCode) return false;
  const seen = new Set<unknown>();
  return pages.some(({ state, values }, number) => {
    const after = pages[number + 1]?.state ?? meeting?.state ?? state;
    const held = [...TokenListCursor.objectsOf(state), ...TokenListCursor.objectsOf(after)];
    const pending = held.length > 0 ? [...values] : [];
    const isHeld = new Set(held);
    while (pending.length > 0) {
      const value = pending.pop();
      if (typeof value !== "object" || value === null) continue;
      if (isHeld.has(value)) return true;
      if (seen.has(value) || ArrayBuffer.isView(value)) continue;
      seen.add(value);
      if (value instanceof Map || value instanceof Set)
        value.forEach((item: unknown, key: unknown) => pending.push(item, key));
      for (const key of Reflect.ownKeys(value))
        pending.push(Object.getOwnPropertyDescriptor(value, key)?.value);
    }
    return false;
  });
}
