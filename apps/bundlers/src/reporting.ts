// Diagnostics in each bundler's own form. unplugin's common form loses the place in webpack, and the line in esbuild.
import { type Diagnostic, formatDiagnostic } from "@lexgen/lexgen";
import type { OnLoadResult, PartialMessage } from "esbuild";
import type { UnpluginBuildContext, UnpluginContext, UnpluginMessage } from "unplugin";
import type { LoaderContext } from "webpack";

export type Context = UnpluginBuildContext & UnpluginContext;

export function report(context: Context, given: readonly Diagnostic[]): void {
  const diagnostics = given.map((it) => ({
    ...it,
    help: it.help?.replace("--no-declarations", "`declarations: false`"),
  }));
  const loader = webpackLoaderOf(context);
  if (loader) return diagnostics.forEach((diagnostic) => tellWebpack(loader, diagnostic));
  const errors = diagnostics.filter(isError);
  for (const other of diagnostics.filter((it) => !isError(it))) {
    const message = messageOf(other);
    context.warn(isViteBuild(context) ? { ...message, message: formatDiagnostic(other) } : message);
  }
  // Rollup and Vite stop at the first error, so it carries the others.
  errors.forEach((error, index) => context.error(messageOf(error, errors.slice(index + 1))));
}

export function webpackLoaderOf(context: Context): LoaderContext<unknown> | undefined {
  const native = context.getNativeBuildContext?.();
  return native?.framework === "webpack" ? native.loaderContext : undefined;
}

/** `vite build` prints nothing of a warning but its message. */
function isViteBuild(context: Context & { environment?: { mode: string } }): boolean {
  return context.environment?.mode === "build";
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** The line, the caret and the help. */
function frameOf(diagnostic: Diagnostic): string {
  return formatDiagnostic(diagnostic).split("\n").slice(1).join("\n");
}

/** Rollup, Vite and webpack show any place as one in the module. So that is the pragma's, and the text has the other. */
function textOf({ message, includedAt, file, line, column }: Diagnostic): string {
  return includedAt ? `${file}:${line}:${column}: ${message}` : message;
}

function messageOf(diagnostic: Diagnostic, later: Diagnostic[] = []): UnpluginMessage & { frame: string } {
  const { file, line, column } = diagnostic.includedAt ?? diagnostic;
  const frame = [frameOf(diagnostic), ...later.map(formatDiagnostic)].join("\n");
  return {
    message: textOf(diagnostic),
    code: diagnostic.code,
    id: file,
    loc: { file, line, column: column - 1 },
    frame,
    meta: diagnostic,
  };
}

function tellWebpack({ _compiler, _module }: LoaderContext<unknown>, diagnostic: Diagnostic): void {
  const { line, column, endLine, endColumn } = diagnostic.includedAt ?? diagnostic;
  const problem = new _compiler!.webpack.WebpackError(`${textOf(diagnostic)}\n${frameOf(diagnostic)}`);
  problem.loc = { start: { line, column: column - 1 }, end: { line: endLine, column: endColumn - 1 } };
  if (isError(diagnostic)) _module!.addError(problem);
  else _module!.addWarning(problem);
}

/** Completes the messages that unplugin has made for esbuild. */
export function withSourceLines(result: OnLoadResult): OnLoadResult {
  return { ...result, errors: result.errors?.map(completed), warnings: result.warnings?.map(completed) };
}

function completed(message: PartialMessage): PartialMessage {
  if (!message.detail) return message;
  const {
    message: text,
    help,
    file,
    line,
    column,
    endLine,
    endColumn,
    sourceLine,
  } = message.detail as Diagnostic;
  const bytesBefore = (column?: number): number =>
    Buffer.byteLength(sourceLine.slice(0, column && column - 1));
  const start = bytesBefore(column);
  const length = bytesBefore(endLine === line ? endColumn : undefined) - start;
  return {
    ...message,
    text,
    location: { file, namespace: "file", line, column: start, length, lineText: sourceLine },
    notes: help ? [{ text: help }] : [],
  };
}
