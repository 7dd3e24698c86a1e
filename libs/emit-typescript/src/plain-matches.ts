// The matches that a token list takes in a loop of its own. It leaves all others to `advance`.
import type { PlanHandler, TemplateData } from "@lexgen/codegen";
import { hasStatement } from "./handlers";
import { type WordRows, wordRows } from "./word-rows";

export interface PlainMatches {
  /** For each outcome, as private/token-list-table.hbs describes it. */
  readonly steps: readonly number[];
  /** Otherwise nothing can see the scanner's line, as the list works lines out by itself. */
  readonly countsLines: boolean;
  /** Absent if keywords are looked up, or if there are none. */
  readonly wordRows: WordRows | undefined;
}

const [YIELDS, SKIPS, HOLDS_LINE_END, MODE] = [1, 2, 4, 8];
const PLAIN_STATEMENTS = ["return", "setMode", "setKind"];

export function plainMatches(data: TemplateData): PlainMatches {
  const { outcomes, handlers, hasLineAnchors } = data;
  // The message of a limit names its line.
  const countsLines = hasLineAnchors || handlers.some((it) => hasStatement(it, "pushMode", "shortenTo"));
  const stepOf = ({
    statements,
    split,
    isEndOfInput,
    wordTable,
    returns,
    mayHoldLineEnd,
  }: PlanHandler): number => {
    if (split || isEndOfInput || wordTable || !statements.every(({ op }) => PLAIN_STATEMENTS.includes(op)))
      return 0;
    const [mode = -1] = statements.flatMap((it) => (it.op === "setMode" ? it.modeNumber : [])).slice(-1);
    return (
      (returns ? YIELDS : SKIPS) + (countsLines && mayHoldLineEnd ? HOLDS_LINE_END : 0) + MODE * (mode + 1)
    );
  };
  const steps = new Map(handlers.map((it) => [it.number, stepOf(it)]));
  return { steps: outcomes.map(({ handler }) => steps.get(handler)!), countsLines, wordRows: wordRows(data) };
}
