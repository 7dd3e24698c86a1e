import type { Lexeme, Problems } from "@lexgen/source";
import type { Expression } from "@lexgen/syntax";

export function checkIdentifier(name: Lexeme, problems: Problems): void {
  if (/__|_$/.test(name.text)) {
    const help = "an underscore must stand between two letters or digits";
    problems.error("bad-name", name, `${name.text} is not an Ada identifier`, help);
  }
}

/** The name that an argument of a pragma is, or else undefined. Several in a row only lack their commas. */
export function namesInRow(argument: Expression, problems: Problems): Lexeme[] | undefined {
  const words = wordsOf(argument);
  const names = words.flatMap((word) => (word.kind === "reference" ? word.name : []));
  if (names.length < words.length) return undefined;
  for (const { text, end } of names.slice(0, -1))
    problems.error("bad-pragma", { start: end, end }, `a comma is missing after \`${text}\``, "add `,` here");
  return names;
}

export function wordsOf(argument: Expression): readonly Expression[] {
  return argument.kind === "sequence" ? argument.items : [argument];
}
