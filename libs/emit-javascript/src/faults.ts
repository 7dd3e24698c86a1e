// Finds the place in the lexicon for code that cannot become JavaScript.
import type { Node } from "@babel/types";
import { type Copy, UsageError } from "@lexgen/codegen";
import { walk } from "@lexgen/typescript-code";
import { GENERATED, NOWHERE, type TracedText } from "./traced-text";
import { CodeFault, isReference, parseModule, tryParsing } from "./tree";

interface Fault {
  readonly message: string;
  readonly origin: number;
  readonly help?: string;
}

/** Throws again what is no fault of the lexicon's code. */
export function faultOf(error: unknown, copies: readonly Copy[], typed: TracedText): Fault {
  if (error instanceof CodeFault) {
    const blocks = copies.map(({ start, end }) => typed.slice(start, end));
    return faultInBlock(blocks, typed) ?? faultInModule(error, blocks, typed);
  }
  // The parsers, the compiler and the walks over their trees all recurse.
  const [longest] = copies.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  if (!longest || !/^(Range|Internal)Error$/.test((error as Error).name)) throw error;
  const help = "split its longest expression, or move it to a module of its own";
  return { message: "the lexicon's code is nested too deeply", origin: typed.originOf(longest.start), help };
}

/** A bracket that is missing shows only far below, in the scanner's own code, unless its block is read alone. */
function faultInBlock(blocks: TracedText[], typed: TracedText): Fault | undefined {
  for (const block of blocks) {
    const fault = tryParsing(block, { fragment: true });
    if (fault instanceof CodeFault)
      return { message: `this code is not valid: ${fault.message}`, origin: typed.originOf(fault.place) };
  }
  return undefined;
}

function faultInModule({ message, place, help }: CodeFault, blocks: TracedText[], typed: TracedText): Fault {
  // A name of the lexicon's that the scanner also declares is found at the second of the two.
  const [, name] = /['`]([\w$]+)['`] has already been/.exec(message) ?? [];
  const uses = name ? blocks.flatMap((block) => placesOf(name, block)) : [];
  const origins = [place, ...uses].map((at) => typed.originOf(at));
  // What the compiler adds has no place, and is there for the sake of the lexicon's code.
  const firstCode = place === NOWHERE ? typed.originIn() : undefined;
  const origin = origins.find((it) => it !== GENERATED) ?? firstCode;
  if (origin !== undefined)
    return { message: help ? message : `this code is not valid: ${message}`, origin, help };
  const line = typed.text.slice(typed.text.lastIndexOf("\n", place - 1) + 1).split("\n", 1)[0]!;
  throw new UsageError(
    `the templates give code that cannot become JavaScript: ${message}, in: ${line.trim()}`,
  );
}

/** Where a block has a variable or an export of this name. */
function placesOf(name: string, block: TracedText): number[] {
  const places: number[] = [];
  walk<Node>(parseModule(block, { fragment: true }).file.program, (node, path) => {
    if (node.type !== "Identifier" || node.name !== name) return;
    const parent = path.at(-1)!;
    if ("exported" in parent || isReference(node, parent)) places.push(block.placeOf(node.start!));
  });
  return places;
}
