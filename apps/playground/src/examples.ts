import type { Work } from "./protocol";

/** Filled in by tools/build/playground.ts. The paper's sample is first, and lexgen's own lexicon last. */
declare const LEXGEN_EXAMPLES: readonly (Work & { readonly title: string })[];

export const EXAMPLES = LEXGEN_EXAMPLES;
export const LEXICON_EXAMPLES = EXAMPLES.filter(({ fileName }) => fileName === undefined);
export const OWN_LEXICON = EXAMPLES.at(-1)!.lexicon;
