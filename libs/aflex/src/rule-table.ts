import { type Alternative, cached, chars, CharSet, type TokenSpec } from "@lexgen/automaton";
import type { Action, AflexAction, AflexRule, Mode, Statement } from "@lexgen/model";
import type { CopiedAda, Lexeme, Problems, SourceText, Span } from "@lexgen/source";
import type { Conducts } from "./actions/conducts";
import type { CopiedCode } from "./copied-code";
import { mayLeadOn, statementsOf } from "./statements";
import type { Dialect, Excerpt, Rule } from "./tree";

/** The name of the rule that takes what no other does. */
export const DEFAULT_RULE = "Default_Rule";

export const NO_ADA: CopiedAda = { start: 0, end: 0, text: "", words: [] };

interface Entry {
  readonly tokens: readonly TokenSpec[];
  readonly action: Action;
}

export function lexeme(name: Excerpt): Lexeme {
  return { ...name, kind: "Identifier" };
}

/** Makes each rule a token, named by its line, with an action of its own. */
export class RuleTable {
  readonly rules: AflexRule[] = [];
  readonly actions: Action[] = [];
  /** These two are by the tokens' ids. */
  readonly tokens: TokenSpec[] = [];
  readonly names: Lexeme[] = [];
  readonly emptyTokens = new Set<number>();
  private readonly entries = new Map<Rule | typeof DEFAULT_RULE, Entry>();
  private readonly codes = new Map<Excerpt, AflexAction>();

  constructor(
    private readonly source: SourceText,
    private readonly copied: CopiedCode,
    private readonly conducts: Conducts,
    private readonly problems: Problems,
  ) {}

  /** Rules that share an action share the object. */
  codeOf({ effectiveAction }: Rule): AflexAction {
    return cached(this.codes, effectiveAction, () => this.copied.action(effectiveAction));
  }

  /** An `<<EOF>>` rule has no alternative. */
  add(rule: Rule, alternative?: Alternative): void {
    const span = { start: rule.start, end: (rule.pattern ?? rule).end };
    const name = alternative ? `Rule_${this.source.positionOf(span.start).line}` : "END_OF_INPUT";
    const tokens: TokenSpec[] = [];
    if (alternative) {
      this.describe(
        name,
        span,
        this.copied.bytes(this.source.text.slice(span.start, span.end)),
        this.codeOf(rule),
      );
      tokens.push(this.token(name, span, alternative), ...this.emptyToken(name, span, alternative, rule));
    }
    const action = this.action(name, span, statementsOf(rule, this.conducts));
    this.entries.set(rule, { tokens, action });
  }

  addDefault(span: Span, jams: boolean, dialect: Dialect): void {
    const { line } = this.source.positionOf(span.start);
    const text = jams ? "raise AFLEX_SCANNER_JAMMED;" : "ECHO;";
    this.describe(DEFAULT_RULE, span, ".|\\n", { line, span, text, indent: 0, isEmpty: false });
    const tokens = [this.token(DEFAULT_RULE, span, { head: chars(CharSet.all), atLineStart: false })];
    // Where flex's scanner would stop, `scan` shows the character, rather than skip it.
    const statements: Statement[] = jams && dialect === "flex" ? [{ kind: "return", span }] : [];
    this.entries.set(DEFAULT_RULE, { tokens, action: this.action(DEFAULT_RULE, span, statements) });
  }

  /** What a mode holds, given its own rules. */
  select(rules: readonly Rule[], endRule: Rule | undefined): Pick<Mode, "tokens" | "actions"> {
    const entries = [...rules, DEFAULT_RULE, ...(endRule ? [endRule] : [])] as const;
    const chosen = entries.map((rule) => this.entries.get(rule)!);
    return {
      tokens: chosen.flatMap(({ tokens }) => tokens),
      actions: new Map(chosen.map(({ action }) => [action.kinds[0]!, action])),
    };
  }

  /**
   * In `x?/y` the token can be empty. That is a second token, which loses a tie with the first. It is left
   * out where the action changes nothing, as the scanner would find it again for ever.
   */
  private emptyToken(name: string, span: Span, { tail, atLineStart }: Alternative, rule: Rule): TokenSpec[] {
    if (!tail || this.conducts.lengthsOf(rule)[0] > 0) return [];
    if (mayLeadOn(this.conducts.of(rule))) {
      this.emptyTokens.add(this.tokens.length);
      return [this.token(name, span, { head: tail, atLineStart })];
    }
    const help =
      "it would be found again for ever, as the action has no `ENTER`; for one or more of x, write `x+`";
    this.problems.warning(
      "matches-empty",
      span,
      "this rule can match an empty token, and such a match is ignored",
      help,
    );
    return [];
  }

  private describe(name: string, span: Span, pattern: string, action: AflexAction): void {
    const { line } = this.source.positionOf(span.start);
    const isDefault = name === DEFAULT_RULE;
    this.rules.push({ number: this.entries.size + 1, name, line, span, pattern, action, isDefault });
  }

  private token(name: string, span: Span, alternative: Alternative): TokenSpec {
    this.names.push(lexeme({ ...span, text: name }));
    this.tokens.push({ id: this.tokens.length, alternatives: [alternative] });
    return this.tokens.at(-1)!;
  }

  private action(kind: string, span: Span, statements: readonly Statement[]): Action {
    this.actions.push({
      index: this.actions.length,
      span,
      kinds: [kind],
      isOthers: false,
      statements,
      body: NO_ADA,
    });
    return this.actions.at(-1)!;
  }
}
