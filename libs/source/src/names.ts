import { distance } from "fastest-levenshtein";

/** Names ignore letter case, so this is how they are compared. */
export function keyOf(name: string): string {
  return name.toUpperCase();
}

/** "did you mean X?" for the nearest candidate, if one is near enough. */
export function suggestion(name: string, candidates: Iterable<string>, prefix = ""): string | undefined {
  const best = nearestName(name, candidates);
  return best && `did you mean ${prefix}${best}?`;
}

export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const key = keyOf(name);
  let best: string | undefined;
  let least = Math.min(Math.max(2, key.length / 3), key.length - 1) + 0.5;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - key.length) > least || key.length > 200) continue;
    const edits = distance(key, keyOf(candidate));
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}
