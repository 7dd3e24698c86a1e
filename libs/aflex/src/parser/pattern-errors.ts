// Says in plain words why the parser stopped within a pattern.
import type { Lexeme } from "@lexgen/source";
import type { PlacedLexeme } from "./expansion";
import type { Faults } from "./faults";

/** `read` is the pattern up to the lexeme where the parser stopped. */
export function reportFailure(read: readonly PlacedLexeme[], faults: Faults): void {
  const [culprit, message, help] = explain(read);
  if (culprit.use)
    return faults.add("syntax", culprit.use, `once flex has written this name out, ${message}`, help);
  const literally = culprit.text.length === 1 && `for the character itself, write \`"${culprit.text}"\``;
  faults.add("syntax", culprit, message, [help, literally].filter(Boolean).join("; ") || undefined);
}

function explain(read: readonly PlacedLexeme[]): [culprit: PlacedLexeme, message: string, help?: string] {
  const [previous, found] = [read.at(-2)!, read.at(-1)!];
  const open = openParenthesis(read.slice(0, -1));
  const isOver = found.kind === "Pattern_End" || found.kind === "Line_End";
  if (found.kind === "Repeat") return [found, `this \`${found.text}\` has nothing before it to repeat`];
  if (found.kind === "Line_Start") return [found, "a `^` stands after the start of the rule"];
  const operator = [previous, found].find(({ kind }) => kind === "Class_Operator");
  if (operator) return [operator, `\`${operator.text}\` needs a class on each side`];
  if (found.kind === "Close" && !open) return [found, "this `)` closes no `(`"];
  if (isOver && open)
    return [open, "this `(` has no `)`", 'a pattern ends at its first blank, so write one as `" "`'];
  if (["Bar", "Slash", "Open", "Line_Start"].includes(previous.kind)) {
    const help = previous.kind === "Bar" ? "for an optional part, write `(x)?`" : undefined;
    return [previous, `this \`${previous.text}\` has no pattern after it`, help];
  }
  if (previous.kind !== "Pattern_Start")
    return [
      found,
      open ? "trailing context cannot start inside parentheses" : "a rule can have only one `/`",
    ];
  return found.text
    ? [found, `this \`${found.text}\` has no pattern before it`]
    : [found, "this rule has no pattern", "no blank may follow the start conditions"];
}

function openParenthesis(lexemes: readonly Lexeme[]): Lexeme | undefined {
  let depth = 0;
  return lexemes.findLast(({ kind }) => {
    if (kind === "Close") depth++;
    return kind === "Open" && depth-- === 0;
  });
}
