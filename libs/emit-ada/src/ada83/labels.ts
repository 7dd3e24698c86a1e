import { type CopiedAda, keyOf, type Lexeme } from "@lexgen/source";

/** Before Ada 2012, a statement has to follow a label. */
export function endsInLabel({ words }: CopiedAda): boolean {
  return words.at(-1)?.text === ">>";
}

/** All actions become one procedure, in which labels must differ. Gives new names to those that repeat. */
export function distinctLabels(actions: readonly CopiedAda[]): Map<Lexeme, string> {
  const taken = new Set(actions.flatMap(({ words }) => words.map(({ text }) => keyOf(text))));
  const declared = new Set<string>();
  const respellings = new Map<Lexeme, string>();
  for (const { words } of actions) {
    const after = (key: string): Lexeme[] => words.slice(1).filter((_, at) => keyOf(words[at]!.text) === key);
    const labels = after("<<");
    const uses = [...labels, ...after("GOTO")];
    for (const { text } of labels.filter(({ text }) => declared.has(keyOf(text)))) {
      let number = 2;
      while (taken.has(keyOf(`${text}_${number}`))) number++;
      taken.add(keyOf(`${text}_${number}`));
      for (const use of uses) if (keyOf(use.text) === keyOf(text)) respellings.set(use, `${text}_${number}`);
    }
    for (const { text } of labels) declared.add(keyOf(text));
  }
  return respellings;
}
