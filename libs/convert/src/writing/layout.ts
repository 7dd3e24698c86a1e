// Lays a lexicon out, once all else is decided.
import { runsOf } from "@lexgen/source";
import { flat, type Phrase, WIDTH, wrapped } from "../phrases";
import type { Remarks } from "../reading/remarks";

export interface PatternText {
  /** Absent where there are only remarks. */
  readonly name?: string;
  readonly alternatives: readonly (Remarks & { readonly phrase: Phrase })[];
}

export interface ActionText {
  readonly choices: readonly string[];
  /** Empty where no `in` is needed. */
  readonly modes: readonly string[];
  readonly above: readonly string[];
  readonly comments: readonly string[];
  readonly statements: readonly string[];
}

interface LexiconText {
  readonly name: string;
  readonly opening: readonly string[];
  /** Each with its arguments, or with false if it is left out. */
  readonly pragmas: readonly (readonly [name: string, given: readonly string[] | false])[];
  readonly patterns: readonly PatternText[];
  readonly actions: readonly ActionText[];
  readonly closing: readonly string[];
}

const INDENT = 3;
/** A longer name would push its neighbours' patterns too far to the right. */
const MOST_ALIGNED = 28;

export function layOut({ name, opening, pragmas, patterns, actions, closing }: LexiconText): string {
  const pragmaLines = pragmas.flatMap(([pragma, given]) => {
    if (!given) return [];
    const items = given.map((it, at) => (at < given.length - 1 ? `${it},` : it));
    const open = `pragma ${pragma}`;
    return items.length > 0 ? wrapped({ open: `${open} (`, items, close: ");" }, INDENT) : `${open};`;
  });
  const paragraphs = runsOf(patterns, ({ alternatives }) => !alternatives[0]!.above.includes(""));
  const lines = [
    ...opening,
    `lexicon ${name} is`,
    "patterns",
    ...indented([...pragmaLines, "", ...paragraphs.flatMap(layOutParagraph)], INDENT),
    "",
    "actions",
    ...indented(actions.flatMap(layOutAction), INDENT).filter((line, at, all) => line || at < all.length - 1),
    `end ${name};`,
    "",
    ...closing,
  ];
  const isIdleGap = (line: string, at: number): boolean =>
    !line && /^(|patterns|actions)$/.test(lines[at - 1] ?? "");
  return `${lines
    .filter((line, at) => !isIdleGap(line, at))
    .join("\n")
    .trimEnd()}\n`;
}

function indented(lines: readonly string[], by: number): string[] {
  return lines.map((line) => line && " ".repeat(by) + line);
}

function layOutParagraph(patterns: readonly PatternText[]): string[] {
  const widths = patterns.map(({ name = "" }) => name.length).filter((width) => width <= MOST_ALIGNED);
  const width = widths.reduce((most, it) => Math.max(most, it), 0);
  return patterns.flatMap((pattern) => layOutPattern(pattern, width));
}

function layOutPattern({ name, alternatives }: PatternText, width: number): string[] {
  if (name === undefined) return alternatives.flatMap(({ above, beside }) => [...above, ...beside]);
  const lead = `${name.padEnd(width)} ::= `;
  const column = INDENT + lead.length;
  const [first, ...rest] = alternatives.map((it, at) =>
    at > 0 ? { ...it, above: it.above.filter(Boolean) } : it,
  );
  const together: Phrase = { items: alternatives.map(({ phrase }) => phrase), operator: "|" };
  const isBrief =
    column + flat(together).length < WIDTH || alternatives.every((it) => flat(it.phrase).length < 20);
  const isRemarked = rest.some(({ above, beside }) => above.length + beside.length > 0);
  const rows = isBrief && !isRemarked ? [{ ...first!, phrase: together }] : [first!, ...rest];

  return rows.flatMap(({ phrase, above, beside }, at) => {
    const text = wrapped({ items: [phrase], close: at === rows.length - 1 ? ";" : "" }, column);
    const line = (at === 0 ? lead : "| ".padStart(lead.length)) + text;
    const remarks = (lines: readonly string[]): string[] => indented(lines, at === 0 ? 0 : lead.length - 2);
    return beside.length === 1
      ? [...remarks(above), `${line}  ${beside[0]}`]
      : [...remarks([...above, ...beside]), line];
  });
}

function layOutAction({ choices, modes, above, comments, statements }: ActionText): string[] {
  const where: Phrase[] = modes.length > 0 ? [{ open: "in ", items: modes, operator: "|" }] : [];
  const heading = wrapped(
    { open: "when ", items: [{ items: choices, operator: "|" }, ...where], close: " =>" },
    INDENT,
  );
  const line = `${heading} ${statements.join(" ")}`;
  if (comments.length === 0 && INDENT + line.length <= WIDTH) return [...above, line];
  return ["", ...above, heading, ...indented([...comments, ...statements], INDENT), ""];
}
