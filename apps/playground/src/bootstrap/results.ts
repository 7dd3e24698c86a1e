// The parts of a run's report, as elements.
import { abridged, counted, type Lexeme, printable } from "@lexgen/source";
import { element } from "../dom";
import type { SourceEditor } from "../views/source-editor";
import { capitalized } from "../wording";
import type { Comparison, Cuts, StageReport } from "./protocol";

const MOST_TOKENS = 6;
const MOST_ERRORS = 3;
const SPELLED_OUT =
  "Both automata are written as nested code here, with # for each number that is only a label.";
const DIFF_CLASSES: Readonly<Record<string, string>> = { "+": "added", "-": "removed", "@": "hunk" };

function tokenList(lexemes: readonly Lexeme[]): HTMLElement {
  const chips = lexemes
    .slice(0, MOST_TOKENS)
    .map(({ kind, text }) =>
      element("span", "chip", element("small", "", kind), " ", printable(abridged(text, 30))),
    );
  const rest = lexemes.length > MOST_TOKENS ? "…" : lexemes.length === 0 ? "skips it" : "";
  return element("dd", "", ...chips, rest);
}

function cutsPart(cuts: Cuts, editor: SourceEditor, most = Infinity): HTMLElement {
  const { readers, textName, count, fault } = cuts;
  const subject = `${capitalized(readers[0])} and ${readers[1]}`;
  if (fault) return element("p", "cuts", `${subject} cannot be compared on ${textName}: ${fault}.`);
  const shown = cuts.shown.slice(0, most);
  const places = shown.map(({ line, column, sides }) => {
    const place = element(cuts.isInLexicon ? "button" : "span", "place", `${line}:${column}`);
    if (cuts.isInLexicon) place.onclick = () => editor.goTo(line, column);
    const rows = sides.flatMap((side, index) => [element("dt", "", readers[index]!), tokenList(side)]);
    return element("div", "cut", place, element("dl", "", ...rows));
  });
  const lead = `${subject} cut ${textName} differently in ${counted(count, "place")}`;
  return element(
    "div",
    "cuts",
    lead + (count > shown.length ? `; the first ${shown.length > 1 ? `${shown.length} are` : "is"}:` : ":"),
    ...places,
  );
}

export function stagePart(report: StageReport, editor: SourceEditor): HTMLElement {
  const { number, story, facts, diagnostics, cuts } = report;
  const body = element("div", "", element("p", "", story));
  if (facts) body.append(element("code", "", facts));
  if (cuts) body.append(cutsPart(cuts, editor, 1));
  if (!facts) {
    const list = element("ul", "diagnostics");
    editor.list(list, diagnostics.filter(({ severity }) => severity === "error").slice(0, MOST_ERRORS));
    body.append(list);
  }
  const outcome = !facts ? "failed" : cuts ? "unsettled" : "fixed";
  return element("li", outcome, element("strong", "", `Stage ${number}`), body);
}

export function comparisonPart(comparison: Comparison, editor: SourceEditor, isOpen: boolean): HTMLElement {
  const { names, diff, cuts } = comparison;
  const later = capitalized(names[1]);
  if (!diff) return element("p", "same", `${later} is the same bytes as ${names[0]}.`);

  const lines = diff.lines.map((line) => element("span", DIFF_CLASSES[line[0]!] ?? "", line));
  const listing = element("pre", "diff", ...lines);
  listing.tabIndex = 0;
  listing.ariaLabel = `From ${names[0]} to ${names[1]}`;
  const agreement =
    "They cut the sample, the lexicon and the examples alike. Can you write a sample that tells them apart?";
  const part = element(
    "details",
    "",
    element("summary", "", `${later} differs from ${names[0]}.`),
    ...(cuts.length > 0 ? cuts.map((it) => cutsPart(it, editor)) : [element("p", "cuts", agreement)]),
    element(
      "details",
      "",
      element("summary", "", `The code, from ${names[0]} (−) to ${names[1]} (+)`),
      element("small", "", diff.isSpelledOut ? SPELLED_OUT : ""),
      listing,
    ),
  );
  part.open = isOpen;
  return part;
}
