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

export function checkHeading(
  { name, formalPart }: Heading,
  endName: Lexeme | undefined,
  problems: Problems,
): void {
  checkIdentifier(name, problems);
  if (endName && keyOf(endName.text) !== keyOf(name.text)) {
    const message = `the lexicon is called ${name.text}, but its end says ${endName.text}`;
    problems.error("wrong-end-name", endName, message, `write \`end ${name.text};\``);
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
