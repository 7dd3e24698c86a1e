// The module with its types cut out, as the frame for the compiler's statements. It need not be right, only readable.
import type { File, Node } from "@babel/types";
import { nodesWithin } from "@lexgen/typescript-code";
import { statementsOf } from "./same-tree";
import type { Edit } from "./traced-text";
import { CodeFault, type Parsed, rangeOf, tryParsing } from "./tree";

/** A statement that the cuts leave unreadable, as with a line break after `async <T>`, gives way to a stub. */
export function draftOf({ code, file }: Parsed, cuts: readonly Edit[]): Parsed | undefined {
  const stubbed = new Set<Node>();
  let edits = cuts;
  for (;;) {
    const draft = tryParsing(code.edited(edits));
    if (!(draft instanceof CodeFault)) return draft;
    const around = statementsAround(file, draft.place);
    const stub = around.findIndex((it) => stubbed.has(it));
    const statement = (stub < 0 ? around : around.slice(0, stub)).at(-1);
    if (!statement) return undefined;
    stubbed.add(statement);
    const { start, end } = rangeOf(statement);
    const places = Int32Array.of(start, end - 1);
    edits = [...edits.filter((it) => it.start < start || it.end > end), { start, end, text: "_;", places }];
  }
}

/** From the outermost in. */
function statementsAround({ program }: File, place: number): Node[] {
  const holds = ({ start, end }: Node): boolean => start! <= place && place < end!;
  return nodesWithin<Node>(program, holds).flatMap((node) => statementsOf(node)?.filter(holds) ?? []);
}
