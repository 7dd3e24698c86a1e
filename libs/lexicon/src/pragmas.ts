import type { Lexeme, Pragma, Problems } from "@lexgen/syntax";
import { checkIdentifier, keyOf, suggestion } from "./names";
import type { Pattern, PatternTable } from "./pattern-table";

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

export function readPragmas(
  pragmas: readonly Pragma[],
  table: PatternTable,
  problems: Problems,
): { modes: ModeTable; ignoringCase: Set<Pattern> } {
  const modes = new ModeTable(problems);
  const ignoringCase = new Set<Pattern>();
  for (const { name, arguments: names } of pragmas) {
    switch (keyOf(name.text)) {
      case "IGNORE_CASE":
        for (const pattern of names.length > 0 ? names.map((it) => table.require(it)) : table.patterns) {
          if (pattern) ignoringCase.add(pattern);
        }
        break;
      case "MODES":
        if (names.length === 0)
          problems.error(
            "bad-pragma",
            name,
            "pragma Modes needs the names of the modes",
            "write `pragma Modes (Code, In_Text);`",
          );
        for (const mode of names) modes.declare(mode);
        break;
      default: {
        const help =
          suggestion(name.text, ["Ignore_Case", "Modes"]) ?? "the pragmas are Ignore_Case and Modes";
        problems.error("bad-pragma", name, `there is no pragma called ${name.text}`, help);
      }
    }
  }
  return { modes, ignoringCase };
}
