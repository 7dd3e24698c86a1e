import type { PlanOutcome, TemplateData } from "@lexgen/codegen";

interface ChevrotainType {
  readonly name: string;
  readonly category: string | undefined;
}

export interface ChevrotainTypes {
  /** The lists of `pragma Separate_Kinds` that hold one of the kinds. */
  readonly lists: readonly string[];
  /** Each comes after its category. */
  readonly types: readonly ChevrotainType[];
  /** The types that only a group can hold, since no action yields them. */
  readonly skippedTypes: readonly ChevrotainType[];
  /** For each outcome, the kind of its match if that is skipped. */
  readonly kindOfMatch: readonly string[];
}

export function chevrotainTypes(
  { patterns, outcomes }: TemplateData,
  kinds: readonly string[],
): ChevrotainTypes {
  const listOf = new Map(patterns.map(({ name, partOf }) => [name, partOf]));
  const withLists = (name: string | undefined): string[] =>
    name === undefined ? [] : [...withLists(listOf.get(name)), name];
  const typeOf = (name: string): ChevrotainType => ({ name, category: listOf.get(name) });
  const yielded = new Set(kinds.flatMap(withLists));
  const kindOfMatch = outcomes.map(lastKind);
  const matched = new Set(kindOfMatch.filter((kind) => kind !== "END_OF_INPUT").flatMap(withLists));
  return {
    lists: [...new Set(kinds.flatMap((kind) => withLists(listOf.get(kind))))],
    types: [...yielded].map(typeOf),
    skippedTypes: [...matched].filter((name) => !yielded.has(name)).map(typeOf),
    kindOfMatch,
  };
}

function lastKind({ kind, action }: PlanOutcome): string {
  return action?.statements.flatMap((it) => (it.op === "setKind" ? it.kind : [])).at(-1) ?? kind;
}
