import { keyOf, type Lexeme, type Problems } from "@lexgen/source";
import type { Expression } from "@lexgen/syntax";

export function checkIdentifier(name: Lexeme, problems: Problems): void {
  if (/__|_$/.test(name.text)) {
    const help = "an underscore must stand between two letters or digits";
    problems.error("bad-name", name, `${name.text} is not an Ada identifier`, help);
  }
}

export type Dotted = Extract<Expression, { kind: "qualified" }>;

export function isCharacterPackage(name: string): boolean {
  return /^(ASCII|UNICODE)$/.test(keyOf(name));
}

/** The expression, if it is a name such as `Base.Digit`, which only an included lexicon can give a meaning. */
export function asIncludedName(expression: Expression): Dotted | undefined {
  return expression.kind === "qualified" && !isCharacterPackage(expression.prefix.text)
    ? expression
    : undefined;
}

/** The two names and their dot, as one word. */
export function joinedName({ prefix, name, start, end }: Dotted): Lexeme {
  return { kind: "Name", text: `${prefix.text}.${name.text}`, start, end };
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
