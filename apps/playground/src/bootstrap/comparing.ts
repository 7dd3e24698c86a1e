import { disagreements, type Reader } from "@lexgen/bootstrap";
import { LEXICON_EXAMPLES } from "../examples";
import { codeDiff, type Generated } from "./code-diff";
import type { Comparison, Cuts, Trial } from "./protocol";

export const FILE_NAME = "lexicon.lexicon";

const MOST_PLACES = 3;
/** One more than the view shows, so that it can tell that there are more. */
const MOST_TOKENS = 7;

export type Scanner = Reader & Generated;

/** Undefined when the two agree. */
export function cutsOf(a: Reader, b: Reader, text: string, textName = FILE_NAME): Cuts | undefined {
  const subject = { readers: [a.name, b.name], textName, isInLexicon: textName === FILE_NAME } as const;
  try {
    const all = [...disagreements(a.lexer, b.lexer, text)];
    const shown = all.slice(0, MOST_PLACES).map(({ sides: [first, second], ...place }) => ({
      ...place,
      sides: [first.slice(0, MOST_TOKENS), second.slice(0, MOST_TOKENS)] as const,
    }));
    return all.length > 0 ? { ...subject, shown, count: all.length } : undefined;
  } catch (error) {
    return { ...subject, shown: [], count: 0, fault: (error as Error).message };
  }
}

/** For the first example on which the two disagree. */
export function cutsInExamples(a: Reader, b: Reader): Cuts | undefined {
  for (const { lexicon, title } of LEXICON_EXAMPLES) {
    const cuts = cutsOf(a, b, lexicon, `the example “${title}”`);
    if (cuts) return cuts;
  }
  return undefined;
}

export function compare(a: Scanner, b: Scanner, { lexicon, sample }: Trial): Comparison {
  const names = [a.name, b.name] as const;
  if (a.source === b.source) return { names, cuts: [] };
  const cuts = [cutsOf(a, b, sample, "the sample"), cutsOf(a, b, lexicon) ?? cutsInExamples(a, b)];
  return { names, diff: codeDiff(a, b), cuts: cuts.filter((it) => it !== undefined) };
}
