import {
  buildRunnable,
  Interpreter,
  kindsOf,
  type Machine,
  noteUnfollowed,
  type Part,
  reportLibrary,
  UsageError,
} from "@lexgen/compiler";
import type { TextEncoding } from "@lexgen/files";
import { printable, quoted } from "@lexgen/source";
import { statSync } from "node:fs";
import { EXIT, type ExitStatus } from "../failure";
import { isTerminal, STDOUT } from "../io/descriptors";
import { blocksOf, compileFile, displayName, type ReadingFlags, STANDARD_INPUT } from "../io/input";
import { Progress } from "../io/progress";
import { noteDecoding, readingFor } from "../io/reading";
import { painterFor, print, printDiagnostics, toJson } from "../io/terminal";
import { CodeException, reportException } from "../run/exceptions";
import { RunningScanner, type Sink } from "../run/running-scanner";
import { ScannerModule, type ValuedToken } from "../run/scanner-module";
import { valueJson, valueText } from "../run/values";

export interface ScanFlags extends ReadingFlags {
  format: "table" | "json";
  all?: boolean;
  run?: boolean;
  inputEncoding?: TextEncoding;
}

type Layout = { readonly heading: string; row(token: ValuedToken, isSkipped: boolean): string };

type Scanner = Pick<RunningScanner, "write" | "end">;
type Start = (sink: Sink) => Scanner | Promise<Scanner>;

export async function scanCommand(path: string, input: string, flags: ScanFlags): Promise<ExitStatus> {
  if (path === STANDARD_INPUT && input === STANDARD_INPUT)
    throw new UsageError("the lexicon and the input cannot both be standard input");
  const compilation = compileFile(path, flags);
  const { result: start, diagnostics } = compilation.use((machine, problems): Start => {
    if (flags.run) {
      const runnable = buildRunnable(machine, flags.all ?? false, problems);
      return async (sink) => {
        const module = new ScannerModule(runnable!, path);
        const scanner = await module.start((exception) => {
          reportException(exception, compilation);
          process.exit(EXIT.rejected);
        });
        return new RunningScanner(scanner, module, sink, flags.format === "json");
      };
    }
    reportLibrary(machine.lexicon, problems);
    noteUnfollowed(machine.lexicon, problems, "--run runs it, if you trust this lexicon");
    return (sink) => {
      const interpreter = new Interpreter(machine, sink);
      return flags.format === "json" ? interpreter.withParts() : interpreter;
    };
  });
  printDiagnostics(diagnostics.filter(({ code }) => code !== "passed-over"));
  if (!start) return EXIT.rejected;
  try {
    await scanInput(compilation.machine!, start, input, flags);
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof CodeException)) throw error;
    reportException(error, compilation);
    return EXIT.rejected;
  }
}

async function scanInput(machine: Machine, start: Start, input: string, flags: ScanFlags): Promise<void> {
  const layout = flags.format === "json" ? JSON_LINES : table(machine, flags.run ?? false);
  let heading = layout.heading;
  let rows = "";
  const flush = (): void => {
    const text = heading + rows;
    heading = rows = "";
    print(text);
  };
  const reading = readingFor(machine, flags.inputEncoding);
  const scanner = await start((token, isSkipped) => {
    if (isSkipped && !flags.all) return;
    const text = reading.shown(token.text);
    rows += layout.row(text === token.text ? token : { ...token, text }, isSkipped);
    if (rows.length > 65_536) flush();
  });

  // Tokens on the same terminal show progress by themselves.
  const progress = isTerminal(STDOUT) ? undefined : new Progress();
  let bytes = 0;
  try {
    for (const block of blocksOf(input)) {
      scanner.write(reading.read(block, false));
      flush();
      bytes += block.length;
      progress?.show(() => describeProgress(input, bytes));
    }
    scanner.end(reading.read(Buffer.alloc(0), true));
    flush();
  } finally {
    progress?.erase();
    if (rows) flush();
  }
  noteDecoding(reading.decoder, displayName(input));
}

function describeProgress(input: string, bytes: number): string {
  const total = input === STANDARD_INPUT ? 0 : (statSync(input, { throwIfNoEntry: false })?.size ?? 0);
  const share = total > 0 ? ` (${Math.floor((100 * bytes) / total)}%)` : "";
  return `scanning: ${(bytes / 1e6).toFixed(0)} MB${share}`;
}

const partJson = ({ name, text, start, end }: Part): string =>
  `{"name":"${name}","text":${toJson(text)},"start":${start},"end":${end}}`;

const JSON_LINES: Layout = {
  heading: "",
  row: ({ kind, text, line, column, start, end, parts, value }) =>
    `{"kind":"${kind}","text":${toJson(text)},"line":${line},"column":${column},"start":${start},"end":${end}${parts ? `,"parts":[${parts.map(partJson).join()}]` : ""}${value === undefined ? "" : `,"value":${valueJson(value)}`}}\n`,
};

function table({ lexicon }: Machine, hasValues: boolean): Layout {
  const paint = painterFor(STDOUT);
  const width = kindsOf(lexicon).reduce((most, kind) => Math.max(most, kind.length), "UNRECOGNIZED".length);
  const columns = (place: string, kind: string, text: string, value?: string): string =>
    `${place.padEnd(9)} ${kind.padEnd(width)}  ${value === undefined ? text : `${text.padEnd(16)}  ${value}`}`;
  return {
    heading: `${paint("strong", columns("LINE:COL", "KIND", "TEXT", hasValues ? "VALUE" : undefined))}\n`,
    row({ kind, text, line, column, value }, isSkipped) {
      // Quotes show blanks at the ends, and tell an escape from a backslash that was in the text.
      const isPlain = printable(text) === text && text.trim() === text && text !== "";
      const row = columns(
        `${line}:${column}`,
        kind,
        isPlain ? text : quoted(text),
        value === undefined ? value : valueText(value),
      );
      return `${isSkipped ? paint("faint", `${row}  (skipped)`) : kind === "UNRECOGNIZED" ? paint("error", row) : row}\n`;
    },
  };
}
