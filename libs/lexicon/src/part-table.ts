import { reachable, type Regex, type TokenSpec } from "@lexgen/automaton";
import type { Parts } from "@lexgen/model";
import { keyOf, type Lexeme, type Problems, suggestion } from "@lexgen/source";
import { checkIdentifier } from "./names";
import { type Pattern, type PatternTable, predefinedName } from "./pattern-table";

/** The helpers and the groups of regular expressions that `pragma Parts` names. */
export class PartTable {
  private readonly names: Lexeme[] = [];
  private readonly numbers = new Map<string, number>();
  /** The named groups of all regular expressions, by their keys. */
  private readonly groups = new Map<string, string>();

  constructor(
    private readonly patterns: PatternTable,
    private readonly problems: Problems,
  ) {}

  declare(name: Lexeme): void {
    if (predefinedName(name.text)) {
      const help = `define a helper, as in \`Ending ::= ${name.text};\`, and name that`;
      this.problems.error("predefined-name", name, `${name.text} is predefined, and cannot be a part`, help);
    } else if (this.numbers.has(keyOf(name.text)))
      this.problems.error("duplicate-part", name, `the part ${name.text} is named twice`);
    else {
      const pattern = this.patterns.find(name.text);
      if (!pattern) checkIdentifier(name, this.problems);
      this.numbers.set(
        keyOf(name.text),
        this.names.push({ ...name, text: (pattern?.name ?? name).text }) - 1,
      );
    }
  }

  ofPattern(name: string): number | undefined {
    return this.numbers.get(keyOf(name));
  }

  ofGroup(name: string): number | undefined {
    this.groups.set(keyOf(name), name);
    return this.numbers.get(keyOf(name));
  }

  /** To be called once all patterns are lowered. `isWhole`: no error has hidden a pattern or a group. */
  finish(tokens: ReadonlyMap<Pattern, TokenSpec>, isWhole: boolean): Parts {
    const heads = [...tokens.values()].flatMap(({ alternatives }) => alternatives.map(({ head }) => head));
    const occurring = new Set([...reachable(heads, operandsWithParts)].map(({ part }) => part));
    for (const [number, name] of isWhole ? this.names.entries() : []) {
      const pattern = this.patterns.find(name.text);
      if (!pattern && !this.groups.has(keyOf(name.text))) this.reportUnknown(name);
      else if (!occurring.has(number)) {
        const help =
          pattern && tokens.has(pattern)
            ? "it is a token itself; a part is a helper that a token uses"
            : "a part counts in the pattern of a token, but not after `#` or `-`";
        this.problems.warning("unused-part", name, `no token has the part ${name.text}`, help);
      }
    }
    const withParts = [...tokens.values()].filter((token) =>
      token.alternatives.some(({ head }) => head.hasParts),
    );
    return { names: this.names, tokens: withParts };
  }

  private reportUnknown(name: Lexeme): void {
    const known = [...this.patterns.patterns.map((it) => it.name.text), ...this.groups.values()];
    const help =
      suggestion(name.text, known) ?? `define it, or name a group as in \`/(?<${name.text}>...)/\``;
    this.problems.error("undefined-name", name, `no pattern or group is called ${name.text}`, help);
  }
}

function operandsWithParts(regex: Regex): readonly Regex[] {
  if (!regex.hasParts || !("items" in regex)) return [];
  return regex.kind === "difference" ? [regex.items[0]] : regex.items;
}
