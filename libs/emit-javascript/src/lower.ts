// Enums, namespaces, parameter properties and decorators have an effect at run time. The TypeScript compiler
// rewrites just the statements that hold them, since it does not keep the layout of what it prints.
import type { File, Node } from "@babel/types";
import type * as TraceMapping from "@jridgewell/trace-mapping";
import { loadCompiler } from "./compiler";
import { type Edit, type Range, TracedText } from "./traced-text";
import { boundNames, isTypeOnly, unexported, walk } from "./tree";

declare const require: (path: string) => typeof TraceMapping;

const HAS_EFFECT =
  /^(TS(EnumDeclaration|ModuleDeclaration|ParameterProperty|ImportEqualsDeclaration)|Decorator|ClassAccessorProperty)$/;

export function loweringEdits(code: TracedText, { program }: File, isCommonJs: boolean): Edit[] {
  const found: (Range & { isDecorated: boolean })[] = [];
  walk(program, (node, path) => {
    if (isTypeOnly(node)) return false;
    const isUsing = node.type === "VariableDeclaration" && node.kind.endsWith("using");
    // What `using` takes is given back at the end of its block, so the whole block changes.
    if (isUsing) found.push({ ...statementsAround(path.length > 1 ? path : [program]), isDecorated: true });
    else if (HAS_EFFECT.test(node.type))
      found.push({ ...statementsAround([...path, node]), isDecorated: !node.type.startsWith("TS") });
    return true;
  });
  // The helpers of decorators must stand once in a module, so the statements that need them go as one.
  const needsHelpers = found.filter(({ isDecorated }) => isDecorated).map(({ start }) => start);
  const ranges: Range[] = new Set(needsHelpers).size > 1 ? [{ start: 0, end: code.text.length }] : found;
  return united(ranges).map((range) => lowered(code, range, isCommonJs));
}

/** The innermost statement of a path, with those beside it that declare the same name and so merge with it. */
function statementsAround(path: readonly Node[]): Range {
  const depth = path.findLastIndex(
    (node, at) => at < path.length - 1 && /^(Program|BlockStatement|StaticBlock|SwitchCase)$/.test(node.type),
  );
  const statement = path[depth + 1]!;
  const [name] = boundNames(unexported(statement));
  const { body, consequent } = (path[depth] ?? {}) as { body?: Node[]; consequent?: Node[] };
  const merged = (body ?? consequent ?? [statement]).filter(
    (other) => other === statement || boundNames(unexported(other)).includes(name!),
  );
  return { start: merged[0]!.start!, end: merged.at(-1)!.end! };
}

function united(ranges: readonly Range[]): Range[] {
  const result: { start: number; end: number }[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

function lowered(code: TracedText, { start, end }: Range, isCommonJs: boolean): Edit {
  const ts = loadCompiler();
  const source = code.text.slice(start, end);
  const isPreserved = isCommonJs || !/\bimport\s+\S+\s*=\s*require\b/.test(source);
  const { outputText, sourceMapText } = ts.transpileModule(source, {
    fileName: isPreserved ? "code.ts" : "code.mts",
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: isPreserved ? ts.ModuleKind.Preserve : ts.ModuleKind.NodeNext,
      verbatimModuleSyntax: true,
      sourceMap: true,
      newLine: ts.NewLineKind.LineFeed,
    },
  });
  const text = outputText.replace(/^"use strict";$/m, (it, at) => (at === 0 ? " ".repeat(it.length) : it));
  const body = text.replace(/\s*(export \{\};\s*)?\/\/# sourceMappingURL=\S*\s*$/, "");
  const origins = new Int32Array(body.length).fill(code.originOf(start));
  const [from, to] = [lineStarts(source), lineStarts(body)];
  const { eachMapping, TraceMap } = require("@jridgewell/trace-mapping");
  eachMapping(new TraceMap(sourceMapText!), (it) => {
    if (it.originalLine === null || it.generatedLine > to.length) return;
    const origin = code.originOf(Math.min(end - 1, start + from[it.originalLine - 1]! + it.originalColumn));
    origins.fill(origin, to[it.generatedLine - 1]! + it.generatedColumn, to[it.generatedLine]);
  });
  const margin = /^ */.exec(code.text.slice(code.text.lastIndexOf("\n", start) + 1, start))![0];
  return { start, end, ...indented(new TracedText(body, origins), margin) };
}

/** As the compiler counts lines. */
function lineStarts(text: string): number[] {
  return [0, ...[...text.matchAll(/[\n\u2028\u2029]/g)].map(({ index }) => index + 1)];
}

/** From the compiler's steps of four to steps of two, unless a string may span lines. */
function indented(code: TracedText, margin: string): TracedText {
  const start = code.text.search(/\S|$/);
  const margins = /`|\\\n/.test(code.text) ? [] : [...code.text.matchAll(/(?<=\n) */g)];
  return code.edited([
    { start: 0, end: start },
    ...margins
      .filter(({ index }) => index > start)
      .map(({ 0: { length }, index }) => ({
        start: index,
        end: index + length,
        text: margin + " ".repeat(Math.ceil(length / 2)),
      })),
  ]);
}
