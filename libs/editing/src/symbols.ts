import { abridged, codePointName, printable, type Span } from "@lexgen/source";
import type { Name } from "./name";
import type { Outline } from "./outline";
import type { Sort } from "./words/word";

export interface OutlineSymbol extends Span {
  readonly sort: Sort | "group" | "rule";
  readonly text: string;
  readonly whole: Span;
  readonly children: OutlineSymbol[];
}

/** Every definition and rule, in the order of the text. A list holds the kinds that are cut from it. */
export function symbolsOf(outline: Outline): OutlineSymbol[] {
  const rules = outline.rules.map((whole): OutlineSymbol => {
    const written = outline.text.slice(whole.start, whole.end);
    // Editors refuse a name of nothing but white space.
    const text = printable(abridged(written.trim() ? written : [...written].map(nameOfBlank).join(" ")));
    return { ...whole, sort: "rule", text, whole, children: [] };
  });
  const defined = outline.names.filter(({ list }) => !list).flatMap(symbolsOfName);
  return [...defined, ...rules].sort((a, b) => a.start - b.start);
}

function nameOfBlank(blank: string): string {
  return codePointName(blank.codePointAt(0)!);
}

function symbolsOfName({ sort, text, definitions, list, parts, members }: Name): OutlineSymbol[] {
  const symbols = definitions.map((it): OutlineSymbol => {
    return { ...it, sort: list ? "kind" : members ? "group" : sort, text, children: [] };
  });
  let at = 0;
  for (const part of parts.flatMap(symbolsOfName)) {
    while (symbols[at]!.whole.end <= part.start) at++;
    symbols[at]!.children.push(part);
  }
  return symbols;
}
