import * as automaton from "@lexgen/automaton";
import { CharSet, type Regex } from "@lexgen/automaton";
import { describeSet, type Difference, type SpelledCharacter } from "@lexgen/model";
import { type Lexeme, MAX_EXPANDED_SIZE, type Problems, reportExpansion, type Span } from "@lexgen/source";
import type { Alternative, Expression } from "@lexgen/syntax";
import { foldCase } from "@lexgen/unicode";
import { Literals } from "./literals";
import { rangeMeantBy } from "./mistaken-range";
import { asIncludedName, joinedName } from "./names";
import type { PartTable } from "./part-table";
import { type Pattern, type PatternTable, predefinedName } from "./pattern-table";
import type { Pragmas } from "./pragmas";
import { RegexLowering } from "./regex/lowering";
import { RemovedEnds } from "./removed-ends";

/** A pattern as regular expressions. */
interface Lowered {
  /** The alternatives that may stand anywhere. */
  readonly plain: Regex;
  readonly places: readonly Span[];
  /** Those with `#` or `^`. */
  readonly special: readonly automaton.Alternative[];
  /** Patterns with such alternatives, each named as a whole alternative. */
  readonly included: readonly Lowered[];
  /** All alternatives in the order of the text, which only parts depend on. */
  readonly inOrder: readonly (automaton.Alternative | { readonly form: Lowered; readonly part?: number })[];
}

/** The pattern that a name stands for, here or in an included file. */
interface Referent {
  readonly name: Lexeme;
  readonly form: Lowered;
  readonly part?: number;
  readonly table: PatternTable;
}

/**
 * Turns patterns into regular expressions, bottom up. A helper may be reached both from a pattern that
 * ignores case and from one that does not, so it can have two forms.
 */
export class Lowering {
  /** By the expression after the `-`. */
  readonly differences = new Map<Expression, Difference>();
  readonly wideCharacters = new Map<Pattern, SpelledCharacter[]>();
  private readonly exact = new Map<Pattern, Lowered>();
  private readonly folded = new Map<Pattern, Lowered>();
  private readonly tokens = new Map<Pattern, automaton.TokenSpec>();
  private readonly literals: Literals;
  private readonly removedEnds: RemovedEnds;
  private readonly ignoringCase: ReadonlySet<Pattern>;
  private readonly parts?: PartTable;
  private readonly lineEnds: ReadonlyMap<PatternTable, CharSet>;
  /** These three are those of the file that is being lowered. */
  private table!: PatternTable;
  private regexes!: RegexLowering;
  private lineEnd!: Regex;
  private tokensSize = 0;
  private current!: { pattern: Pattern; folds: boolean };

  /** Each file comes after those that it includes. Only the last one's parts count. */
  constructor(
    files: readonly Pragmas[],
    private readonly text: string,
    private readonly problems: Problems,
  ) {
    const { allFiles, parts } = files.at(-1)!;
    const { ignoringCase } = allFiles;
    this.ignoringCase = ignoringCase;
    this.parts = parts;
    this.lineEnds = new Map(files.map(({ table, lineEnds }) => [table, lineEnds]));
    this.literals = new Literals(text, problems);
    this.removedEnds = new RemovedEnds(problems);
    const reached = new Set(ignoringCase);
    for (const pattern of reached) for (const use of pattern.uses) reached.add(use.pattern);
    for (const { table, lineEnds } of files) {
      this.table = table;
      this.regexes = new RegexLowering(this.literals, problems, parts?.within(table));
      this.lineEnd = automaton.lineEnd(lineEnds);
      for (const pattern of table.bottomUp) {
        if (!ignoringCase.has(pattern)) this.exact.set(pattern, this.lowerPattern(pattern, false));
        if (reached.has(pattern)) this.folded.set(pattern, this.lowerPattern(pattern, true));
        this.wideCharacters.set(pattern, this.literals.wide.splice(0));
      }
    }
  }

  /** A pattern that an action names. It is checked as a token once, however many modes have it. */
  tokenOf(pattern: Pattern): automaton.TokenSpec {
    if (this.tokens.has(pattern)) return this.tokens.get(pattern)!;
    if (this.tokensSize > MAX_EXPANDED_SIZE) return { id: pattern.id, alternatives: [] };
    const token = this.specOf(pattern);
    for (const { head, tail } of token.alternatives) this.tokensSize += head.size + (tail?.size ?? 0);
    if (this.tokensSize > MAX_EXPANDED_SIZE)
      reportExpansion(this.problems, pattern.name, `the tokens up to ${pattern.name.text} are`);
    this.tokens.set(pattern, token);
    return token;
  }

  specOf(pattern: Pattern): automaton.TokenSpec {
    return { id: pattern.id, alternatives: alternativesOf(this.formOf(pattern, false)!) };
  }

  /** A token with each of its alternatives apart, in the order of the text. */
  inOrder(pattern: Pattern): automaton.TokenSpec {
    const alternatives: automaton.Alternative[] = [];
    const seen = new Set<Lowered>();
    const pending: [Lowered["inOrder"][number], outerParts: number[]][] = [
      [{ form: this.formOf(pattern, false)! }, []],
    ];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [it, outer] = next;
      if ("head" in it)
        alternatives.push({
          ...it,
          head: outer.reduceRight((head, part) => automaton.part(part, head), it.head),
        });
      else if (!seen.has(it.form)) {
        seen.add(it.form);
        const parts = it.part === undefined ? outer : [...outer, it.part];
        for (const inner of it.form.inOrder.toReversed()) pending.push([inner, parts]);
      }
    }
    return { id: pattern.id, alternatives };
  }

  /** Gives each pattern as these tokens use it: a helper ignores case if only patterns that do so lead to it. */
  asUsedBy(tokens: Iterable<Pattern>): (pattern: Pattern) => automaton.Alternative[] {
    const exact = new Set(tokens);
    for (const pattern of exact)
      if (!this.ignoringCase.has(pattern)) for (const use of pattern.uses) exact.add(use.pattern);
    return (pattern) => {
      const isIncluded = this.table.patterns[pattern.id] !== pattern;
      const folds = !isIncluded && !exact.has(pattern);
      return alternativesOf(this.formOf(pattern, folds) ?? this.formOf(pattern, false)!);
    };
  }

  /** Undefined within a cycle, which has been reported. */
  private formOf(pattern: Pattern, folds: boolean): Lowered | undefined {
    return (folds || this.ignoringCase.has(pattern) ? this.folded : this.exact).get(pattern);
  }

  private lowerPattern(pattern: Pattern, folds: boolean): Lowered {
    this.current = { pattern, folds };
    const plain: Regex[] = [];
    const places: Span[] = [];
    const special: automaton.Alternative[] = [];
    const included: Lowered[] = [];
    const inOrder: Lowered["inOrder"][number][] = [];
    for (const alternative of pattern.alternatives) {
      const [head, tail] = alternative.parts as [Expression, Expression?];
      this.current.folds = alternative.folds ?? folds;
      const named = this.referent(head);
      if (tail || alternative.caret) {
        special.push(this.lowerSpecial(alternative));
        inOrder.push(special.at(-1)!);
      } else if (named && isSpecial(named.form)) {
        this.checkLineStarts(named);
        included.push(named.form);
        inOrder.push({ form: named.form, part: named.part });
      } else {
        plain.push(this.lower(head));
        places.push(alternative);
        inOrder.push({ head: plain.at(-1)!, atLineStart: false });
      }
    }
    const regex = plain.length > 0 ? this.bounded(automaton.choice(plain, places)) : automaton.NOTHING;
    return { plain: regex, places, special, included, inOrder };
  }

  private lowerSpecial({
    parts: [head, tail],
    sharps,
    caret,
    start,
    end,
  }: Alternative): automaton.Alternative {
    if (sharps[1]) this.problems.error("misplaced-sharp", sharps[1], "an alternative can hold only one `#`");
    return {
      head: this.bounded(this.lower(head!)),
      tail: tail && this.bounded(this.lower(tail)),
      atLineStart: caret !== undefined,
      place: { start, end },
    };
  }

  private lower(expression: Expression): Regex {
    switch (expression.kind) {
      case "all":
        return automaton.chars(CharSet.all);
      case "range":
        return this.spelled(this.literals.range(expression));
      case "regex": {
        const { pattern, folds } = this.current;
        return this.regexes.lower(expression, pattern.name.text, folds, () =>
          this.table.standsWhole(expression, pattern),
        );
      }
      case "reference":
        return this.lowerPredefined(expression.name) ?? this.lowerReference(expression);
      case "group":
        return this.lowerBracketed(expression.alternatives);
      case "optional":
        return automaton.repeat(this.lowerBracketed(expression.alternatives), 0, 1);
      case "repeated":
        return automaton.repeat(this.lowerBracketed(expression.alternatives), 0, Infinity);
      case "sequence":
        return automaton.sequence(expression.items.map((item) => this.lower(item)));
      case "upTo":
        return automaton.upTo(this.lower(expression.item));
      case "counted":
        return expression.counts.reduce(
          (item, count) =>
            automaton.repeat(item, ...this.literals.bounds(count, this.current.pattern.name.text)),
          this.lower(expression.item),
        );
      case "difference":
        return this.lowerDifference(expression.items);
      default: {
        if (asIncludedName(expression)) return this.lowerReference(expression);
        const codes = this.literals.codesOf(expression);
        if (!codes && expression.kind === "qualified")
          return automaton.chars(this.literals.property(expression));
        return automaton.sequence(codes!.map((code) => this.spelled(CharSet.range(code, code))));
      }
    }
  }

  private lowerDifference(items: readonly Expression[]): Regex {
    return items.slice(1).reduce((kept, right, index) => {
      const result = automaton.difference(kept, this.lower(right));
      this.removedEnds.check(result, right);
      const left = items[index]!;
      const forms = [...(this.differences.get(right)?.forms ?? []), { kept, result }];
      this.differences.set(right, { left, right, asRange: rangeMeantBy(left, right, this.text), forms });
      return result;
    }, this.lower(items[0]!));
  }

  private lowerBracketed(alternatives: readonly Alternative[]): Regex {
    const help = "make it a whole alternative of the pattern";
    const items = alternatives.map(({ parts, sharps, caret }) => {
      if (sharps[0])
        this.problems.error("misplaced-sharp", sharps[0], "`#` cannot stand inside brackets", help);
      if (caret)
        this.problems.error(
          "misplaced-caret",
          caret,
          "`^` cannot stand inside brackets",
          `for any character but x write \`all - x\`; for the start of a line, ${help}`,
        );
      return this.lower(parts[0]!);
    });
    return automaton.choice(items, alternatives);
  }

  private lowerPredefined(name: Lexeme): Regex | undefined {
    switch (predefinedName(name.text)) {
      case "END_OF_LINE":
        return this.lineEnd;
      case "END_OF_INPUT":
        return automaton.END_OF_INPUT;
      case "UNRECOGNIZED":
        this.problems.error(
          "predefined-name",
          name,
          "UNRECOGNIZED cannot stand in a pattern",
          "for any one character, write `all`",
        );
        return automaton.NOTHING;
    }
    return undefined;
  }

  private lowerReference(reference: Expression): Regex {
    const referent = this.referent(reference);
    if (!referent) return automaton.NOTHING;
    const { name, form, part } = referent;
    if (isSpecial(form)) {
      const message = `${name.text} holds \`#\` or \`^\`, so it can be used only as a whole alternative`;
      this.problems.error("misplaced-sharp", name, message);
    }
    return part === undefined ? form.plain : automaton.part(part, form.plain);
  }

  /** Undefined for what is no name, and after an error. `pragma Ignore_Case` reaches into no other file. */
  private referent(expression: Expression): Referent | undefined {
    const found = (name: Lexeme, table: PatternTable, pattern: Pattern | undefined): Referent | undefined => {
      const form = pattern && this.formOf(pattern, table === this.table && this.current.folds);
      return form && { name, form, table, part: this.parts?.within(table).ofPattern(pattern.name.text) };
    };
    if (expression.kind === "reference")
      return found(expression.name, this.table, this.table.find(expression.name.text));
    const dotted = asIncludedName(expression);
    const borrowed = dotted && this.table.findIncluded(dotted);
    return borrowed && found(joinedName(dotted), borrowed.table, borrowed.pattern);
  }

  /** END_OF_LINE is only text, and can keep its meaning. But a scanner has one notion of where a line starts. */
  private checkLineStarts({ name, form, table }: Referent): void {
    const [theirs, ours] = [this.lineEnds.get(table)!, this.lineEnds.get(this.table)!];
    if (theirs.key === ours.key || !alternativesOf(form).some(({ atLineStart }) => atLineStart)) return;
    this.problems.error(
      "other-line-ends",
      name,
      `${name.text} holds \`^\`, and its file has other line ends than this one: ${describeSet(theirs)}`,
      "give both files the same `pragma Line_Ends`, or write the `^` here",
    );
  }

  private spelled(set: CharSet): Regex {
    return automaton.chars(this.current.folds ? foldCase(set) : set);
  }

  private bounded(regex: Regex): Regex {
    if (regex.size <= MAX_EXPANDED_SIZE) return regex;
    const { name } = this.current.pattern;
    reportExpansion(this.problems, name, `the pattern ${name.text} is`);
    // The patterns that use this one would only repeat the error.
    return { ...automaton.NOTHING, size: -Infinity };
  }
}

function alternativesOf(whole: Lowered): automaton.Alternative[] {
  const forms = new Set([whole]);
  const alternatives: automaton.Alternative[] = [];
  for (const form of forms) {
    if (form.plain !== automaton.NOTHING)
      alternatives.push({
        head: form.plain,
        atLineStart: false,
        place: form.places.length === 1 ? form.places[0] : undefined,
      });
    for (const alternative of form.special) alternatives.push(alternative);
    for (const inner of form.included) forms.add(inner);
  }
  return alternatives;
}

function isSpecial({ special, included }: Lowered): boolean {
  return special.length + included.length > 0;
}
