// The command of `--against`, and what its output means.
import type { Machine } from "@lexgen/compiler";
import { type Answer, type OtherToken, faultOfToken } from "@lexgen/proving";
import { abridged, counted, grouped, quoted, utf8Text } from "@lexgen/source";
import { bytesOf } from "../io/reading";
import { cannot } from "../failure";
import { type Outcome, runCommand } from "./command-runner";

/** The command does not work as a scanner, so nothing can be said of the lexicon. */
export class CommandFault extends Error {}

/** Enough for two tokens with long kinds to each byte. */
const OUTPUT_FOR_A_BYTE = 400;
const LEAST_OUTPUT = 1_000_000;
const MOST_OUTPUT = 2_000_000_000;
const MOST_LINES_SAID = 6;

/** No scanner refuses its input in these ways. */
const CRASHES = ["SIGSEGV", "SIGBUS", "SIGILL", "SIGFPE", "SIGKILL"] as const;
const FORMAT = 'it must print a JSON object a line, such as {"kind":"Name","text":"x","line":1}';

export async function ask(
  command: string,
  input: string,
  machine: Machine,
  seconds: number,
): Promise<Answer> {
  const bytes = bytesOf(input, machine);
  const bounds = { seconds, bytes: Math.min(MOST_OUTPUT, LEAST_OUTPUT + OUTPUT_FOR_A_BYTE * bytes.length) };
  const outcome = await runCommand(command, bytes, bounds).catch((error: unknown) => {
    throw cannot("start a shell", error);
  });
  const { ending } = outcome;
  const size = input.length > 60 ? ` (${counted(bytes.length, "byte")})` : "";
  const fault = (what: string, ...more: string[]): CommandFault =>
    new CommandFault(
      [`the command ${what}, on the input ${quoted(abridged(input))}${size}`, ...more].join("\n"),
    );

  if (ending.kind !== "exit") {
    throw ending.kind === "timeout"
      ? fault(`has not ended in ${counted(seconds, "second")}`, "it was stopped; --timeout gives it longer")
      : fault(
          `has printed more than ${grouped(bounds.bytes)} bytes`,
          "it was stopped; does it ever come to the end of its input?",
        );
  }
  // A shell says so if it cannot find or start a program.
  if (ending.status === 126 || ending.status === 127)
    throw new CommandFault(["the command cannot be run", ...saidIn(outcome)].join("\n"));
  if (ending.status === 0) return { tokens: tokensIn(outcome.stdout, fault) };

  const { signals } = process.getBuiltinModule("node:os").constants;
  const crash = CRASHES.find((name) => ending.signal === name || ending.status === 128 + signals[name]);
  const how = crash
    ? `crashes with ${crash}`
    : `refuses it, with ${ending.signal ?? `status ${ending.status}`}`;
  return { tokens: [], refusal: [how, ...saidIn(outcome)].join("\n"), isCrash: crash !== undefined };
}

function saidIn({ stderr }: Outcome): string[] {
  const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== "");
  return lines.slice(0, MOST_LINES_SAID).map((line) => abridged(line.replaceAll("\t", "    "), 200));
}

function tokensIn(output: Buffer, fault: (what: string, help: string) => Error): OtherToken[] {
  const tokens: OtherToken[] = [];
  for (let start = 0, number = 1; start < output.length; number++) {
    const end = output.indexOf(0x0a, start) + 1 || output.length;
    // A scanner of bytes may print half a character.
    const line = utf8Text(output.toString("latin1", start, end)).trim();
    start = end;
    if (line === "") continue;
    const value = parsed(line);
    const wrong = value === undefined ? "is not JSON" : faultOfToken(value);
    if (wrong) throw fault(`prints ${quoted(abridged(line))} as line ${number}, which ${wrong}`, FORMAT);
    tokens.push(value as OtherToken);
  }
  return tokens;
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
