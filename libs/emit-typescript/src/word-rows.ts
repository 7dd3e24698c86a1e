// Keywords put back into the table, as copies of its rows with a few cells changed. A loop that looks nothing up is
// small, and V8 optimizes it sooner. private/token-list-table.hbs unpacks them.
import { groupedBy } from "@lexgen/automaton";
import type { TemplateData } from "@lexgen/codegen";
import { packed } from "./packing";
import type { Row } from "./rows";
import { settledOutcome, tableRows } from "./state-table";

/** In all keywords together. Beyond this, making the rows takes longer than they save. */
const MOST_LETTERS = 800;

export interface WordRows {
  /** With those of the table itself. */
  readonly rowCount: number;
  readonly lines: readonly string[];
}

interface Word {
  readonly number: number;
  /** For each of its letters, the symbols that stand for it. */
  readonly letters: readonly (readonly number[])[];
  readonly standIn: number;
  readonly outcome: number;
}

/** A row of the table, as it is reached by the first `depth` letters of some words. */
interface Graft {
  readonly number: number;
  readonly row: Row;
  readonly depth: number;
  readonly words: readonly Word[];
}

/** For each row: its number, the one that it copies, its outcome plus 1, and its changed cells. */
export function wordRows(data: TemplateData): WordRows | undefined {
  const words = wordsOf(data);
  if (words.length === 0 || words.flatMap(({ letters }) => letters).length > MOST_LETTERS) return undefined;
  const { starts, numbers } = tableRows(data);
  const grafts = new Map<unknown, Graft>(
    starts.map((row) => [row, { number: numbers.get(row)!, row, depth: 0, words }]),
  );
  let rowCount = numbers.size + 1;
  const cellOf = (graft: Omit<Graft, "number">): number => {
    if (settledOutcome(graft.row)) return 2 * outcomeOf(graft) + 1;
    const key = `${numbers.get(graft.row)} ${graft.depth} ${graft.words.map(({ number }) => number)}`;
    if (!grafts.has(key)) grafts.set(key, { ...graft, number: rowCount++ });
    return 2 * grafts.get(key)!.number;
  };

  const records: number[] = [];
  for (const graft of grafts.values()) {
    const { number, row, depth } = graft;
    const steps = graft.words.flatMap(
      (word) => word.letters[depth]?.map((symbol) => ({ symbol, word })) ?? [],
    );
    const cells = groupedBy(steps, ({ symbol }) => symbol).flatMap((alike) => {
      const { symbol } = alike[0]!;
      const to = row.edges.find(({ symbols }) => symbols.has(symbol))?.to;
      return to ? [symbol, cellOf({ row: to, depth: depth + 1, words: alike.map(({ word }) => word) })] : [];
    });
    records.push(number, numbers.get(row)!, outcomeOf(graft) + 1, cells.length / 2, ...cells);
  }
  return { rowCount, lines: packed(records) };
}

function outcomeOf({ row, depth, words }: Omit<Graft, "number">): number {
  const matched = row.outcome?.number ?? -1;
  return (
    words.find(({ letters, standIn }) => letters.length === depth && standIn === matched)?.outcome ?? matched
  );
}

function wordsOf({ outcomes }: TemplateData): Word[] {
  const all = outcomes.flatMap(
    ({ number: standIn, wordTable }) =>
      wordTable?.words.map(({ text, outcome }) => ({
        letters: [...text].map((it) => [...new Set(wordTable.foldsCase ? it + it.toUpperCase() : it)]),
        standIn,
        outcome: outcome.number,
      })) ?? [],
  );
  return all.map((word, number) => ({
    ...word,
    number,
    letters: word.letters.map((cases) => cases.map((it) => it.charCodeAt(0))),
  }));
}
