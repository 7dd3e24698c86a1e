import { type CopiedAda, keyOf, type Lexeme } from "@lexgen/source";
import { freshNames } from "../words/identifiers";

/** Before Ada 2012, a statement has to follow a label. */
export function endsInLabel({ words }: CopiedAda): boolean {
  return words.at(-1)?.text === ">>";
}

/** All actions become one procedure, in which labels must differ. Gives new names to those that repeat. */
export function distinctLabels(actions: readonly CopiedAda[]): Map<Lexeme, string> {
  const fresh = freshNames(actions);
  const declared = new Set<string>();
  const respellings = new Map<Lexeme, string>();
  for (const { words } of actions) {
    const after = (key: string): Lexeme[] => words.slice(1).filter((_, at) => keyOf(words[at]!.text) === key);
    const labels = after("<<");
    const uses = [...labels, ...after("GOTO")];
    for (const { text } of labels.filter(({ text }) => declared.has(keyOf(text)))) {
      const name = fresh(text);
      for (const use of uses) if (keyOf(use.text) === keyOf(text)) respellings.set(use, name);
    }
    for (const { text } of labels) declared.add(keyOf(text));
  }
  return respellings;
}
