import { abridged, printable, quoted } from "@lexgen/source";
import { byId, element } from "../dom";
import { MOST_PARTS, type Scan, type ScannedToken } from "../protocol";
import { legible } from "../wording";

/** A page cannot lay out megabytes of text without freezing. */
const MOST_COLOURED = 50_000;

export function showTokens(scan: Scan | undefined): void {
  const showSkipped = byId<HTMLInputElement>("show-skipped");
  showSkipped.onchange = () => showTokens(scan);
  const tokens = scan?.tokens ?? [];
  const kinds = [...new Set(tokens.filter(({ isSkipped }) => !isSkipped).map(({ kind }) => kind))];
  const coloured = (kind: string, text: string): HTMLElement => {
    const span = element("span", kind === "UNRECOGNIZED" ? "token unrecognized" : "token", text);
    // The golden angle keeps any number of hues apart.
    span.style.setProperty("--hue", String(250 + 137.5 * kinds.indexOf(kind)));
    span.title = kind;
    return span;
  };

  let shownTo = tokens[0]?.start ?? 0;
  const fitting = tokens.filter(({ end }) => end <= MOST_COLOURED);
  const pieces: { kind?: string; text: string }[] = [];
  for (const { kind, text, start, end, isSkipped } of fitting) {
    // Text that was yielded and kept as well is in two tokens.
    const fresh = text.slice(shownTo - start);
    shownTo = Math.max(shownTo, end);
    // Skipped text is joined, so that a character that was skipped byte by byte stays whole.
    const last = pieces.at(-1);
    if (isSkipped && last && !last.kind) last.text += fresh;
    else pieces.push({ kind: isSkipped ? undefined : kind, text: fresh });
  }
  byId("coloured").replaceChildren(
    ...pieces.map(({ kind, text }) => (kind ? coloured(kind, legible(text, scan!)) : legible(text, scan!))),
  );
  const rows = tokens
    .filter(({ isSkipped }) => !isSkipped || showSkipped.checked)
    .map(({ kind, text, line, column, isSkipped, parts }) => {
      const cells = [
        String(line),
        String(column),
        isSkipped ? kind : coloured(kind, kind),
        printable(abridged(legible(text, scan!), 200)),
      ].map((cell) => element("td", "", cell));
      if (parts) cells.at(-1)!.append(partsView(parts));
      return element("tr", isSkipped ? "skipped" : "", ...cells);
    });
  byId("token-rows").replaceChildren(...rows);
  byId("token-note").textContent = !scan
    ? "Tokens appear when the lexicon has no errors."
    : (scan.cutShort ?? (rows.length > 0 ? (scan.remark ?? "") : "This input has no tokens."));
}

function partsView(parts: NonNullable<ScannedToken["parts"]>): HTMLElement {
  const shown = parts
    .slice(0, MOST_PARTS)
    .map(({ name, text }) =>
      element("span", "part", element("span", "part-name", name), quoted(abridged(text))),
    );
  return element("div", "parts", ...shown, ...(parts.length > MOST_PARTS ? ["and more"] : []));
}
