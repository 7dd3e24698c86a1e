import type { Span } from "@lexgen/source";
import type { ParserRuleContext, TerminalNode } from "antlr4ng";
import type * as parsed from "../generated/AflexParser";
import type { Excerpt, Pattern, Rule, RulePattern } from "../tree";
import type { Cursor } from "./cursor";
import type { WrittenFile } from "./definitions";
import type { PlacedLexeme } from "./expansion";
import { classOf, countOf, textOf, united } from "./literals";
import { flagOf, isCount } from "./shapes";

function joined(kind: "choice" | "sequence", span: Span, items: Pattern[]): Pattern {
  return items.length === 1 ? items[0]! : { kind, ...span, items };
}

/** Turns ANTLR's tree into plain data. A faulty pattern becomes an empty text. */
export class TreeBuilder {
  /** Whether `(?s:` is in force. */
  private dotTakesAll = false;

  constructor(
    private readonly lexemes: readonly PlacedLexeme[],
    private readonly cursor: Cursor,
    /** As POSIX has it, `ab{2}` is `abab`. */
    private readonly countsRepeatAll: boolean,
  ) {}

  file(file: parsed.FileContext): WrittenFile {
    const declarations = file.declaration();
    const entries = file.entry();
    const userCode = file.User_Code();
    const codeIn = (lines: { Code(): TerminalNode | null }[]): Excerpt[] =>
      lines.flatMap((line) => line.Code() ?? []).map((code) => this.excerpt(code));
    return {
      definitions: declarations
        .flatMap((it) => it.definition() ?? [])
        .map((it) => ({
          ...this.span(it),
          name: this.excerpt(it.Name()),
          written: this.pattern(it.pattern()),
        })),
      conditions: declarations
        .flatMap((it) => it.conditionLine() ?? [])
        .flatMap((line) => {
          const isExclusive = line.Exclusive() !== null;
          return line.Word().map((word) => ({ name: this.excerpt(word), isExclusive }));
        }),
      directives: declarations
        .flatMap((it) => it.directive() ?? [])
        .map((it) => {
          const name = this.lexeme(it.Directive()).text.slice(1).toLowerCase();
          return { ...this.span(it), name: name === "u" ? "unit" : name, value: this.excerpt(it.Value()) };
        }),
      definitionsCode: codeIn(declarations),
      rulesMark: this.excerpt(file.Section_Mark()),
      rulesCode: codeIn(entries),
      rules: this.rules(entries),
      userCode: userCode ? this.excerpt(userCode) : undefined,
    };
  }

  private rules(entries: readonly parsed.EntryContext[]): Rule[] {
    const scopes: Excerpt[][] = [[]];
    const written = entries.flatMap((entry) => {
      const own = entry.Condition().map((name) => this.excerpt(name));
      const conditions = own.length > 0 ? scopes.at(-1)!.concat(own) : scopes.at(-1)!;
      if (entry.Scope_Open()) scopes.push(conditions);
      if (entry.Scope_Close()) scopes.pop();
      const rule = entry.scanRule();
      if (!rule) return [];
      const [pattern, action] = [rule.pattern(), rule.Action()];
      const { start, end } = this.span(entry);
      return {
        start: own.length > 0 ? start - 1 : start,
        end,
        conditions,
        pattern: pattern ? this.pattern(pattern) : undefined,
        action: action ? this.excerpt(action) : undefined,
      };
    });
    let shared: Excerpt = { start: 0, end: 0, text: "" };
    return written
      .reverse()
      .map((rule) => ({ ...rule, effectiveAction: (shared = rule.action ?? shared) }))
      .reverse();
  }

  private pattern(pattern: parsed.PatternContext): RulePattern {
    const { start, end } = this.lexeme(pattern.Pattern_Start());
    const empty: Pattern = { kind: "text", start, end, characters: [] };
    if (this.cursor.faults.spoils(empty))
      return { start, end, atLineStart: false, head: empty, atLineEnd: false };
    const [head, tail] = pattern.choice().map((choice) => this.choice(choice));
    const anchors = { atLineStart: pattern.Line_Start() !== null, atLineEnd: pattern.Line_End() !== null };
    return { ...this.span(pattern), ...anchors, head: head!, tail };
  }

  private choice(choice: parsed.ChoiceContext): Pattern {
    return joined(
      "choice",
      this.span(choice),
      choice.sequence().map((sequence) => this.sequence(sequence)),
    );
  }

  private sequence(sequence: parsed.SequenceContext): Pattern {
    const whole = this.span(sequence);
    const items: Pattern[] = [];
    for (const repetition of sequence.repetition()) {
      const first = this.lexemes[repetition.start!.tokenIndex]!;
      items.push(this.element(repetition.element()));
      for (const [place, node] of repetition.Repeat().entries()) {
        const count = this.lexeme(node);
        const takesAll = this.countsRepeatAll && isCount(count);
        if (this.countsRepeatAll && !takesAll && isCount(this.lexemes[node.symbol.tokenIndex - 1]!)) {
          const what = `a \`${count.text}\` after a count, under \`posix-compat\` or \`lex-compat\``;
          this.cursor.tolerate(count.use ?? count, what, "put what it repeats in parentheses");
        }
        const span = { start: (takesAll ? whole : first).start, end: count.end };
        const item = takesAll ? joined("sequence", span, items.splice(0)) : items.pop()!;
        const isBare = first.kind === "Plain" && place === 0 && !takesAll;
        items.push({ kind: "repeat", ...span, item, isBare, ...countOf(this.cursor, count) });
      }
    }
    return joined("sequence", whole, items);
  }

  private element(element: parsed.ElementContext): Pattern {
    const first = this.lexemes[element.start!.tokenIndex]!;
    const span = this.span(element);
    switch (first.kind) {
      case "Dot":
        return this.dotTakesAll
          ? { kind: "class", ...span, isNegated: true, items: [] }
          : { kind: "any", ...span };
      case "Reference":
        return { kind: "reference", ...span, name: first.text.slice(1, -1) };
      case "Class": {
        const [left, ...others] = element.Class().map((node) => classOf(this.cursor, this.lexeme(node)));
        return element.Class_Operator().reduce((result: Pattern, operator, index): Pattern => {
          const right = others[index]!;
          const place = { start: span.start, end: right.end };
          return this.lexeme(operator).text === "{-}"
            ? { kind: "difference", ...place, items: [result, right] }
            : { kind: "choice", ...place, items: [result, right].map((part) => united(this.cursor, part)) };
        }, left!);
      }
      case "Open":
        return this.group(first.text, element.choice()!, span);
      default:
        return textOf(this.cursor, first);
    }
  }

  /** `opener` is `(`, or has flags as in `(?i-s:`. */
  private group(opener: string, choice: parsed.ChoiceContext, span: Span): Pattern {
    const outer = this.dotTakesAll;
    this.dotTakesAll = flagOf(opener, "s") ?? outer;
    const item = this.choice(choice);
    this.dotTakesAll = outer;
    const isIgnored = flagOf(opener, "i");
    return isIgnored === undefined ? item : { kind: "case", ...span, item, isIgnored };
  }

  private lexeme({ symbol }: TerminalNode): PlacedLexeme {
    return this.lexemes[symbol.tokenIndex]!;
  }

  private excerpt(node: TerminalNode): Excerpt {
    const { start, end, text } = this.lexeme(node);
    return { start, end, text };
  }

  private span({ start, stop }: ParserRuleContext): Span {
    return { start: this.lexemes[start!.tokenIndex]!.start, end: this.lexemes[stop!.tokenIndex]!.end };
  }
}
