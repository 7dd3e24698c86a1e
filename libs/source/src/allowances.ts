import type { SourceText } from "./source-text";

const ALLOWANCE = /(?:--|\/\/|\/\*)[ \t]*lexgen:[ \t]*allow[ \t]+([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)/g;

/** The warnings that comments allow, as "LINE CODE". A comment that stands alone speaks of the next line. */
export function allowancesIn(source: SourceText): Set<string> {
  const allowed = new Set<string>();
  for (const { 1: codes, index } of source.text.matchAll(ALLOWANCE)) {
    const { line, column } = source.positionOf(index);
    const subject = source.lineText(line).search(/\S/) === column - 1 ? line + 1 : line;
    for (const code of codes!.split(",")) allowed.add(`${subject} ${code.trim()}`);
  }
  return allowed;
}
