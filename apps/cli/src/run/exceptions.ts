// Finds the place in the lexicon that an exception came from.
import type { Runnable, Token } from "@lexgen/compiler";
import { quoted, type Span, textStartOf } from "@lexgen/source";
import type * as NodeModule from "node:module";
import { valueText } from "./values";

declare const require: (path: string) => typeof NodeModule;

/** What the lexicon's code threw. With no `span`, the scanner's own code did, at one of its limits. */
export class CodeException extends Error {
  constructor(
    thrown: unknown,
    readonly span?: Span,
    token?: Token,
  ) {
    const what =
      thrown instanceof Error ? `${span ? `${thrown.name}: ` : ""}${thrown.message}` : valueText(thrown);
    const text = token && quoted(token.text.length > 40 ? `${token.text.slice(0, 40)}...` : token.text);
    const where = token ? `, on ${text} at ${token.line}:${token.column} of the input` : "";
    super(span ? `this code threw ${what}${where}` : what);
  }
}

/** The innermost frame that is the lexicon's. `url` is the module's. */
export function placeInStack(
  thrown: unknown,
  url: string,
  { sourceMap, lexicon }: Runnable,
): Span | undefined {
  const { SourceMap } = require("node:module");
  const map = new SourceMap({ ...sourceMap, sourceRoot: "" });
  const frames = thrown instanceof Error ? String(thrown.stack).split(url).slice(1) : [];
  for (const [, line, column] of frames.map((rest) => /^:(\d+):(\d+)/.exec(rest) ?? [])) {
    const entry: Partial<NodeModule.SourceMapping> = line
      ? map.findEntry(Number(line) - 1, Number(column) - 1)
      : {};
    if (entry.originalLine === undefined) continue;
    const before = lexicon.source.text.split("\n", entry.originalLine);
    const start = before.reduce((sum, { length }) => sum + length + 1, entry.originalColumn!);
    return { start, end: start + /^([\w$]+|.?)/.exec(lexicon.source.text.slice(start))![0].length };
  }
  return undefined;
}

/** A module that fails to load leaves no frame of its importer: this is the import that it names, or the first code. */
export function placeOfImport(thrown: unknown, { heading }: Runnable["lexicon"]): Span | undefined {
  const said = thrown instanceof Error ? String(thrown.stack) : "";
  for (const block of heading.moduleCode) {
    const start = textStartOf(block);
    for (const { 1: name = "", index } of block.text.matchAll(/(?<=\b(?:from|import)\s*["'])([^"'\n]+)/g)) {
      const stem = name.replace(/^[./]+|\.[cm]?[jt]s$/g, "");
      if (said.includes(`'${name}'`) || said.includes(`/${stem}`))
        return { start: start + index, end: start + index + name.length };
    }
  }
  const [first] = [...heading.moduleCode, ...heading.stateCode];
  return first && { start: first.start, end: textStartOf(first) };
}
