import { keyOf, type Lexeme, type Problems, suggestion } from "@lexgen/source";
import { checkIdentifier } from "./names";

/** The modes that `pragma Modes` declares. */
export class ModeTable {
  readonly names: Lexeme[] = [];
  private readonly indexes = new Map<string, number>();

  constructor(private readonly problems: Problems) {}

  /** A lexicon that declares none has one mode all the same. */
  get all(): number[] {
    return this.names.length > 0 ? [...this.names.keys()] : [0];
  }

  declare(name: Lexeme): void {
    checkIdentifier(name, this.problems);
    if (this.indexes.has(keyOf(name.text)))
      this.problems.error("duplicate-mode", name, `the mode ${name.text} is declared twice`);
    else this.indexes.set(keyOf(name.text), this.names.push(name) - 1);
  }

  require(name: Lexeme): number | undefined {
    const index = this.indexes.get(keyOf(name.text));
    if (index === undefined && !this.problems.isFlooded) {
      const known = this.names.map(({ text }) => text);
      const help =
        suggestion(name.text, known) ??
        `declare it among the patterns: \`pragma Modes (${known[0] ?? "Main"}, ${name.text});\``;
      this.problems.error("unknown-mode", name, `the mode ${name.text} is not declared`, help);
    }
    return index;
  }
}
