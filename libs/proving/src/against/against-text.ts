// A verdict as `lexgen test --against` prints it.
import type { Paint } from "@lexgen/compiler";
import { abridged, counted, grouped, printable, quoted } from "@lexgen/source";
import { formatLine } from "../source-line";
import type { Departure, Verdict } from "./against";
import type { OtherToken } from "./disagreement";

/** So many tokens are shown on each side of the first that differs. */
const CONTEXT = 6;

export function formatVerdict({ inputs, differing, refused, departures }: Verdict, paint: Paint): string {
  const refusals =
    refused > 0 ? `, and refuses ${grouped(refused)} of them, which hold stray characters` : "";
  const summary =
    differing === 0
      ? `The command agrees on ${counted(inputs, "input")}${refusals}.`
      : `The command differs on ${grouped(differing)} of ${counted(inputs, "input")}.`;
  return `${formatDepartures(departures, paint)}${summary}\n`;
}

export function formatDepartures(departures: readonly Departure[], paint: Paint): string {
  return departures.map((it) => `${formatDeparture(it, paint).join("\n")}\n\n`).join("");
}

function formatDeparture(departure: Departure, paint: Paint): string[] {
  const { input, file, tokens, skipped, error, other, refusal, index = 0, place } = departure;
  const [own, theirs] = [tokens[index], other[index]];
  const showsLines = own?.text === theirs?.text && own?.line !== (theirs?.line ?? own?.line);
  const listOf = (all: readonly OtherToken[], ending?: string): string => {
    const shown = all
      .slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1)
      .map(({ kind, text, line }) =>
        [
          kind && printable(abridged(kind)),
          quoted(abridged(text)),
          showsLines && line !== undefined && `on line ${line}`,
        ]
          .filter(Boolean)
          .join(" "),
      );
    const items = [index > CONTEXT && "...", ...shown, all.length > index + CONTEXT + 1 && "...", ending];
    return items.filter(Boolean).join(", ") || "no tokens";
  };
  const skips = skipped.slice(0, CONTEXT).map(({ kind, text }) => `${kind} ${quoted(abridged(text))}`);
  const onSkips = skips.length > 0 ? `; it skips ${skips.join(", ")}${skipped[CONTEXT] ? ", ..." : ""}` : "";
  const [how, ...said] = refusal?.split("\n").map(printable) ?? [];
  return [
    paint("strong", `On ${quoted(abridged(input, 200))}`) + (file ? `, from ${printable(file)}` : ""),
    `  lexgen:  ${listOf(tokens, error && `error: ${printable(error)}`)}${onSkips}`,
    ...(place ? [paint("faint", `           ${formatLine(place)}`)] : []),
    `  command: ${how ?? listOf(other)}`,
    ...said.map((line) => paint("faint", `           ${line}`)),
  ];
}
