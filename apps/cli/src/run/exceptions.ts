import type { Compilation, Token } from "@lexgen/compiler";
import { quoted, type Span } from "@lexgen/source";
import { printDiagnostics, tell } from "../io/terminal";
import { valueText } from "./values";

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

export function reportException({ span, message, help }: CodeException, compilation: Compilation): void {
  if (!span) return tell("error", help ? `${message}\n${help}` : message);
  const { diagnostics } = compilation.use((_, problems) => problems.error("exception", span, message, help));
  printDiagnostics(diagnostics.filter(({ code }) => code === "exception"));
}
