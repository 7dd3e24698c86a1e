// The outlines of a lexicon and of the files that it includes.
import { type IncludeOptions, joinInclude, MAX_LEXICON_LENGTH, MAX_NESTING } from "@lexgen/source";
import { Outline } from "./outline";
import type { Language } from "./words/word";

/** A file that is missing, closes a cycle or passes a limit is left out. Checking reports it. */
export function outlineWithIncludes(
  text: string,
  language: Language,
  path: string,
  { readInclude, resolveInclude = joinInclude }: IncludeOptions,
): Outline {
  const known = new Map<string, Outline | undefined>();
  let room = MAX_LEXICON_LENGTH;

  const load = (file: string, own: string, depth: number): Outline => {
    known.set(file, undefined);
    room -= own.length;
    const open = (written: string): Outline | undefined => {
      const next = unlessFailing(() => resolveInclude(written, file));
      if (next === undefined || known.has(next)) return known.get(next!);
      const read = room > 0 && depth < MAX_NESTING ? unlessFailing(() => readInclude?.(next)) : undefined;
      return read === undefined ? undefined : load(next, read, depth + 1);
    };
    const outline = new Outline(own, depth === 0 ? language : "lexicon", { path: file, open });
    if (depth > 0) known.set(file, outline);
    return outline;
  };
  return load(path, text, 0);
}

function unlessFailing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
