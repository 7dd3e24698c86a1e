import { abridged, type Problems, type Span } from "@lexgen/source";
import { enclosed, ESCAPE, escapeForm } from "@lexgen/syntax";

const ESCAPES = new RegExp(ESCAPE, "gu");

/** A backslash and a word, such as TeX's \begin, is most likely meant, unless it starts with a usual escape. */
function looksEscaped(escape: string, after: string): boolean {
  if (escape.length > 2 || /[tnrfv0]/.test(escape)) return true;
  return /[abedwsDWS]/.test(escape) ? !/^[a-z]/i.test(after) : /[\\.*+?()[\]{}|^$/']/.test(escape[1]!);
}

/** A string has no escapes, so "\t" is two characters. */
export function warnOfEscapes(literal: Span & { readonly text: string }, problems: Problems): void {
  const body = literal.text.slice(1, -1);
  const escapes = [...body.matchAll(ESCAPES)].filter(
    ({ 0: escape, index }) => looksEscaped(escape, body.charAt(index + escape.length)) && escapeForm(escape),
  );
  if (!escapes[0]) return;

  const [first] = escapes[0];
  const forms = escapes.flatMap(({ 0: escape, index }, at) => [
    enclosed(escapeForm(escape)!),
    `"${body.slice(index + escape.length, escapes[at + 1]?.index)}"`,
  ]);
  const mended = [`"${body.slice(0, escapes[0].index)}"`, ...forms].filter((form) => form !== '""').join(" ");
  problems.warning(
    "backslash-in-string",
    literal,
    `a string has no escapes, so \`${first}\` matches a backslash and then \`${first.slice(1)}\``,
    `write \`${abridged(mended, 200)}\`; to mean the backslash, set it apart: \`'\\' "${first.slice(1)}"\``,
  );
}
