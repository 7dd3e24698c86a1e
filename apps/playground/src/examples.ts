import { listed } from "@lexgen/source";
import type { Work } from "./protocol";

/** Filled in by tools/build/playground.ts. The paper's sample is first, and lexgen's own lexicon last. */
declare const LEXGEN_EXAMPLES: readonly (Work & { readonly title: string; readonly includeName?: string })[];

export const EXAMPLES = LEXGEN_EXAMPLES;
export const LEXICON_EXAMPLES = EXAMPLES.filter(({ fileName }) => fileName === undefined);
export const OWN_LEXICON = EXAMPLES.at(-1)!.lexicon;

/** All that `pragma Include` can reach here. Nothing is fetched, and no file is read. */
export function readInclude(path: string): string {
  const example = EXAMPLES.find(({ includeName }) => includeName === path);
  if (example) return example.lexicon;
  const names = listed(EXAMPLES.flatMap(({ includeName }) => includeName ?? []));
  throw new Error(`the playground reads no file, and can include only its examples: ${names}`);
}
