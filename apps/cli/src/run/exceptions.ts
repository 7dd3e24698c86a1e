// Finds the place in the lexicon that an exception came from.
import type { Runnable, Token } from "@lexgen/compiler";
import { quoted, type Span } from "@lexgen/source";
import type * as NodeModule from "node:module";
import { valueText } from "./values";

declare const require: (path: string) => typeof NodeModule;

/** What the lexicon's code threw. With no `span`, the scanner's own code did, at one of its limits. */
export class CodeException extends Error {
  readonly help?: string;

  constructor(
    thrown: unknown,
    readonly span?: Span,
    { token, help }: { token?: Token; help?: string } = {},
  ) {
    const what =
      thrown instanceof Error ? `${span ? `${thrown.name}: ` : ""}${thrown.message}` : valueText(thrown);
    const text = token && quoted(token.text.length > 40 ? `${token.text.slice(0, 40)}...` : token.text);
    const where = token ? `, on ${text} at ${token.line}:${token.column} of the input` : "";
    super(span ? `this code threw ${what}${where}` : what);
    this.help = help;
  }
}

/** The innermost frame that is the lexicon's. `name` is the module's. */
export function placeInStack(
  thrown: unknown,
  name: string,
  { sourceMap, lexicon }: Runnable,
): Span | undefined {
  const { SourceMap } = require("node:module");
  const map = new SourceMap({ ...sourceMap, sourceRoot: "" });
  const frames = thrown instanceof Error ? String(thrown.stack).split(name).slice(1) : [];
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
