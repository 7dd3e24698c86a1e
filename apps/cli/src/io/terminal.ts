import { type Diagnostic, formatDiagnostic, type Paint } from "@lexgen/compiler";
import { printable } from "@lexgen/source";
import { cannot, codeOf, OutputClosed } from "../failure";
import { isTerminal, STDERR, STDOUT, writeAll } from "./descriptors";

const STYLES = { error: "1;31", warning: "1;33", note: "1;36", strong: "1", faint: "2" };

const ERASE_LINE = "\r\x1b[K";
let hasPassingLine = false;

export function painterFor(descriptor: number): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : TERM !== "dumb" && isTerminal(descriptor);
  return !NO_COLOR && isWanted ? (role, text) => `\x1b[${STYLES[role]}m${text}\x1b[0m` : (_, text) => text;
}

export function print(output: string | Uint8Array, descriptor = STDOUT, name = "standard output"): void {
  if (hasPassingLine && isTerminal(descriptor)) printToStderr("");
  try {
    writeAll(descriptor, typeof output === "string" ? Buffer.from(output) : output);
  } catch (error) {
    throw codeOf(error) === "EPIPE" ? new OutputClosed() : cannot(`write to ${name}`, error);
  }
}

/** A line that is erased by whatever is printed to the terminal next. */
export function printPassingLine(text: string): void {
  printToStderr(text);
  hasPassingLine = true;
}

export function printToStderr(text: string): void {
  const erasure = hasPassingLine ? ERASE_LINE : "";
  hasPassingLine = false;
  try {
    writeAll(STDERR, Buffer.from(erasure + text));
  } catch {
    // There is nowhere left to say so.
  }
}

/** A message that is not about a place in the lexicon. */
export function tell(severity: Diagnostic["severity"], message: string): void {
  const lines = message.split("\n").map(printable);
  printToStderr(`lexgen: ${painterFor(STDERR)(severity, `${severity}:`)} ${lines.join("\n  ")}\n`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const paint = painterFor(STDERR);
  printToStderr(diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic, paint)}\n`).join(""));
}

/** JSON with the remaining control characters escaped too, so that it is safe on a terminal. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}
