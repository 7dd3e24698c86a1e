import type { TemplateData } from "@lexgen/codegen";

export interface ChevrotainTypes {
  /** The lists of `pragma Separate_Kinds` that hold one of the kinds. */
  readonly lists: readonly string[];
  /** Each comes after its category. */
  readonly types: readonly { name: string; category: string | undefined }[];
}

export function chevrotainTypes({ patterns }: TemplateData, kinds: readonly string[]): ChevrotainTypes {
  const listOf = new Map(patterns.map(({ name, partOf }) => [name, partOf]));
  const withLists = (name: string | undefined): string[] =>
    name === undefined ? [] : [...withLists(listOf.get(name)), name];
  return {
    lists: [...new Set(kinds.flatMap((kind) => withLists(listOf.get(kind))))],
    types: [...new Set(kinds.flatMap(withLists))].map((name) => ({ name, category: listOf.get(name) })),
  };
}
