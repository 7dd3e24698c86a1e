// A keyword is cut into pieces of eight bytes, each a key of one perfect hash. The tag of a first piece is
// the length of its word. A piece that is not the last leads to a negative tag, which the next one bears.
import { cached, groupedBy } from "@lexgen/automaton";
import type { PlanHandler, PlanWordTable, ScanPlan } from "@lexgen/codegen";
import { hexLiteral } from "../words/characters";
import { type HashKey, type PerfectHash, perfectHash } from "./perfect-hash";

const PIECE_LENGTH = 8;
/** With more words, their lengths and outer characters rule out too few names to repay a branch. */
const MOST_SIFTED_WORDS = 200;

interface Piece extends HashKey {
  /** The number of an outcome, or the tag of the next piece. */
  readonly leadsTo: number;
  readonly comment: string;
}

/** A table as `keywords.hbs` spells it. */
export interface KeywordTable
  extends PlanWordTable, Pick<PerfectHash, "slotBits" | "bucketBits" | "displacements"> {
  readonly bytesFactor: string;
  readonly tagFactor: string;
  readonly slotShift: number;
  readonly bucketShift: number;
  /** Whether `starts` and `ends` are tested before the hash. */
  readonly isSifted: boolean;
  readonly starts: readonly string[];
  readonly ends: readonly string[];
  readonly pieces: readonly (Omit<Piece, "bytes"> & { readonly slot: number; readonly bytes: string })[];
}

export function keywordTable(table: PlanWordTable): KeywordTable {
  const pieces = piecesOf(table);
  const { bytesFactor, tagFactor, slots, ...layout } = perfectHash(pieces);
  return {
    ...table,
    bytesFactor: hexLiteral(bytesFactor, 16),
    tagFactor: hexLiteral(tagFactor, 16),
    ...layout,
    slotShift: 64 - layout.slotBits,
    bucketShift: 64 - layout.slotBits - layout.bucketBits,
    isSifted: table.words.length <= MOST_SIFTED_WORDS,
    starts: lengthsBy(table, 0),
    ends: lengthsBy(table, -1),
    pieces: pieces.map((piece, at) => ({ ...piece, slot: slots[at]!, bytes: hexLiteral(piece.bytes, 16) })),
  };
}

/** The handlers in which a look-up may go on. */
export function handlersAfter({ words, otherwise }: PlanWordTable, { handlers }: ScanPlan): PlanHandler[] {
  const reached = new Set([otherwise.handler, ...words.map(({ outcome }) => outcome.handler)]);
  return handlers.filter(({ number }) => reached.has(number));
}

function piecesOf({ words }: PlanWordTable): Piece[] {
  const pieces = new Map<string, Piece>();
  for (const { text, outcome } of words) {
    let tag = text.length;
    for (let stop = PIECE_LENGTH; stop < text.length + PIECE_LENGTH; stop += PIECE_LENGTH) {
      const part = text.slice(stop - PIECE_LENGTH, stop);
      const isLast = stop >= text.length;
      const piece = cached(pieces, `${tag} ${part}`, () => ({
        bytes: [...part].reduceRight((bytes, each) => (bytes << 8n) | BigInt(each.charCodeAt(0)), 0n),
        tag,
        leadsTo: isLast ? outcome.number : -1 - pieces.size,
        comment: isLast ? text : `${text.slice(0, stop)}...`,
      }));
      tag = piece.leadsTo;
    }
  }
  return [...pieces.values()];
}

/** As associations: for each character, a bit for the length of each word that has it at this place. */
function lengthsBy({ words, foldsCase }: PlanWordTable, place: number): string[] {
  return groupedBy(words, ({ text }) => text.at(place)).map((group) => {
    const character = group[0]!.text.at(place)!;
    const spellings = new Set([character, foldsCase ? character.toUpperCase() : character]);
    const lengths = group.reduce((bits, { text }) => bits | (1 << (text.length % 32)), 0) >>> 0;
    return `${[...spellings].map((each) => `'${each}'`).join(" | ")} => ${hexLiteral(lengths)}`;
  });
}
