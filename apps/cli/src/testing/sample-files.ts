// The folder that `--samples` writes.
import type { Machine } from "@lexgen/compiler";
import { mannerOf, type TestRun } from "@lexgen/proving";
import { counted } from "@lexgen/source";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { trying } from "../failure";
import type { Output } from "../io/output";
import { within } from "../io/paths";
import { bytesOf, readingFor } from "../io/reading";
import { tell } from "../io/terminal";
import { readRecord, recordPathOf } from "./input-files";

/** Each sample, and then its tokens. Those have the skipped ones too, as many a probe is of those alone. */
export function sampleOutputs(
  folder: string,
  texts: readonly string[],
  machine: Machine,
  run: TestRun,
): Output[] {
  return texts.flatMap((text, index) => {
    const path = within(folder, `sample-${String(index + 1).padStart(3, "0")}.txt`);
    const bytes = bytesOf(text, machine);
    // What counts is how the file will be read.
    const record = run.record(readingFor(machine, undefined).read(bytes, true), { samples: true, all: true });
    return [
      { path, bytes },
      { path: recordPathOf(path), bytes: Buffer.from(record) },
    ];
  });
}

/** By their paths, in Latin-1. A sample can hold no mark of lexgen's, so its recording has that. */
export function earlierSamples(folder: string): Map<string, string> {
  const names = existsSync(folder) ? trying(`read ${folder}`, () => readdirSync(folder).sort()) : [];
  const paths = names.filter((name) => /^sample-\d+\.txt$/.test(name)).map((name) => within(folder, name));
  return new Map(
    paths
      .filter((path) => mannerOf(readRecord(path)?.text ?? "").samples)
      .map((path) => [path, trying(`read ${path}`, () => readFileSync(path, "latin1"))]),
  );
}

export function warnOfLeftovers(earlier: Iterable<string>, outputs: readonly Output[]): void {
  const written = new Set(outputs.map(({ path }) => path));
  const left = [...earlier].filter((path) => !written.has(path));
  if (left.length === 0) return;
  const which = left.length === 1 ? left[0] : `${left[0]} to ${left.at(-1)}`;
  tell(
    "warning",
    `an earlier run has left ${counted(left.length, "sample")} more, to keep or remove: ${which}`,
  );
}
