import type { TraceStep } from "@lexgen/compiler";
import { abridged, quoted } from "@lexgen/source";
import type { Scan } from "../protocol";
import { capitalized, hexOf, legible } from "../wording";

const FATES = { yielded: "the next token", skipped: "skipped", kept: "kept, as the front of the next match" };

/** What happens in a step, in a sentence or two. */
export function narrate(step: TraceStep, scan: Scan): string {
  const { input, modes, wording } = scan;
  const { state, from, position, tokenStart, keptStart, accepted, token } = step;
  const text = (start: number, end: number): string =>
    quoted(abridged(legible(input.slice(start, end), scan), 30));
  const named = (unit: string): string =>
    scan.isUtf8 && unit > "\x7f" ? `the byte ${hexOf(unit)}` : quoted(unit);
  const lastPoint = accepted
    ? `The last accepting point is ${accepted.kind} ${text(tokenStart, accepted.end)}.`
    : "Nothing has been accepted yet.";
  switch (step.event) {
    case "start": {
      const what =
        keptStart < tokenStart ? `After the kept ${text(keptStart, tokenStart)}, a match` : "A token";
      return `${what} starts in state ${state}${modes.length > 1 ? ` of ${wording.mode} ${modes[step.mode]}` : ""}.`;
    }
    case "read": {
      const character = named([...input.slice(Math.max(tokenStart, position - 2), position)].at(-1)!);
      const verdict =
        accepted?.end === position
          ? `which accepts ${accepted.kind}${accepted.needsEnd ? ", as the input ends here" : ""}.`
          : `which accepts nothing. ${lastPoint}`;
      return `${capitalized(character)} leads from state ${from} to state ${state}, ${verdict}`;
    }
    case "stop": {
      const next = input.codePointAt(position);
      return `${next === undefined ? "The input ends" : `State ${state} has no edge for ${named(String.fromCodePoint(next))}`}. ${lastPoint}`;
    }
    case "fallBack": {
      const where = token!.isShortened
        ? "the length that SHORTEN_TO gives"
        : !accepted
          ? "the first character"
          : accepted.isLookAhead
            ? `the ${wording.lookAheadSign} of ${accepted.kind}`
            : "the last accepting point";
      return `The scanner falls back to ${where}, and will read ${text(token!.end, position)} again.`;
    }
    case "token":
      return `${token!.kind} ${text(token!.start, token!.end)} is ${FATES[token!.fate]}.`;
  }
}
