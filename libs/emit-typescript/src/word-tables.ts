// Lays out the keywords that words.hbs looks up.
import { groupedBy } from "@lexgen/automaton";
import type { PlanWordTable, TemplateData } from "@lexgen/codegen";

/** With a table this sparse, most names are turned away at an empty slot. */
const SLOTS_FOR_A_WORD = 4;
/** When more words than this look alike to the quick hash, every character is hashed. */
const MOST_ALIKE = 6;

interface WordLookUp extends Pick<PlanWordTable, "number" | "otherwise" | "foldsCase"> {
  /** The outcome that calls for this look-up. */
  readonly standIn: number;
  readonly slotBits: number;
  readonly words: readonly string[];
  /** One for each word, or one for all. */
  readonly outcomes: readonly number[];
}

export interface Keywords {
  readonly wordLookUps: readonly WordLookUp[];
  readonly hashesWholeWords: boolean;
}

export function keywords({ outcomes, wordTables }: TemplateData): Keywords {
  return {
    wordLookUps: outcomes.flatMap(({ number, wordTable }) => (wordTable ? layOut(wordTable, number) : [])),
    hashesWholeWords: wordTables.some(hasManyAlike),
  };
}

function layOut({ words, ...table }: PlanWordTable, standIn: number): WordLookUp {
  const outcomes = words.map(({ outcome }) => outcome.number);
  return {
    ...table,
    standIn,
    slotBits: Math.max(10, Math.ceil(Math.log2(SLOTS_FOR_A_WORD * words.length))),
    words: words.map(({ text }) => text),
    outcomes: new Set(outcomes).size === 1 ? outcomes.slice(0, 1) : outcomes,
  };
}

/** The quick hash sees a word's length, and its first, middle and last characters. */
function hasManyAlike({ words }: PlanWordTable): boolean {
  const seen = ({ text }: { text: string }): string =>
    `${text[0]}${text[text.length >> 1]}${text.at(-1)}${text.length}`.toLowerCase();
  return groupedBy(words, seen).some((alike) => alike.length > MOST_ALIKE);
}
