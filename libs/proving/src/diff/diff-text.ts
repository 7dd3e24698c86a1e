// A comparison as `lexgen diff` prints it for people.
import type { Paint } from "@lexgen/compiler";
import { abridged, counted, grouped, printable, quoted } from "@lexgen/source";
import type { Comparison, Difference, DifferingToken, SourceLine } from "./diff";
import type { ShownToken } from "./outputs";

const MOST_DIFFERENCES = 20;
const MOST_LINES_OF_CODE = 10;

export function formatComparison(comparison: Comparison, paint: Paint): string {
  const { differences, uncompared, notes } = comparison;
  const rest = differences.length - MOST_DIFFERENCES;
  const code = uncompared.slice(0, MOST_LINES_OF_CODE).map((line) => `  ${formatLine(line)}`);
  if (uncompared.length > code.length) code.push(`  and ${grouped(uncompared.length - code.length)} more`);
  const paragraphs = [
    ...differences.slice(0, MOST_DIFFERENCES).map((it) => formatDifference(it, paint)),
    rest > 0 ? [`${counted(rest, "more difference")}: --format json lists all.`] : [],
    code.length > 0 ? ["This copied code is not in both, and was not compared:", ...code] : [],
    [
      paint("strong", verdictOf(comparison)),
      ...notes.map((note) => `${paint("note", "note:")} ${printable(note)}`),
    ],
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}

function verdictOf({ same, differences, skippedOnly, unknown, uncompared }: Comparison): string {
  if (same) return `The same${uncompared.length > 0 ? ", that code aside," : ""} on every input.`;
  if (differences.length === 0) return `It is not known whether they differ: ${unknown}.`;
  const count = counted(differences.length, "difference");
  if (skippedOnly) return `${count}, in skipped text alone: they yield the same tokens of every input.`;
  return unknown ? `${count}, and there may be more: ${unknown}.` : `${count}.`;
}

function formatDifference(difference: Difference, paint: Paint): string[] {
  const { input, encoding, at, skippedOnly } = difference;
  const remarks = [encoding && "saved as Latin-1", skippedOnly && "only skipped text differs"].filter(
    Boolean,
  );
  const nameOf = ({ kind, error }: DifferingToken): string => kind ?? (error ? "an error" : "nothing");
  const heading = `${nameOf(at.old)} or ${nameOf(at.new)}, on ${quoted(abridged(input, 200))}`;
  const linesOf = (side: "old" | "new"): string[] => {
    const { place, error } = at[side];
    const shown = [...difference[side].map(formatToken), ...(error ? [`error: ${error}`] : [])];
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

function formatLine({ file, line, sourceLine }: SourceLine): string {
  return printable(`${file}:${line}: ${abridged(sourceLine.trim().replaceAll("\t", " "), 100)}`);
}
