// The first difference between a scan and its recording, shown at its place in the input.
import { type Diagnostic, locate } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { abridged, excerpt, printable, quoted } from "@lexgen/source";
import { legible, type NamedText, originOf, type Scan, type ScannedToken } from "../scanning";
import type { Manner, PartRow, Recording, Row } from "./format";

export function recordingOf(
  { tokens, error }: Scan,
  manner: Manner,
  machine: Machine,
): Recording<{ token: ScannedToken }> {
  const rows = tokens
    .filter(({ isSkipped }) => manner.all || !isSkipped)
    .map((token) => ({
      ...token,
      token,
      text: legible(token.text, machine),
      value: manner.run ? token.value : undefined,
      parts: (token.parts ?? []).map(({ name, text, start }) => ({
        offset: start - token.start,
        name,
        text,
      })),
    }));
  return { manner, rows, error };
}

/** None if they agree. Otherwise an error, and a note at the line of the lexicon. */
export function mismatchOf(
  machine: Machine,
  input: NamedText,
  scan: Scan,
  recordName: string,
  recorded: Recording<{ at: number }>,
): Diagnostic[] {
  const { rows } = recordingOf(scan, recorded.manner, machine);
  let index = 0;
  while (rows[index] && recorded.rows[index] && areEqual(rows[index]!, recorded.rows[index]!)) index++;
  const wanted = recorded.rows[index];
  const isAtEnd = !wanted && !rows[index];
  if (isAtEnd && scan.error === recorded.error) return [];

  const lost = wanted && skippedInPlaceOf(wanted, scan, rows[index - 1]?.token, rows[index]);
  const found = lost ? recordingOf({ tokens: [lost] }, { all: true }, machine).rows[0] : rows[index];
  const [now, then] = [describe(found, wanted, scan.error), describe(wanted, found, recorded.error)];
  const record = wanted ? `line ${wanted.at} of ${recordName}` : recordName;
  const message = `the ${machine.lexicon.origin.wording.whole} gives ${now}, but ${record} has ${then}`;
  const help = "if the new tokens are right, --update records them";
  const place = placeOf(machine, input, found?.token ?? endOf(scan));
  const diagnostics: Diagnostic[] = [{ severity: "error", code: "test-failed", message, help, ...place }];
  const span = found ? originOf(machine, input.text, found.token) : scan.errorSpan;
  if (!span) return diagnostics;
  const cause = found ? `${excerpt(found.text)} is matched here` : "the error comes from here";
  return [
    ...diagnostics,
    locate({ severity: "note", code: "test-failed", span, message: cause }, machine.lexicon.source),
  ];
}

/** Where a token is now skipped, that is what went wrong, and not the one after it. */
function skippedInPlaceOf(
  wanted: Row,
  { tokens }: Scan,
  before?: ScannedToken,
  next?: Row & { token: ScannedToken },
): ScannedToken | undefined {
  if (next?.kind === wanted.kind && next.text === wanted.text) return undefined;
  return tokens.find(
    ({ isSkipped, line, column, start }) =>
      isSkipped &&
      line === wanted.line &&
      column === wanted.column &&
      start >= (before?.end ?? 0) &&
      start < (next?.token.start ?? Infinity),
  );
}

function areEqual(one: Row, other: Row): boolean {
  return (
    one.kind === other.kind &&
    one.text === other.text &&
    one.line === other.line &&
    one.column === other.column &&
    !one.isSkipped === !other.isSkipped &&
    one.value === other.value &&
    unlikePart(one, other) < 0
  );
}

/** The place of the first part that differs, or -1. */
function unlikePart({ parts }: Row, { parts: others }: Row): number {
  const gistOf = (part?: PartRow): string | undefined => part && `${part.offset} ${part.name} ${part.text}`;
  return (parts.length > others.length ? parts : others).findIndex(
    (_, at) => gistOf(parts[at]) !== gistOf(others[at]),
  );
}

function describePart(row: Row, other: Row): string {
  const at = row.kind === other.kind && row.text === other.text ? unlikePart(row, other) : -1;
  if (at < 0) return "";
  const part = row.parts[at];
  if (part) return ` with the part ${part.name} ${excerpt(part.text)} at +${part.offset}`;
  return at === 0 ? " with no parts" : " with no more parts";
}

/** It tells the place and the value only where they differ from the other's, and shows where two long texts part. */
function describe(row: Row | undefined, other: Row | undefined, error: string | undefined): string {
  if (!row) return error === undefined ? "no more tokens" : `the error ${quoted(abridged(error, 200))}`;
  let same = 0;
  while (other && other.text !== row.text && row.text[same] === other.text[same]) same++;
  const text = same > 50 ? `...${row.text.slice(same - 20)}` : row.text;
  const isElsewhere = other && (row.line !== other.line || row.column !== other.column);
  const value = row.value === undefined ? " with no value" : ` = ${printable(row.value)}`;
  return [
    `${row.isSkipped ? "skipped " : ""}${row.kind} ${excerpt(text)}`,
    other && row.value !== other.value && row.text === other.text ? value : "",
    other ? describePart(row, other) : "",
    isElsewhere ? ` at ${row.line}:${row.column}` : "",
  ].join("");
}

type Stretch = Pick<ScannedToken, "line" | "column" | "start" | "end">;

/** Behind the last token that is more than blanks. */
function endOf({ tokens }: Scan): Stretch {
  const last = tokens.findLast(({ text }) => text.trim() !== "");
  if (!last || /[\n\r]/.test(last.text)) return last ?? { line: 1, column: 1, start: 0, end: 0 };
  return { line: last.line, column: last.column + last.text.length, start: last.end, end: last.end };
}

/** Lines are as the scanner counts them. */
function placeOf(
  machine: Machine,
  input: NamedText,
  { line, column, start, end }: Stretch,
): Omit<Diagnostic, "severity" | "code" | "message"> {
  const rest = /[^\n\r]*/y;
  rest.lastIndex = start;
  const after = rest.exec(input.text)![0];
  const [before, marked, behind] = [
    input.text.slice(start - column + 1, start),
    after.slice(0, end - start),
    after.slice(end - start),
  ].map((it) => legible(it, machine)) as [string, string, string];
  const first = before.length + 1;
  return {
    file: input.name,
    line,
    column: first,
    endLine: line,
    endColumn: first + marked.length,
    sourceLine: before + marked + behind,
  };
}
