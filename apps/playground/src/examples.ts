import type { Work } from "./protocol";

/** Filled in by tools/build/playground.ts. The paper's sample is first, and lexgen's own lexicon last. */
declare const LEXGEN_EXAMPLES: readonly (Work & { readonly title: string })[];

export const EXAMPLES = LEXGEN_EXAMPLES;
