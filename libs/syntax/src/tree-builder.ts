import type { Heading } from "@lexgen/model";
import { type CodeBlock, type CopiedAda, type Lexeme, runsOf, type Span, spanOf } from "@lexgen/source";
import type { ParserRuleContext, TerminalNode } from "antlr4ng";
import type * as Parsed from "./generated/LexiconParser";
import type { Action, Alternative, Argument, Definition, Expression, Specification, Statement } from "./tree";

export const ATOM_KINDS: Readonly<Record<string, Extract<Expression, { text: string }>["kind"]>> = {
  Character_Literal: "character",
  String_Literal: "string",
  Regex_Literal: "regex",
  Code_Point: "codePoint",
  All_Word: "all",
};

const BRACKET_KINDS = { Left_Paren: "group", Left_Bracket: "optional", Left_Brace: "repeated" } as const;

/** Turns ANTLR's parse tree into plain data. */
export class TreeBuilder {
  constructor(
    private readonly text: string,
    private readonly lexemes: readonly Lexeme[],
    private readonly spoiled: ReadonlySet<ParserRuleContext>,
  ) {}

  specification(root: Parsed.SpecificationContext): Specification {
    // Despite their types, the sections are null when an error ended the parse before them.
    const patterns = root.patternSection() as Parsed.PatternSectionContext | null;
    const actions = root.actionSection() as Parsed.ActionSectionContext | null;
    const isWhole = (context: ParserRuleContext): boolean => !this.spoiled.has(context);
    const endName = root.unitName();
    return {
      heading: isWhole(root.heading()) ? this.heading(root.heading()) : undefined,
      pragmas: (patterns?.pragma() ?? []).filter(isWhole).map((pragma) => ({
        name: this.lexeme(pragma.Name()),
        arguments: pragma.argument().map((argument) => this.argument(argument)),
        close: this.lexeme(pragma.Right_Paren() ?? pragma.Name()),
      })),
      definitions: (patterns?.definition() ?? []).map((definition) => this.definition(definition)),
      hasLostPragmas: !(patterns?.pragma() ?? []).every(isWhole),
      hasActionsWord: actions !== null,
      actions: (actions?.action() ?? []).filter(isWhole).map((action) => this.action(action)),
      endName: endName && isWhole(root) ? this.parts(endName) : undefined,
    };
  }

  private heading(context: Parsed.HeadingContext): Heading {
    const keyword = context.Lexicon_Word().symbol.tokenIndex;
    const formals = context.formalPart();
    const separate = context.separateClause();
    const packaging = (formals ?? separate)?.start!.tokenIndex ?? keyword;
    const blocks = context.Code().map((node) => this.code(this.lexeme(node)));
    const ancestors = this.parts(context.unitName());
    const name = ancestors.pop()!;
    return {
      name,
      ancestors,
      context: this.copy(0, packaging),
      moduleCode: blocks.filter((block) => block.start < name.start),
      formalPart: formals ? this.copy(packaging, keyword, this.first(formals).start) : undefined,
      parent: separate ? this.parts(separate.unitName()) : undefined,
      declarations: this.copy(context.Is_Word().symbol.tokenIndex + 1, context.stop!.tokenIndex + 1),
      stateCode: blocks.filter((block) => block.start > name.start),
    };
  }

  private parts(context: Parsed.UnitNameContext): Lexeme[] {
    return context.Name().map((node) => this.lexeme(node));
  }

  private argument(context: Parsed.ArgumentContext): Argument {
    const [value, associated] = context.operand().map((operand) => this.atomsOrRange(operand));
    const association = associated && { arrow: this.lexeme(context.Arrow()!), value: associated };
    return { ...this.span(context), value: value!, association };
  }

  private definition(context: Parsed.DefinitionContext): Definition {
    const name = this.first(context);
    return { name, alternatives: this.spoiled.has(context) ? [] : this.alternatives(context.expression()) };
  }

  private alternatives(context: Parsed.ExpressionContext): Alternative[] {
    return context.alternative().map((alternative) => ({
      ...this.span(alternative),
      caret: alternative.Caret() ? this.first(alternative) : undefined,
      parts: alternative.difference().map((difference) => this.difference(difference)),
      sharps: alternative.Sharp().map((node) => this.lexeme(node)),
    }));
  }

  private difference(context: Parsed.DifferenceContext): Expression {
    const operands = context.sequence().map((sequence) => {
      const items = sequence.element().map((element) => this.element(element));
      return this.joined("sequence", items);
    });
    return this.joined("difference", operands);
  }

  private joined(kind: "sequence" | "difference", items: Expression[]): Expression {
    return items.length === 1 ? items[0]! : { kind, items, ...spanOf(items) };
  }

  private element(context: Parsed.ElementContext): Expression {
    const inner = context.element();
    if (inner) return { kind: "upTo", item: this.element(inner), ...this.span(context) };
    const item = this.primary(context.primary()!);
    const counts = context.count().map((count) => {
      const bounds = count.Number().map((node) => this.lexeme(node));
      return { min: bounds[0]!, max: bounds.at(-1)!, ...this.span(count) };
    });
    return counts.length === 0 ? item : { kind: "counted", item, counts, ...this.span(context) };
  }

  private primary(context: Parsed.PrimaryContext): Expression {
    const inner = context.expression();
    if (inner) {
      const kind = BRACKET_KINDS[this.first(context).kind as keyof typeof BRACKET_KINDS];
      return { kind, alternatives: this.alternatives(inner), ...this.span(context) };
    }
    return this.atomsOrRange(context);
  }

  private atomsOrRange(context: Parsed.PrimaryContext | Parsed.OperandContext): Expression {
    const atoms = context.atom().map((atom) => this.atom(atom));
    if (!context.Double_Dot()) return this.joined("sequence", atoms);
    return { kind: "range", first: atoms[0]!, last: atoms[1]!, ...this.span(context) };
  }

  private atom(context: Parsed.AtomContext): Expression {
    const first = this.first(context);
    const { start, end } = this.span(context);
    if (first.kind !== "Name") return { kind: ATOM_KINDS[first.kind]!, text: first.text, start, end };
    const name = this.lexemes[context.stop!.tokenIndex]!;
    return name === first
      ? { kind: "reference", name, start, end }
      : { kind: "qualified", prefix: first, name, start, end };
  }

  private action(context: Parsed.ActionContext): Action {
    const modes = context.modeList();
    const statements: Statement[] = [
      ...context.Code().map((node) => ({ language: "typescript" as const, ...this.code(this.lexeme(node)) })),
      ...this.adaStatements(context).map((statement) => ({ language: "ada" as const, ...statement })),
    ];
    return {
      ...this.span(context),
      choices: context.choice().map((choice) => this.first(choice)),
      modes: modes
        ? this.lexemes
            .slice(modes.start!.tokenIndex + 1, modes.stop!.tokenIndex + 1)
            .filter(({ kind }) => kind !== "Bar")
        : undefined,
      statements: statements.sort((a, b) => a.start - b.start),
      body: this.copy(context.Arrow().symbol.tokenIndex + 1, context.stop!.tokenIndex + 1),
    };
  }

  /** A label belongs to the statement after it. Since Ada 2012 there need be none. */
  private adaStatements(context: Parsed.ActionContext): CopiedAda[] {
    const parts = [...context.label(), ...context.statement()].sort(
      (a, b) => a.start!.tokenIndex - b.start!.tokenIndex,
    );
    const isLabelled = ({ start }: ParserRuleContext): boolean =>
      this.lexemes[start!.tokenIndex - 1]!.kind === "Right_Label";
    return runsOf(parts, isLabelled).map((run) => {
      const [first, last] = [run[0]!.start!.tokenIndex, run.at(-1)!.stop!.tokenIndex];
      return this.copy(first, last + 1, this.lexemes[first]!.start, this.lexemes[last]!.end);
    });
  }

  /** By default with the comments around the words. `%{ %}` blocks become blanks, so that every offset holds. */
  private copy(
    firstWord: number,
    pastWords: number,
    start = this.lexemes[firstWord - 1]?.end ?? 0,
    end = this.lexemes[pastWords]?.start ?? this.text.length,
  ): CopiedAda {
    const words: Lexeme[] = [];
    let text = "";
    for (const word of this.lexemes.slice(firstWord, pastWords)) {
      if (word.kind !== "Code") words.push(word);
      else text += this.text.slice(start + text.length, word.start) + " ".repeat(word.text.length);
    }
    return { start, end, words, text: text + this.text.slice(start + text.length, end) };
  }

  private code({ start, end, text }: Lexeme): CodeBlock {
    return { start, end, text: text.slice(2, -2) };
  }

  private lexeme(node: TerminalNode): Lexeme {
    return this.lexemes[node.symbol.tokenIndex]!;
  }

  private first(context: ParserRuleContext): Lexeme {
    return this.lexemes[context.start!.tokenIndex]!;
  }

  private span(context: ParserRuleContext): Span {
    return { start: this.first(context).start, end: this.lexemes[context.stop!.tokenIndex]!.end };
  }
}
