import type { PartTables } from "@lexgen/automaton";
import type { Lexicon } from "@lexgen/model";
import type { EncodingFacts } from "./encodings";
import type { PlanTokenParts } from "./plan";

export function planTokenParts(
  lexicon: Lexicon,
  { classes, entries, entryOf, moves, marks, forks, outlooks, chooser }: PartTables,
  kinds: readonly string[],
  { direct, repertoire }: EncodingFacts,
): PlanTokenParts {
  const wide = repertoire.minus(direct);
  const wideClasses = classes
    .flatMap((set, index) => set.intersect(wide).ranges.map(([first]) => ({ first, class: index })))
    .sort((a, b) => a.first - b.first)
    .filter((range, at, all) => range.class !== all[at - 1]?.class);
  const ifRead = (rows: readonly (readonly number[])[]): number[] => (rows.length > 1 ? rows.flat() : []);
  return {
    span: lexicon.pragmas.get("Parts")!,
    names: lexicon.parts!.names.map((name) => ({ name: name.text, span: name })),
    kinds: Array.from(entryOf, ([token, entry]) => {
      const kind = lexicon.patterns[token]!.text;
      return { kind, kindNumber: kinds.indexOf(kind), entry };
    }),
    entries,
    classes: direct.codes.map((code) => classes.findIndex((set) => set.has(code))),
    wideClasses,
    classCount: classes.length,
    width: classes.length + 3,
    moves: moves.flat(),
    firstMark: moves.length,
    marks,
    firstFork: moves.length + marks.length,
    forks,
    outlooks: ifRead(outlooks),
    chooser: ifRead(chooser),
    readsEnding: [moves, outlooks, chooser].flat().some((row) => new Set(row.slice(classes.length)).size > 1),
  };
}
