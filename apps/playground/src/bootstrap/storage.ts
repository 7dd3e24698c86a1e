import type { Trial } from "./protocol";

const KEY = "lexgen-bootstrap-v1";

export interface Saved {
  readonly current: Trial;
  /** The last one that was no ready experiment. */
  readonly own?: Trial;
}

function isTrial(value: unknown): boolean {
  const { lexicon, sample, lineage } = Object(value) as Partial<Trial>;
  return Array.isArray(lineage) && [lexicon, sample, ...lineage].every((text) => typeof text === "string");
}

/** A tab gets its own work back, and a new tab the latest of any. */
export function restore(): Saved | undefined {
  try {
    const saved = JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "{}") as Saved;
    return isTrial(saved.current) && isTrial(saved.own ?? saved.current) ? saved : undefined;
  } catch {
    return undefined;
  }
}

/** False when the browser has no room, or forbids it. */
export function save(saved: Saved, isNewWork: boolean): boolean {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(saved));
    // A tab that is only looked at must not undo what another has stored since.
    if (isNewWork) localStorage.setItem(KEY, JSON.stringify(saved));
    return true;
  } catch {
    return false;
  }
}
