import { PREDEFINED, type Shaping, statementNamed } from "@lexgen/model";
import { type CopiedAda, keyOf, type Lexeme, type Problems, suggestion } from "@lexgen/source";
import { checkIdentifier } from "./names";
import { type Pattern, type PatternTable, predefinedName } from "./pattern-table";

/** The kinds that `SET_KIND` and `INSERT_TOKEN` can name under `pragma Shape_Tokens`. */
export class KindTable {
  /** The patterns that those statements name, helpers among them. */
  readonly named = new Set<Pattern>();
  private readonly declared = new Map<string, Lexeme>();

  constructor(
    private readonly patterns: PatternTable,
    private readonly problems: Problems,
  ) {}

  get shaping(): Shaping {
    const namedPatterns = [...this.named].map(({ name }) => name.text);
    return { kinds: [...this.declared.values()], namedPatterns };
  }

  declare(name: Lexeme): void {
    checkIdentifier(name, this.problems);
    if (this.find(name.text) === undefined) return void this.declared.set(keyOf(name.text), name);
    const message = this.declared.has(keyOf(name.text))
      ? `the kind ${name.text} is declared twice`
      : `${name.text} is a pattern, and so a kind already`;
    this.problems.error("duplicate-kind", name, message, "take it out of the pragma");
  }

  /** The kind as it was first spelled. */
  find(name: string): string | undefined {
    return predefinedName(name) ?? (this.patterns.find(name)?.name ?? this.declared.get(keyOf(name)))?.text;
  }

  /** Copied Ada may give a helper pattern to these statements under a condition, which makes it a kind too. */
  noteCalls({ words }: CopiedAda): void {
    words.forEach(({ text }, at) => {
      const isCall = statementNamed(keyOf(text))?.argument === "kind" && words[at + 3]?.text === ")";
      const pattern = isCall && this.patterns.find(words[at + 2]!.text);
      if (pattern) this.named.add(pattern);
    });
  }

  require(name: Lexeme): string {
    const pattern = this.patterns.find(name.text);
    if (pattern) this.named.add(pattern);
    const kind = this.find(name.text);
    if (kind === undefined && !this.problems.isFlooded && !this.patterns.mayBeLost(name)) {
      const known = [...this.patterns.patterns.map((it) => it.name), ...this.declared.values()];
      const help =
        suggestion(name.text, [...known.map(({ text }) => text), ...PREDEFINED]) ??
        `declare it: \`pragma Shape_Tokens (${name.text});\``;
      this.problems.error("unknown-kind", name, `the kind ${name.text} is not declared`, help);
    }
    return kind ?? name.text;
  }
}
