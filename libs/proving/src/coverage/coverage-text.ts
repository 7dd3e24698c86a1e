// Coverage as `lexgen test` prints it.
import type { Paint } from "@lexgen/compiler";
import { type Machine, spellText } from "@lexgen/model";
import { abridged, counted, grouped, listed, printable, quoted } from "@lexgen/source";
import type { CoverageReport, Unreached } from "./coverage";

export function formatCoverage(report: CoverageReport, { lexicon }: Machine, paint: Paint): string {
  const { tokens, alternatives, unreached, isComplete } = report;
  // In a lexicon, the example can be pasted into a pragma.
  const spell = lexicon.origin.ownCode ? quoted : spellText;
  const lineOf = ({ what, text, modes, file, line, column, example }: Unreached): string => {
    const name = what === "token" ? text : `\`${abridged(text.replace(/\n\s*/g, " "), 50)}\``;
    const where = modes ? ` in ${listed(modes, "or")}` : "";
    const hint =
      example === undefined ? "the search for an example has met its limit" : `try ${spell(example)}`;
    const place = paint("strong", `${printable(file)}:${line}:${column}:`);
    return `${place} no test reaches the ${what} ${printable(name)}${where}; ${hint}\n`;
  };
  const share = ({ reached, total }: CoverageReport["tokens"], noun: string): string =>
    `${grouped(reached)} of ${counted(total, noun)}`;
  const limit = isComplete ? "" : " Some alternatives were not followed; --max-states raises the limit.";
  return `${unreached.map(lineOf).join("")}The tests reach ${share(tokens, "token")} and ${share(alternatives, "alternative")}.${limit}\n`;
}
