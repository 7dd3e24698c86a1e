// Most of a scanner's functions are the same from lexicon to lexicon, and parsing them would take most of the time.
// So the build of the package notes where their types are. Only the very same text is known, so no note can be stale.
import type { Node } from "@babel/types";
import { nodesWithin } from "@lexgen/typescript-code";
import { ownBodies } from "./bodies";
import { erasures } from "./erase";
import { withoutCompiler } from "./javascript";
import { namesDeclaredBy } from "./scopes";
import { type Edit, TracedText } from "./traced-text";
import { CodeFault, type Parsed, parseModule, tryParsing } from "./tree";

export interface KnownFunction {
  /** From the start of its first line to its closing brace. */
  readonly text: string;
  /** The offset just after its opening brace. */
  readonly inside: number;
  /** What cuts the types out of its body, with offsets from `inside`. */
  readonly cuts: readonly Edit[];
}

/** The functions of a module that the templates gave. Their cuts are proved as any others are. */
export function functionsIn(text: string): KnownFunction[] {
  const typed = parseModule(TracedText.of(text, [], ""));
  if (!withoutCompiler(typed, false)) return [];
  const edits = erasures(typed);
  const imports = typed.file.program.body
    .filter(({ type }) => type === "ImportDeclaration")
    .flatMap(namesDeclaredBy);
  // The outline must still show that each import is needed, and anything that CommonJS lacks.
  const mustShow = (it: Node): boolean =>
    it.type === "MetaProperty" || (it.type === "Identifier" && imports.includes(it.name));
  return ownBodies(typed)
    .filter(({ node }) => !nodesWithin(node).some(mustShow))
    .map(({ heading, start, end }) => {
      const lineStart = text.lastIndexOf("\n", heading) + 1;
      const cuts = edits
        .filter((it) => it.start >= start && it.end <= end)
        .map((it) => ({ ...it, start: it.start - start, end: it.end - start }));
      return { text: text.slice(lineStart, end + 1), inside: start - lineStart, cuts };
    });
}

/** A module with the bodies of its known functions left out. */
export interface Outline extends Parsed {
  /** Puts them into JavaScript that was made from the outline. */
  filled(javascript: TracedText): TracedText;
}

/** Absent if it cannot be read, or if the parser does not confirm that each gap is a function's body. */
export function outlineOf(typed: TracedText, known: readonly KnownFunction[]): Outline | undefined {
  const gaps = gapsIn(typed, known);
  const outline = tryParsing(typed.edited(gaps));
  if (outline instanceof CodeFault) return undefined;
  const bodies = new Set(ownBodies(outline).map(({ start }) => outline.code.placeOf(start - 1)));
  if (!gaps.every(({ start }) => bodies.has(start - 1))) return undefined;

  const filled = (javascript: TracedText): TracedText => {
    let at = 0;
    return javascript.edited(
      gaps.map(({ start, end, cuts }) => {
        const { text, places } = typed.slice(start, end).edited(cuts);
        at = javascript.places.indexOf(start - 1, at) + 1;
        return { start: at, end: at, text, places };
      }),
    );
  };
  return { ...outline, filled };
}

function gapsIn(typed: TracedText, known: readonly KnownFunction[]): (Edit & Pick<KnownFunction, "cuts">)[] {
  const lineAt = (text: string, start: number): string =>
    text.slice(start, text.indexOf("\n", start) + 1 || undefined);
  const byFirstLine = new Map<string, KnownFunction[]>();
  for (const it of known) {
    const line = lineAt(it.text, 0);
    byFirstLine.set(line, [...(byFirstLine.get(line) ?? []), it]);
  }
  const gaps = [];
  for (let at = 0; at < typed.text.length;) {
    const line = lineAt(typed.text, at);
    const found = byFirstLine.get(line)?.find(({ text }) => typed.text.startsWith(text, at));
    const end = at + (found?.text ?? line).length;
    if (found && !typed.holdsCode(at, end))
      gaps.push({ start: at + found.inside, end: end - 1, cuts: found.cuts });
    at = end;
  }
  return gaps;
}
