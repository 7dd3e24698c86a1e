// How the failure of a test speaks of texts and places. Texts are spelled so that they can be pasted into a pragma.
import { type Lexicon, spellText } from "@lexgen/model";
import type { Span } from "@lexgen/source";

const MOST_CHARACTERS = 50;

export function shown(text: string): string {
  if (text.length <= MOST_CHARACTERS) return spellText(text);
  return `${spellText(text.slice(0, MOST_CHARACTERS).replace(/[\ud800-\udbff]$/, ""))}...`;
}

/** For a text whose end matters most. */
export function shownToEnd(text: string): string {
  if (text.length <= MOST_CHARACTERS) return spellText(text);
  return `...${spellText(text.slice(-MOST_CHARACTERS).replace(/^[\udc00-\udfff]/, ""))}`;
}

export function lineOf({ source }: Lexicon, { start }: Span): string {
  const { file, line } = source.placeOf(start);
  return file === source ? `line ${line}` : `line ${line} of ${file.fileName}`;
}

/** One help of those sentences that there are, and a word on escapes if the text seems to hold one. */
export function helpFor(text: string, ...sentences: (string | undefined)[]): string | undefined {
  const [escape] = /\\[nrt]/.exec(text) ?? [];
  const name = escape && { n: "LF", r: "CR", t: "HT" }[escape[1]!];
  const onEscape = name && `a string has no escapes: \`${escape}\` is two characters, unlike ASCII.${name}`;
  return [onEscape, ...sentences].filter(Boolean).join("; ") || undefined;
}
