import { cached, reachable, type Regex, type TokenSpec } from "@lexgen/automaton";
import type { Parts } from "@lexgen/model";
import { keyOf, type Lexeme, type Problems, type Span, suggestion } from "@lexgen/source";
import { checkIdentifier, type Dotted } from "./names";
import { type Pattern, type PatternTable, predefinedName } from "./pattern-table";

/** The parts that the patterns of one file can be. */
export class PartNumbers {
  readonly byKey = new Map<string, number>();
  /** The named groups of its regular expressions, by their keys. */
  readonly groups = new Map<string, string>();

  ofPattern(name: string): number | undefined {
    return this.byKey.get(keyOf(name));
  }

  ofGroup(name: string): number | undefined {
    this.groups.set(keyOf(name), name);
    return this.byKey.get(keyOf(name));
  }
}

interface Declared {
  /** With the prefix, if it is an included lexicon's. */
  readonly name: Lexeme;
  readonly table: PatternTable;
  readonly prefix: string;
}

/** The helpers and the groups of regular expressions that `pragma Parts` names. */
export class PartTable {
  private readonly declared: Declared[] = [];
  private readonly numbers = new Map<PatternTable, PartNumbers>();

  constructor(
    private readonly patterns: PatternTable,
    private readonly problems: Problems,
  ) {}

  declare(name: Lexeme): void {
    this.add(name, name, this.patterns, "");
  }

  declareIncluded(dotted: Dotted): void {
    const lexicon = this.patterns.requireLexicon(dotted.prefix);
    if (lexicon) this.add(dotted.name, dotted, lexicon.table, `${lexicon.name}.`);
  }

  within(file: PatternTable): PartNumbers {
    return cached(this.numbers, file, () => new PartNumbers());
  }

  private add(own: Lexeme, { start, end }: Span, table: PatternTable, prefix: string): void {
    const pattern = table.find(own.text);
    const name = { kind: own.kind, text: prefix + (pattern?.name ?? own).text, start, end };
    const { byKey } = this.within(table);
    if (predefinedName(own.text)) {
      const help = `define a helper, as in \`Ending ::= ${own.text};\`, and name that`;
      this.problems.error("predefined-name", own, `${own.text} is predefined, and cannot be a part`, help);
    } else if (byKey.has(keyOf(own.text)))
      this.problems.error("duplicate-part", name, `the part ${prefix}${own.text} is named twice`);
    else {
      if (!pattern) checkIdentifier(own, this.problems);
      byKey.set(keyOf(own.text), this.declared.push({ name, table, prefix }) - 1);
    }
  }

  /** To be called once all patterns are lowered. `isWhole`: no error has hidden a pattern or a group. */
  finish(tokens: ReadonlyMap<Pattern, TokenSpec>, isWhole: boolean): Parts {
    const heads = [...tokens.values()].flatMap(({ alternatives }) => alternatives.map(({ head }) => head));
    const occurring = new Set([...reachable(heads, operandsWithParts)].map(({ part }) => part));
    for (const [number, declared] of isWhole ? this.declared.entries() : []) {
      const { name, table, prefix } = declared;
      const own = name.text.slice(prefix.length);
      const pattern = table.find(own);
      if (!pattern && !this.within(table).groups.has(keyOf(own))) this.reportUnknown(declared, own);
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
    return { names: this.declared.map(({ name }) => name), tokens: withParts };
  }

  private reportUnknown({ name, table, prefix }: Declared, own: string): void {
    const namesIn = (file: PatternTable): string[] => [
      ...file.patterns.map((it) => it.name.text),
      ...this.within(file).groups.values(),
    ];
    const holder = [...this.patterns.includes.lexicons.values()].find((it) =>
      namesIn(it.table).some((known) => keyOf(known) === keyOf(own)),
    );
    const help = holder
      ? `did you mean ${holder.name}.${own}?`
      : (suggestion(own, namesIn(table), prefix) ?? `define it, or name a group as in \`/(?<${own}>...)/\``);
    this.problems.error("undefined-name", name, `no pattern or group is called ${name.text}`, help);
  }
}

function operandsWithParts(regex: Regex): readonly Regex[] {
  if (!regex.hasParts || !("items" in regex)) return [];
  return regex.kind === "difference" ? [regex.items[0]] : regex.items;
}
