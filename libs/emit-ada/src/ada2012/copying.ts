// Copies a lexicon's Ada, with the few changes that its place in a generated package calls for.
import { isDeclaredAround, statementsOf, type Word } from "@lexgen/ada-code";
import type { Reporter, TemplateData } from "@lexgen/codegen";
import { mentions } from "@lexgen/model";
import { keyOf, type Lexeme } from "@lexgen/source";
import { copiedText } from "../ada83/copied-ada";
import { type EnumerationNames, literalReferences } from "../ada83/references";
import { STANDARD_NAMES } from "../words/ada-words";
import type { Literal } from "../words/identifiers";
import { partReferences } from "./part-references";

/** In a respelling, this takes the blanks after it away. No lexicon holds it outside comments and literals. */
const JOIN = "\0";

export class Copier {
  private readonly respellings = new Map<Lexeme, string>();
  returnsValues = false;

  constructor(
    private readonly data: TemplateData,
    /** The keys of the names that the declarative part declares. */
    private readonly declared: ReadonlySet<string>,
    private readonly report: Reporter,
  ) {}

  /** Names the package of each literal that something else might hide. */
  qualify(literals: readonly Literal[], prefix: string, naming: EnumerationNames): void {
    const { ada, actions, ancestors } = this.data;
    const usesPackages = mentions(ada.context, "USE") || mentions(ada.declarations, "USE");
    const byKey = new Map(literals.map((it) => [keyOf(it.name), it]));
    const offered = ["KINDS", "MODES", ...(this.data.tokenParts ? ["PARTS", "PART_ID"] : [])];
    for (const word of literalReferences([ada.declarations, ...actions.map((it) => it.ada)], naming)) {
      const key = keyOf(word.text);
      const { name, literal } = byKey.get(key) ?? {};
      const isTaken = STANDARD_NAMES.has(key) || this.declared.has(key) || offered.includes(key);
      if (name && (usesPackages || ancestors.length > 0 || isTaken || name !== literal))
        this.respellings.set(word, `${prefix}.${literal}`);
    }
  }

  /** A part may be written as the lexicon spells it, or as its literal. */
  qualifyParts(literals: readonly Literal[], prefix: string): void {
    const { ada, actions } = this.data;
    const byKey = new Map(
      literals.flatMap(({ name, literal }) => [name, literal].map((it) => [keyOf(it), literal])),
    );
    for (const word of partReferences([ada.declarations, ...actions.map((it) => it.ada)])) {
      const literal = byKey.get(keyOf(word.text));
      if (literal) this.respellings.set(word, `${prefix}.${literal}`);
    }
  }

  /** Puts the name of a unit in the place of a prefix and its last dot. */
  replacePrefix(prefix: readonly Word[], unit: string): void {
    prefix.slice(0, -1).forEach(({ lexeme }, at) => this.respellings.set(lexeme, at ? JOIN : unit));
  }

  /** Makes each `return` yield the token, with any value, and passes over the assignments to NEXT. */
  adaptAction(words: readonly Word[], names: Readonly<Record<string, string>>): void {
    const yields = `${names.Yields} := Standard.True; return`;
    for (const statement of statementsOf(words, "RETURN")) {
      const { lexeme } = statement[0]!;
      if (statement.length === 2) {
        this.respellings.set(lexeme, yields);
        continue;
      }
      if (!this.declared.has("TOKEN_VALUE")) {
        const help = "declare its type before `patterns`, as in `subtype Token_Value is Integer;`";
        this.report.error("no-token-value", lexeme, "this returns a value, and tokens have none", help);
      }
      this.respellings
        .set(lexeme, `${names.Set_Value} (${JOIN}`)
        .set(statement.at(-1)!.lexeme, `); ${yields};`);
      this.returnsValues = true;
    }
    for (const statement of this.assignmentsToNext(words))
      statement
        .slice(0, -1)
        .forEach(({ lexeme }, at) => this.respellings.set(lexeme, at ? JOIN : `null${JOIN}`));
  }

  assignmentsToNext(words: readonly Word[]): Word[][] {
    if (this.declared.has("NEXT")) return [];
    return statementsOf(words, "NEXT").filter(
      (statement) => statement[1]?.key === ":=" && !isDeclaredAround(words, statement[0]!),
    );
  }

  /** The text of `code` from `start` to `end`. */
  text(code: TemplateData["ada"]["context"], start = code.start, end = code.end): string {
    const text = code.text.slice(start - code.start, end - code.start);
    const words = code.words.filter((word) => word.start >= start && word.end <= end);
    const copied = copiedText({ start, end, text, words }, this.respellings, this.data.encoding === "utf-8");
    return copied.replace(/\0\s*/g, "");
  }
}
