import type { Heading } from "@lexgen/model";
import { keyOf, type Lexeme, listed, type Problems } from "@lexgen/source";
import { checkIdentifier } from "./names";

const FORMALS = [
  { keyword: "TYPE", name: "TOKEN", declaration: "type TOKEN is private;" },
  {
    keyword: "PROCEDURE",
    name: "GET_CHARACTER",
    declaration:
      "with procedure GET_CHARACTER (EOS : out BOOLEAN; NEXT : out CHARACTER; MORE : in BOOLEAN := TRUE);",
  },
];

function joined(parts: readonly Lexeme[]): Lexeme {
  return { ...parts[0]!, text: parts.map(({ text }) => text).join("."), end: parts.at(-1)!.end };
}

export function checkHeading(
  { name, ancestors = [], parent, formalPart }: Heading,
  endName: readonly Lexeme[] | undefined,
  problems: Problems,
): void {
  for (const part of [...ancestors, name]) checkIdentifier(part, problems);
  const own = joined([...ancestors, name]);
  const atEnd = endName && joined(endName);
  if (atEnd && keyOf(atEnd.text) !== keyOf(own.text)) {
    const message = `the lexicon is called ${own.text}, but its end says ${atEnd.text}`;
    problems.error("wrong-end-name", atEnd, message, `write \`end ${own.text};\``);
  }
  if (parent && ancestors.length > 0) {
    const help = `write \`lexicon ${name.text} is\`, or take the \`separate\` clause away`;
    problems.error("separate-child", own, "a subunit cannot be a child unit as well", help);
  }
  if (!formalPart) return;

  const words = formalPart.words.map(({ text }) => keyOf(text));
  const missing = FORMALS.filter(
    (formal) => !words.some((word, at) => word === formal.keyword && words[at + 1] === formal.name),
  );
  if (missing.length > 0) {
    const message = `a generic lexicon needs ${listed(missing.map((formal) => formal.name))} among its formals`;
    const help = `add ${listed(missing.map((formal) => `\`${formal.declaration}\``))}`;
    problems.error("missing-formal", formalPart.words[0]!, message, help);
  }
}
