// The files that `lexgen test` is given, and the recordings beside them.
import { type Machine, UsageError } from "@lexgen/compiler";
import { Decoder, type TextEncoding } from "@lexgen/files";
import type { NamedText } from "@lexgen/proving";
import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { trying } from "../failure";
import { readText, STANDARD_INPUT } from "../io/input";
import { within } from "../io/paths";
import { noteDecoding, readingFor } from "../io/reading";
import { tell } from "../io/terminal";

const RECORD_ENDING = ".tokens";

/** All its tokens are held at once. */
const MOST_BYTES = 20_000_000;

export function recordPathOf(path: string): string {
  return path + RECORD_ENDING;
}

function inputPathOf(path: string): string {
  return path.endsWith(RECORD_ENDING) ? path.slice(0, -RECORD_ENDING.length) : path;
}

function statOf(path: string): Stats {
  return trying(`read ${path}`, () => statSync(path));
}

function identityOf(path: string): string {
  const { dev, ino } = trying(`read ${path}`, () => statSync(path, { bigint: true }));
  return `${dev} ${ino}`;
}

/** Each once, those of a folder by name. A recording stands for its input, and no lexicon in use is an input in a folder. */
export function findInputs(paths: readonly string[], lexicons: readonly string[]): string[] {
  const inputs = new Set<string>();
  const holdsInput = new Map<string, boolean>();
  const inUse = new Set(lexicons.filter((path) => path !== STANDARD_INPUT).map(identityOf));
  const search = (folder: string): boolean => {
    const identity = identityOf(folder);
    // A link may lead back up.
    if (holdsInput.has(identity)) return holdsInput.get(identity)!;
    holdsInput.set(identity, false);
    let isFound = false;
    const names = new Set(trying(`read ${folder}`, () => readdirSync(folder)).sort());
    for (const name of [...names].filter((it) => !it.startsWith("."))) {
      const path = within(folder, name);
      const stats = statOf(path);
      if (stats.isDirectory()) isFound = search(path) || isFound;
      else if (!names.has(inputPathOf(name))) tell("warning", `${path} has no input; remove it`);
      else if (!stats.isFile()) tell("warning", `${path} is passed over, as it is no plain file`);
      else if (inputPathOf(name) === name && !inUse.has(identityOf(path))) {
        inputs.add(path);
        isFound = true;
      }
    }
    holdsInput.set(identity, isFound);
    return isFound;
  };
  for (const path of paths) {
    if (path === STANDARD_INPUT) throw new UsageError("a test's input must be a file, not standard input");
    if (!statOf(path).isDirectory()) inputs.add(inputPathOf(path));
    else if (!search(path)) tell("warning", `there is no input in ${path}`);
  }
  return [...inputs];
}

/** As `scan` reads it. */
export function readInput(path: string, machine: Machine, encoding?: TextEncoding): NamedText {
  const stats = statOf(path);
  if (!stats.isFile()) throw new UsageError(`cannot read ${path}: a test's input must be a plain file`);
  if (stats.size > MOST_BYTES)
    throw new UsageError(`cannot read ${path}: a test's input is limited to ${MOST_BYTES / 1e6} MB`);
  const reading = readingFor(machine, encoding);
  const text = reading.read(
    trying(`read ${path}`, () => readFileSync(path)),
    true,
  );
  noteDecoding(reading.decoder, path);
  return { name: path, text };
}

/** Undefined if the input has none. */
export function readRecord(input: string): NamedText | undefined {
  const name = recordPathOf(input);
  const stats = trying(`read ${name}`, () => statSync(name, { throwIfNoEntry: false }));
  if (!stats) return undefined;
  if (!stats.isFile()) throw new UsageError(`cannot read ${name}: it is no plain file`);
  if (statSync(input, { throwIfNoEntry: false }) && identityOf(name) === identityOf(input))
    throw new UsageError(`${input} and ${name} are one file, which cannot hold both`);
  const bytes = trying(`read ${name}`, () => readFileSync(name));
  return { name, text: readText(name, new Decoder(), bytes) };
}
