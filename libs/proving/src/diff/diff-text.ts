// A comparison as `lexgen diff` prints it for people.
import type { Paint } from "@lexgen/compiler";
import { abridged, counted, grouped, listed, printable, quoted, runsOf } from "@lexgen/source";
import { formatLine, type SourceLine } from "../source-line";
import type { Comparison, Difference, DifferingToken } from "./comparison";
import type { ShownToken } from "./outputs";

const MOST_DIFFERENCES = 20;
const MOST_LINES_OF_CODE = 6;
const MOST_LINE_NUMBERS = 12;

export function formatComparison(comparison: Comparison, paint: Paint): string {
  const { differences, uncompared, notes } = comparison;
  const rest = differences.length - MOST_DIFFERENCES;
  const paragraphs = [
    ...differences.slice(0, MOST_DIFFERENCES).map((it) => formatDifference(it, paint)),
    rest > 0 ? [`${counted(rest, "more difference")}: --format json lists all.`] : [],
    uncompared.length > 0
      ? ["This copied code differs, and was not compared:", ...formatCode(uncompared)]
      : [],
    [
      paint("strong", verdictOf(comparison)),
      ...notes.map((note) => `${paint("note", "note:")} ${printable(note)}`),
    ],
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}

/** A long list is cut down to line numbers. */
function formatCode(lines: readonly SourceLine[]): string[] {
  if (lines.length <= MOST_LINES_OF_CODE) return lines.map((line) => `  ${formatLine(line)}`);
  return runsOf(lines, ({ file }, before) => file === before.file).map((own) => {
    const numbers = own.slice(0, MOST_LINE_NUMBERS).map(({ line }) => String(line));
    if (own.length > numbers.length) numbers.push(`${grouped(own.length - numbers.length)} more`);
    return printable(`  ${own[0]!.file}: ${own.length > 1 ? "lines" : "line"} ${listed(numbers)}`);
  });
}

function verdictOf({ same, differences, skippedOnly, kindsAside, unknown, uncompared }: Comparison): string {
  const aside = [...(uncompared.length > 0 ? ["that code"] : []), ...(kindsAside ? ["kinds"] : [])];
  if (same) return `The same${aside.length > 0 ? `, ${listed(aside)} aside,` : ""} on every input.`;
  if (differences.length === 0) return `It is not known whether they differ: ${unknown}.`;
  const count = counted(differences.length, "difference");
  if (skippedOnly) return `${count}, in skipped text alone: they yield the same tokens of every input.`;
  return unknown ? `${count}, and there may be more: ${unknown}.` : `${count}.`;
}

function formatDifference(difference: Difference, paint: Paint): string[] {
  const { input, encoding, at, skippedOnly, partsOnly } = difference;
  const remarks = [encoding && `in ${encoding}`, skippedOnly && "only skipped text differs"].filter(Boolean);
  const nameOf = ({ kind, error }: DifferingToken): string => kind ?? (error ? "an error" : "nothing");
  const subject = partsOnly ? `The parts of ${nameOf(at.old)}` : `${nameOf(at.old)} or ${nameOf(at.new)}`;
  const heading = `${subject}, on ${quoted(abridged(input, 200))}`;
  const linesOf = (side: "old" | "new"): string[] => {
    const { place, error } = at[side];
    const shown = [
      ...difference[side].map((token) => formatToken(token) + (partsOnly ? formatParts(token) : "")),
      ...(error ? [`error: ${error}`] : []),
    ];
    return [
      `  ${side}: ${abridged(shown.join(", "), 400) || "no tokens"}`,
      ...(place ? [paint("faint", `       ${formatLine(place)}`)] : []),
    ];
  };
  return [
    paint("strong", heading) + (remarks.length > 0 ? ` (${remarks.join("; ")})` : ""),
    ...linesOf("old"),
    ...linesOf("new"),
  ];
}

function formatToken({ kind, text, skipped }: ShownToken): string {
  return `${skipped ? "skipped " : ""}${kind} ${quoted(abridged(text))}`;
}

function formatParts({ parts }: ShownToken): string {
  const shown = parts?.map(({ name, text, start }) => `${name} ${quoted(abridged(text))} at ${start}`);
  return shown ? ` (${shown.join(", ")})` : "";
}
