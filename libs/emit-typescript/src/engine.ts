// Chooses how the automaton is written: as nested code, or as a table that one small loop runs.
import { type TemplateData, UsageError } from "@lexgen/codegen";
import { cellCount } from "./state-table";

/** In states plus edges. V8 optimizes a function anew for each branch that it had not seen taken. */
const LARGEST_CODE = 60;
/** A table takes four bytes for a cell. */
const MOST_CELLS = 2 ** 24;

export function runsFromTable(data: TemplateData): boolean {
  const { engine = "auto" } = data.options;
  if (engine === "code" || engine === "tables") return engine === "tables";
  if (engine !== "auto") throw new UsageError(`the option engine is auto, code or tables, not ${engine}`);
  const size = data.states.reduce((sum, { edges }) => sum + 1 + edges.length, 0);
  return (size > LARGEST_CODE || !!data.options.tokenList) && cellCount(data) <= MOST_CELLS;
}
