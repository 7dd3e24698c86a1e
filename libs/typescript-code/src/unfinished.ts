// Reads code that is still being typed, by closing what it has left open.
import type { CodeFacts } from "./facts";
import { parseBlock, ParseFault, type Quoting } from "./parse";
import { factsOf } from "./read";

/** Those that can follow themselves come last. */
const ENDINGS = [")", "]", "}", ":0", "{}", " while(0)", " x"];
const MOST_ENDINGS = 40;

/** The facts of the front of a block, as if it were closed where `text` stops. */
export function factsSoFar(text: string): CodeFacts {
  let code: string | undefined = text;
  let fault = parseBlock(text);
  for (let count = 0; fault instanceof ParseFault && count < MOST_ENDINGS; count++) {
    const endings = fault.unclosed === "template" ? ["`"] : ENDINGS;
    const before: string = code;
    code = endings.map((ending) => before + ending).find((it) => mayGoOn((fault = parseBlock(it)), it));
    if (code === undefined) break;
  }
  return factsOf({ text: code ?? text });
}

/** Whether nothing is wrong with some code, but that it may stop too soon. */
function mayGoOn(result: unknown, code: string): boolean {
  return !(result instanceof ParseFault) || result.unclosed === "template" || result.offset >= code.length;
}

/** What the front of a block stops in the middle of. Undefined if it has a fault before that. */
export function placeOfEnd(text: string): Quoting | "line comment" | "code" | undefined {
  // Only code cannot hold this character.
  const fault = parseBlock(`${text}\0`);
  if (!(fault instanceof ParseFault)) return "line comment";
  if (fault.unclosed || fault.offset < text.length) return fault.unclosed;
  return fault.offset === text.length ? "code" : "line comment";
}
