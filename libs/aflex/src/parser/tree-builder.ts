import type { Lexeme, Span } from "@lexgen/source";
import type { ParserRuleContext, TerminalNode } from "antlr4ng";
import type * as parsed from "../generated/AflexParser";
import type { Directive, Excerpt, LexFile, Option, Pattern, Rule, RulePattern } from "../tree";
import type { WrittenDefinition } from "./definitions";
import type { Faults } from "./faults";
import type { Literals } from "./literals";

export type WrittenFile = Omit<LexFile, "dialect" | "comments" | "definitions"> & {
  readonly definitions: readonly WrittenDefinition[];
};

/** Turns ANTLR's tree into plain data. A faulty pattern becomes an empty text. */
export class TreeBuilder {
  /** Whether `(?s:` is in force. */
  private dotTakesAll = false;

  constructor(
    private readonly lexemes: readonly Lexeme[],
    private readonly literals: Literals,
    private readonly faults: Faults,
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
      options: declarations.flatMap((it) => it.optionLine()?.Word() ?? []).map((word) => this.option(word)),
      directives: declarations.flatMap((it) => it.directive() ?? []).map((it) => this.directive(it)),
      definitionsCode: codeIn(declarations),
      rulesMark: this.excerpt(file.Section_Mark()),
      rulesCode: codeIn(entries),
      rules: this.rules(entries),
      userCode: userCode ? this.excerpt(userCode) : undefined,
    };
  }

  private option(word: TerminalNode): Option {
    const { start, end, text } = this.excerpt(word);
    const equals = text.indexOf("=");
    if (equals < 0) return { start, end, name: text };
    const value = text
      .slice(equals + 1)
      .trim()
      .replace(/^"(.*)"$/, "$1");
    return { start, end, name: text.slice(0, equals).trim(), value };
  }

  private directive(directive: parsed.DirectiveContext): Directive {
    const name = this.lexeme(directive.Directive()).text.slice(1).toLowerCase();
    return {
      ...this.span(directive),
      name: name === "u" ? "unit" : name,
      value: this.excerpt(directive.Value()),
    };
  }

  private rules(entries: readonly parsed.EntryContext[]): Rule[] {
    const scopes: Excerpt[][] = [[]];
    return entries.flatMap((entry): Rule[] => {
      const own = entry.Condition().map((name) => this.excerpt(name));
      const conditions = own.length > 0 ? scopes.at(-1)!.concat(own) : scopes.at(-1)!;
      if (entry.Scope_Open()) scopes.push(conditions);
      if (entry.Scope_Close()) scopes.pop();
      const rule = entry.scanRule();
      if (!rule) return [];
      const [pattern, action] = [rule.pattern(), rule.Action()];
      const { start, end } = this.span(entry);
      return [
        {
          start: own.length > 0 ? start - 1 : start,
          end,
          conditions,
          pattern: pattern ? this.pattern(pattern) : undefined,
          action: action ? this.excerpt(action) : undefined,
        },
      ];
    });
  }

  private pattern(pattern: parsed.PatternContext): RulePattern {
    const { start } = this.lexeme(pattern.Pattern_Start());
    if (this.faults.spoils({ start, end: start })) {
      const span = { start, end: start };
      return {
        ...span,
        atLineStart: false,
        head: { kind: "text", ...span, characters: [] },
        atLineEnd: false,
      };
    }
    const [head, tail] = pattern.choice().map((choice) => this.choice(choice));
    const anchors = { atLineStart: pattern.Line_Start() !== null, atLineEnd: pattern.Line_End() !== null };
    return { ...this.span(pattern), ...anchors, head: head!, tail };
  }

  private choice(choice: parsed.ChoiceContext): Pattern {
    const joined = (kind: "choice" | "sequence", context: ParserRuleContext, items: Pattern[]): Pattern =>
      items.length === 1 ? items[0]! : { kind, ...this.span(context), items };
    const sequences = choice.sequence().map((sequence) =>
      joined(
        "sequence",
        sequence,
        sequence.repetition().map((it) => this.repetition(it)),
      ),
    );
    return joined("choice", choice, sequences);
  }

  private repetition(repetition: parsed.RepetitionContext): Pattern {
    const { start } = this.span(repetition);
    return repetition.Repeat().reduce((item: Pattern, node): Pattern => {
      const count = this.lexeme(node);
      return { kind: "repeat", start, end: count.end, item, ...this.literals.count(count) };
    }, this.element(repetition.element()));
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
        const [left, ...others] = element.Class().map((node) => this.literals.class(this.lexeme(node)));
        return element.Class_Operator().reduce((result: Pattern, operator, index): Pattern => {
          const right = others[index]!;
          const kind = this.lexeme(operator).text === "{-}" ? "difference" : "choice";
          return { kind, start: span.start, end: right.end, items: [result, right] };
        }, left!);
      }
      case "Open":
        return this.group(first.text, element.choice()!, span);
      default:
        return this.literals.characters(first);
    }
  }

  /** `opener` is `(`, or has flags as in `(?i-s:`. */
  private group(opener: string, choice: parsed.ChoiceContext, span: Span): Pattern {
    const [on, off = ""] = opener.split("-");
    const flag = (letter: string): boolean | undefined =>
      off.includes(letter) ? false : on!.includes(letter) || undefined;
    const outer = this.dotTakesAll;
    this.dotTakesAll = flag("s") ?? outer;
    const item = this.choice(choice);
    this.dotTakesAll = outer;
    const isIgnored = flag("i");
    return isIgnored === undefined ? item : { kind: "case", ...span, item, isIgnored };
  }

  private lexeme({ symbol }: TerminalNode): Lexeme {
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
