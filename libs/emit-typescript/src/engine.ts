// Chooses how the automaton is written: as nested code, or as a table that one small loop runs.
import { type Emitter, type TemplateData, UsageError } from "@lexgen/codegen";
import { typescriptTemplates } from "./generated/templates";
import { cellCount } from "./state-table";

const ENGINES = ["auto", "code", "tables"];
/** In states plus edges. V8 optimizes a function anew for each branch that it had not seen taken. */
const LARGEST_CODE = 60;
/** A table takes four bytes for a cell. */
const MOST_CELLS = 2 ** 24;
/** These see nothing of how matching is done. */
const NEUTRAL_TEMPLATES = ["header", "file-name"];

export function replacedTemplates({ templates }: Pick<Emitter, "templates">): string[] {
  return Object.entries(typescriptTemplates)
    .filter(([name, own]) => templates[name] !== own)
    .map(([name]) => name);
}

/** A user's template may count on the whole automaton being there as nested code. */
export function needsWholeCode(emitter: Pick<Emitter, "templates">): boolean {
  return replacedTemplates(emitter).some((name) => !NEUTRAL_TEMPLATES.includes(name));
}

export function runsFromTable(emitter: Pick<Emitter, "templates">, data: TemplateData): boolean {
  const engine = String(data.options.engine ?? "auto");
  if (!ENGINES.includes(engine))
    throw new UsageError(`the option engine is auto, code or tables, not ${engine}`);
  if (engine === "tables" && needsWholeCode(emitter))
    throw new UsageError("the engine tables allows no templates of your own but header and file-name");
  if (engine !== "auto") return engine === "tables";
  const size = data.states.reduce((sum, { edges }) => sum + 1 + edges.length, 0);
  return size > LARGEST_CODE && cellCount(data) <= MOST_CELLS && !needsWholeCode(emitter);
}
