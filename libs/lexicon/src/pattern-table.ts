import { PREDEFINED } from "@lexgen/model";
import {
  bottomUp,
  describeCycle,
  keyOf,
  type Lexeme,
  listed,
  type Problems,
  type Span,
  suggestion,
} from "@lexgen/source";
import {
  type Alternative,
  classHelp,
  type Definition,
  explainClass,
  type Expression,
  isPlainlyClass,
} from "@lexgen/syntax";
import { asIncludedName, checkIdentifier, type Dotted } from "./names";

/** `folds` is given for a word that is cut from an included list: it keeps the letter case that it has there. */
export type PatternAlternative = Alternative & { readonly folds?: boolean };

/** All the definitions of one name. */
export interface Pattern {
  readonly id: number;
  readonly name: Lexeme;
  readonly alternatives: PatternAlternative[];
  /** The patterns that it names. */
  readonly uses: { readonly pattern: Pattern; readonly at: Lexeme }[];
  /** Those of included lexicons that it names. */
  readonly borrows: Pattern[];
  /** Under `pragma Separate_Kinds`, a pattern for each of its literals. */
  readonly parts: Pattern[];
  /** For such a part, the text that it matches. */
  readonly literal?: string;
}

/** A pattern of an included lexicon. */
export interface Borrowed {
  readonly table: PatternTable;
  readonly pattern: Pattern;
  /** With its prefix, and as it is spelled there. */
  readonly name: string;
}

export interface IncludedLexicon {
  readonly name: string;
  readonly table: PatternTable;
  /** They are not taken, and only explain an error. */
  readonly modes: readonly Lexeme[];
}

/** What a file can name before a dot. */
export interface Includes {
  /** By the keys of their names. */
  readonly lexicons: ReadonlyMap<string, IncludedLexicon>;
  /** Whether an error has hidden some. */
  readonly hasGaps: boolean;
}

export function predefinedName(name: string): (typeof PREDEFINED)[number] | undefined {
  return PREDEFINED.find((predefined) => predefined === keyOf(name));
}

/** The defined patterns, and which of them uses which. */
export class PatternTable {
  readonly patterns: Pattern[] = [];
  /** Each pattern after those that it uses. */
  readonly bottomUp: Pattern[];
  /** The lists under `pragma Separate_Kinds` that an error has robbed of included words. */
  readonly spoiledLists = new Set<Pattern>();
  private readonly byKey = new Map<string, Pattern>();

  constructor(
    definitions: readonly Definition[],
    readonly includes: Includes,
    private readonly text: string,
    private readonly problems: Problems,
  ) {
    for (const definition of definitions) this.define(definition);
    for (const pattern of this.patterns) this.resolveUses(pattern);
    const usesOf = ({ uses }: Pattern): Pattern[] => uses.map(({ pattern }) => pattern);
    this.bottomUp = bottomUp(this.patterns, usesOf, ({ uses }, place, cycle) => {
      if (problems.isFlooded) return;
      const message = `the pattern ${describeCycle(cycle().map(({ name }) => name.text))}`;
      problems.error(
        "cycle",
        uses[place]!.at,
        message,
        "write `{x}` for repetition, and use modes for nesting",
      );
    });
  }

  find(name: string): Pattern | undefined {
    return this.byKey.get(keyOf(name));
  }

  /** Finds a pattern, or reports that there is none. */
  require(name: Lexeme): Pattern | undefined {
    const pattern = this.find(name.text);
    if (!pattern && !this.problems.isFlooded && !this.mayBeLost(name)) {
      const known = [...this.patterns.map((it) => it.name.text), ...PREDEFINED];
      const around = this.text.slice(name.start - 1, name.end + 1);
      const orClass = /^\[(?![A-Z][a-z]{2})\w{1,12}\]$/.test(around)
        ? `; for one of these characters, ${classHelp(around)}`
        : "";
      const help = `${this.helpOnPrefix(name) ?? suggestion(name.text, known) ?? `define it: \`${name.text} ::= ...;\``}${orClass}`;
      this.problems.error("undefined-name", name, `the pattern ${name.text} is not defined`, help);
    }
    return pattern;
  }

  /** Whether an error about this name might only echo another. */
  mayBeLost({ text }: Lexeme): boolean {
    return [...this.spoiledLists].some(({ name }) => keyOf(text).startsWith(keyOf(`${name.text}_`)));
  }

  findIncluded({ prefix, name }: Pick<Dotted, "prefix" | "name">): Borrowed | undefined {
    const lexicon = this.includes.lexicons.get(keyOf(prefix.text));
    const pattern = lexicon?.table.find(name.text);
    return pattern && { table: lexicon!.table, pattern, name: `${lexicon!.name}.${pattern.name.text}` };
  }

  /** Finds an included pattern, or reports that there is none. */
  requireIncluded(dotted: Dotted): Borrowed | undefined {
    const found = this.findIncluded(dotted);
    const lexicon = found || this.problems.isFlooded ? undefined : this.requireLexicon(dotted.prefix);
    if (lexicon) {
      const { name } = dotted;
      const known = lexicon.table.patterns.map((it) => it.name.text);
      const help = predefinedName(name.text)
        ? `write ${name.text}, with no prefix`
        : suggestion(name.text, known, `${lexicon.name}.`);
      this.problems.error("undefined-name", name, `${lexicon.name} has no pattern called ${name.text}`, help);
    }
    return found;
  }

  requireLexicon(prefix: Lexeme): IncludedLexicon | undefined {
    const { lexicons, hasGaps } = this.includes;
    const key = keyOf(prefix.text);
    if (lexicons.has(key) || hasGaps) return lexicons.get(key);
    const names = [...lexicons.values()].map(({ name }) => name);
    const between = [...lexicons.values()].find(({ table }) => table.includes.lexicons.has(key));
    const help = between
      ? `${between.name} includes it only for itself: give this file a \`pragma Include\` of it too`
      : (suggestion(prefix.text, [...names, "ASCII", "Unicode"]) ??
        (names.length > 0
          ? `only ${listed([...names, "ASCII", "Unicode"])} can stand before a dot here`
          : `for the patterns of another lexicon, write \`pragma Include ("${prefix.text.toLowerCase()}.lexicon");\``));
    const message = `${prefix.text} is not an included lexicon, nor a package of characters`;
    return void this.problems.error("undefined-name", prefix, message, help);
  }

  /** Whether an expression is a plain alternative of its pattern, as is each name that leads to it. */
  standsWhole({ start }: Span, owner: Pattern): boolean {
    const isAlternative = ({ alternatives }: Pattern, at: number): boolean =>
      alternatives.some(
        ({ parts: [head, tail], caret }) =>
          !tail && !caret && head!.start === at && /^(regex|reference)$/.test(head!.kind),
      );
    const reaching = new Set([owner]);
    for (const user of this.bottomUp) {
      for (const { at } of user.uses.filter(({ pattern }) => reaching.has(pattern))) {
        if (!isAlternative(user, at.start)) return false;
        reaching.add(user);
      }
    }
    return isAlternative(owner, start);
  }

  definePart(whole: Pattern, name: Lexeme, alternative: PatternAlternative, literal: string): Pattern {
    const part = this.add(name, [alternative], literal);
    whole.parts.push(part);
    this.bottomUp.push(part);
    return part;
  }

  private helpOnPrefix({ text }: Lexeme): string | undefined {
    const lexicon = [...this.includes.lexicons.values()].find(({ table }) => table.find(text));
    if (!lexicon) return undefined;
    const { text: own } = lexicon.table.find(text)!.name;
    return `a pattern can use \`${lexicon.name}.${own}\`; for an action or a pragma, write \`${own} ::= ${lexicon.name}.${own};\``;
  }

  private add(name: Lexeme, alternatives: Alternative[], literal?: string): Pattern {
    const pattern = {
      id: this.patterns.length,
      name,
      alternatives,
      uses: [],
      borrows: [],
      parts: [],
      literal,
    };
    this.patterns.push(pattern);
    this.byKey.set(keyOf(name.text), pattern);
    return pattern;
  }

  private define({ name, alternatives }: Definition): void {
    if (predefinedName(name.text)) {
      return this.problems.error(
        "predefined-name",
        name,
        `${name.text} is predefined, and cannot be defined again`,
        "choose another name",
      );
    }
    let pattern = this.find(name.text);
    if (!pattern) {
      checkIdentifier(name, this.problems);
      pattern = this.add(name, []);
    } else if (pattern.name.text !== name.text) {
      const first = pattern.name.text;
      this.problems.warning(
        "merged-names",
        name,
        `names ignore letter case, so this ${name.text} only adds an alternative to ${first}`,
        `for two patterns, rename one; for one, spell both ${first}`,
      );
    }
    for (const alternative of alternatives) pattern.alternatives.push(alternative);
  }

  private resolveUses(user: Pattern): void {
    let isSpoiled = false;
    const visit = (expression: Expression): void => {
      if (this.reportsHabit(expression, user)) isSpoiled = true;
      else if ("alternatives" in expression)
        expression.alternatives.forEach(({ parts }) => parts.forEach(visit));
      else if ("items" in expression) expression.items.forEach(visit);
      else if ("item" in expression) visit(expression.item);
      else if (expression.kind === "reference" && !predefinedName(expression.name.text)) {
        const pattern = this.require(expression.name);
        if (pattern) user.uses.push({ pattern, at: expression.name });
      } else {
        const dotted = asIncludedName(expression);
        const found = dotted && this.requireIncluded(dotted);
        if (found) user.borrows.push(found.pattern);
      }
    };
    for (const { parts } of user.alternatives) parts.forEach(visit);
    // As after a syntax error: what else is wrong in it would only be an echo.
    if (isSpoiled) user.alternatives.length = 0;
  }

  /** `[a-z]` and `"text"i` are good syntax. Only their names show that a regular expression was meant. */
  private reportsHabit(expression: Expression, user: Pattern): boolean {
    const { kind, start, end } = expression;
    if (kind !== "optional" && kind !== "reference") return false;
    const isUnusable = (name: string): boolean => (this.find(name) ?? user) === user && !predefinedName(name);
    const written = this.text.slice(start, end);
    if (written === "i" && /['"]/.test(this.text[start - 1]!) && isUnusable(written)) {
      const help = `to match in either case, write \`pragma Ignore_Case (${user.name.text});\` among the patterns`;
      this.problems.error("undefined-name", expression, "a literal takes no flag `i`", help);
      return true;
    }
    if (!isPlainlyClass(written) || !written.match(/\w+/g)!.some(isUnusable)) return false;
    this.problems.addError(explainClass(written, start));
    return true;
  }
}
