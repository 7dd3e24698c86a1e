import { attempt, type Span } from "@lexgen/source";
import * as antlr from "antlr4ng";
import * as parsed from "../generated/AflexParser";
import type { Character, Pattern, RulePattern } from "../tree";
import type { Cursor } from "./cursor";
import type { PlacedLexeme } from "./expansion";
import { classOf, countOf, textOf, united } from "./literals";
import { reportFailure } from "./pattern-errors";
import { flagOf, isCount } from "./shapes";

const LINE_FEED: Character = { code: 0x0a, isByte: false };
const TOKEN_TYPES = new Map(parsed.AflexParser.symbolicNames.map((name, type) => [name, type]));

function joined(kind: "choice" | "sequence", span: Span, items: Pattern[]): Pattern {
  return items.length === 1 ? items[0]! : { kind, ...span, items };
}

/** Parses one pattern, and turns ANTLR's tree into plain data. A faulty one becomes an empty text. */
export class TreeBuilder {
  /** Whether `(?s:` is in force. */
  private dotTakesAll = false;

  constructor(
    private readonly lexemes: readonly PlacedLexeme[],
    private readonly cursor: Cursor,
    /** As POSIX has it, `ab{2}` is `abab`. */
    private readonly countsRepeatAll: boolean,
  ) {}

  pattern(): RulePattern {
    const { start, end } = this.lexemes[0]!;
    const empty: Pattern = { kind: "text", start, end, characters: [] };
    const pattern = !this.cursor.faults.spoils(empty) && this.parse();
    if (!pattern) return { start, end, atLineStart: false, head: empty, atLineEnd: false };
    const [head, tail] = pattern.choice().map((choice) => this.choice(choice));
    const anchors = { atLineStart: pattern.Line_Start() !== null, atLineEnd: pattern.Line_End() !== null };
    return { ...this.span(pattern), ...anchors, head: head!, tail };
  }

  private parse(): parsed.PatternContext | undefined {
    const tokens = this.lexemes.map(({ kind }) => antlr.CommonToken.fromType(TOKEN_TYPES.get(kind)!));
    const parser = new parsed.AflexParser(new antlr.CommonTokenStream(new antlr.ListTokenSource(tokens)));
    parser.removeErrorListeners();
    parser.errorHandler = new antlr.BailErrorStrategy();
    const pattern = attempt(antlr.ParseCancellationException, () => parser.pattern());
    if (!pattern) reportFailure(this.lexemes.slice(0, parser.inputStream.index + 1), this.cursor.faults);
    return pattern;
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
      case "Dot": {
        const lineFeed = { kind: "range", ...span, first: LINE_FEED, last: LINE_FEED } as const;
        return { kind: "class", ...span, isNegated: true, items: this.dotTakesAll ? [] : [lineFeed] };
      }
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

  private lexeme({ symbol }: antlr.TerminalNode): PlacedLexeme {
    return this.lexemes[symbol.tokenIndex]!;
  }

  private span({ start, stop }: antlr.ParserRuleContext): Span {
    return { start: this.lexemes[start!.tokenIndex]!.start, end: this.lexemes[stop!.tokenIndex]!.end };
  }
}
