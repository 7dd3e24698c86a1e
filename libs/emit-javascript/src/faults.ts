// Finds the place in the lexicon for code that cannot become JavaScript.
import { type RenderedFile, UsageError } from "@lexgen/codegen";
import { GENERATED, NOWHERE, type TracedText } from "./traced-text";
import { CodeFault, isReference, parseModule, walk } from "./tree";

interface Fault {
  readonly message: string;
  readonly origin: number;
  readonly help?: string;
}

/** Throws again what is no fault of the lexicon's code. */
export function faultOf(error: unknown, typescript: RenderedFile, typed: TracedText): Fault {
  if (error instanceof CodeFault)
    return faultInBlock(typescript, typed) ?? faultInModule(error, typescript, typed);
  // The parsers, the compiler and the walks over their trees all recurse.
  const [longest] = typescript.copies.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  if (!longest || !/^(Range|Internal)Error$/.test((error as Error).name)) throw error;
  const help = "split its longest expression, or move it to a module of its own";
  return { message: "the lexicon's code is nested too deeply", origin: typed.originOf(longest.start), help };
}

/** A bracket that is missing shows only far below, in the scanner's own code, unless its block is read alone. */
function faultInBlock({ copies }: RenderedFile, typed: TracedText): Fault | undefined {
  for (const { start, end } of copies) {
    try {
      parseModule(typed.slice(start, end), { fragment: true });
    } catch (error) {
      if (!(error instanceof CodeFault)) throw error;
      return { message: `this code is not valid: ${error.message}`, origin: typed.originOf(error.place) };
    }
  }
  return undefined;
}

function faultInModule(
  { message, place, help }: CodeFault,
  { copies }: RenderedFile,
  typed: TracedText,
): Fault {
  // A name of the lexicon's that the scanner also declares is found at the second of the two.
  const [, name] = /['`]([\w$]+)['`] has already been/.exec(message) ?? [];
  const uses = name ? copies.flatMap(({ start, end }) => placesOf(name, typed.slice(start, end))) : [];
  const origins = [place, ...uses].map((at) => typed.originOf(at));
  // What the compiler adds has no place, and is there for the sake of the lexicon's code.
  const firstCode = place === NOWHERE ? typed.originIn({ start: 0, end: typed.text.length }) : undefined;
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
  walk(parseModule(block, { fragment: true }).program, (node, path) => {
    if (node.type !== "Identifier" || node.name !== name) return true;
    const parent = path.at(-1)!;
    if ("exported" in parent || isReference(node, parent)) places.push(block.placeOf(node.start!));
    return true;
  });
  return places;
}
