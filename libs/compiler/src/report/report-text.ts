import { groupedBy } from "@lexgen/automaton";
import type { Wording } from "@lexgen/model";
import { counted, excerpt, grouped } from "@lexgen/source";
import type { BackUp, LookAhead, ModeReport, Report } from "./report";

type Tie = ModeReport["ties"][number];
type Row = [subject: string, text: string];

const MOST_ROWS = 200;
const MOST_ALIKE = 20;

/** The report as `lexgen check` prints it for people. */
export function formatReport({ name, modes, library, wording }: Report): string {
  if (library) return `${name}: a library of ${counted(library.length, "pattern")}, with no actions\n`;
  return modes
    .map((mode) =>
      formatMode(modes.length > 1 ? `${name}, ${wording.mode} ${mode.name}` : name, mode, wording),
    )
    .join("\n");
}

/** Every tie of a report, in the words of `formatReport`. */
export function describeTies({ modes, wording }: Report): { winner: string; loser: string; text: string }[] {
  return modes.flatMap(({ name, ties }) =>
    ties.map((tie) => {
      const where = modes.length > 1 ? `in ${name}, ` : "";
      const text = `${excerpt(tie.example)}  ${where}${describeTie(tie, wording)}`;
      return { winner: tie.winner, loser: tie.loser, text };
    }),
  );
}

function formatMode(
  title: string,
  { tokens, states, ties, backUps, lookAheads, uncovered }: ModeReport,
  wording: Wording,
): string {
  const lines = [
    `${title}: ${counted(tokens.length, wording.token)}`,
    `  States: ${grouped(states.nfa)} in the NFA, ${grouped(states.dfa)} in the DFA, ${grouped(states.minimal)} after minimization`,
    ...section("Ties", tieRows(ties, wording)),
    ...section("Backing up", backUps.map(backUpRow)),
    ...(lookAheads.length > 0 ? section(wording.lookAheadHeading, lookAheads.map(lookAheadRow)) : []),
    uncovered === null
      ? "  Every input is covered"
      : `  Shortest input that no ${wording.token} covers: ${excerpt(uncovered)}`,
  ];
  return `${lines.join("\n")}\n`;
}

function section(title: string, rows: readonly Row[]): string[] {
  if (rows.length === 0) return [`  ${title}: none`];
  const shown = rows.slice(0, MOST_ROWS);
  const width = Math.min(24, Math.max(...shown.map(([first]) => first.length)));
  const rest =
    rows.length > MOST_ROWS
      ? [`    and ${grouped(rows.length - MOST_ROWS)} more, which --format json lists`]
      : [];
  return [`  ${title}:`, ...shown.map(([first, second]) => `    ${first.padEnd(width)}  ${second}`), ...rest];
}

/** Hundreds of keywords that beat one name take one row, so that the other ties are seen. */
function tieRows(ties: readonly Tie[], wording: Wording): Row[] {
  const isPlain = ({ reason, takenBy }: Tie): boolean => reason === "narrower" && !takenBy;
  const alike = new Map(
    groupedBy(ties.filter(isPlain), ({ loser }) => loser).map((group) => [group[0]!.loser, group]),
  );
  return ties.flatMap((tie): Row[] => {
    const group = (isPlain(tie) && alike.get(tie.loser)) || [];
    if (group.length <= MOST_ALIKE) return [[excerpt(tie.example), describeTie(tie, wording)]];
    const text = `${tie.winner} and ${grouped(group.length - 1)} more win over ${tie.loser}: they are narrower`;
    return tie === group[0] ? [[excerpt(tie.example), text]] : [];
  });
}

function describeTie({ winner, loser, reason, takenBy, atEnd }: Tie, wording: Wording): string {
  const why = {
    lookAhead: "a # alternative beats a plain one",
    narrower: "it is narrower",
    outranked: `${loser} drops out, as it contains another candidate`,
    first: wording.isFirst,
  }[reason];
  const where = atEnd ? " at the end of the input" : "";
  return `${winner} wins over ${loser}${where}: ${why}${takenBy ? ` (but ${takenBy} takes this text)` : ""}`;
}

function backUpRow({ token, example, accepted, distance }: BackUp): Row {
  const how =
    distance === null ? "an unbounded distance" : `bounded, at most ${counted(distance, "character")}`;
  return [excerpt(example), `may fall back to ${token} ${excerpt(accepted)}: ${how}`];
}

function lookAheadRow({ token, method, length = 0, bounded }: LookAhead): Row {
  const how = {
    fixedTail: `the tail is always ${counted(length, "character")}`,
    fixedHead: `the head is always ${counted(length, "character")}`,
    search: "head and tail both vary, so the match is read again for the longest head",
  }[method];
  return [token, `${how}; the tail is ${bounded ? "bounded" : "unbounded"}`];
}
