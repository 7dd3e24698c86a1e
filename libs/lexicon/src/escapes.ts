import { abridged, type Problems, type Span } from "@lexgen/source";
import { enclosed, ESCAPE, escapeForm } from "@lexgen/syntax";

const ESCAPES = new RegExp(`(${ESCAPE.source})`, "u");

/** A backslash and a word, such as TeX's \begin, is most likely meant, unless it starts with a usual escape. */
function looksEscaped(escape: string, after: string): boolean {
  if (escape.length > 2 || /[tnrfv0]/.test(escape)) return true;
  return /[abedwsDWS]/.test(escape) ? !/^[a-z]/i.test(after) : /[\\.*+?()[\]{}|^$/']/.test(escape[1]!);
}

/** A string has no escapes, so "\t" is two characters. */
export function warnOfEscapes(literal: Span & { readonly text: string }, problems: Problems): void {
  if (!literal.text.includes("\\")) return;
  // Plain text and escapes take turns.
  const pieces = literal.text.slice(1, -1).split(ESCAPES);
  const forms: string[] = [];
  let plain = "";
  let first: string | undefined;
  pieces.forEach((piece, index) => {
    const form = index % 2 === 1 && looksEscaped(piece, pieces[index + 1]!) && escapeForm(piece);
    if (!form) return void (plain += piece);
    forms.push(`"${plain}"`, enclosed(form));
    first ??= piece;
    plain = "";
  });
  if (!first) return;

  const mended = [...forms, `"${plain}"`].filter((form) => form !== '""').join(" ");
  problems.warning(
    "backslash-in-string",
    literal,
    `a string has no escapes, so \`${first}\` matches a backslash and then \`${first.slice(1)}\``,
    `write \`${abridged(mended, 200)}\`; to mean the backslash, set it apart: \`'\\' "${first.slice(1)}"\``,
  );
}
