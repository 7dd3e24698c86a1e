import { type Alternative, chars, CharSet, nodesOf, type Regex, type TokenSpec } from "@lexgen/automaton";
import { type Action, type AflexAction, type AflexRule, type Mode, type Statement } from "@lexgen/model";
import { type CopiedAda, type Lexeme, type Problems, type SourceText, type Span } from "@lexgen/source";
import type { CopiedCode } from "./copied-code";
import type { Dialect, Excerpt, Rule } from "./tree";

/** The name of the rule that takes what no other does. */
export const DEFAULT_RULE = "Default_Rule";

export const NO_ADA: CopiedAda = { start: 0, end: 0, text: "", words: [] };

/** What a rule does, for a scanner and for the interpreter. */
export interface Deed {
  readonly code: AflexAction;
  readonly statements: readonly Statement[];
  /** Whether the scanner may be in another state after it. */
  readonly mayLeadOn: boolean;
}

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

  constructor(
    private readonly source: SourceText,
    private readonly copied: CopiedCode,
    private readonly problems: Problems,
  ) {}

  /** An `<<EOF>>` rule has no alternative. */
  add(rule: Rule, { code, statements, mayLeadOn }: Deed, alternative?: Alternative): void {
    const span = { start: rule.start, end: (rule.pattern ?? rule).end };
    if (!alternative) {
      this.entries.set(rule, { tokens: [], action: this.action("END_OF_INPUT", span, statements) });
      return;
    }
    const { line } = this.source.positionOf(span.start);
    const name = `Rule_${line}`;
    const pattern = this.copied.bytes(this.source.text.slice(span.start, span.end));
    this.rules.push({
      number: this.entries.size + 1,
      name,
      line,
      span,
      pattern,
      action: code,
      isDefault: false,
    });
    const tokens = [
      this.token(name, span, alternative),
      ...this.emptyToken(name, span, alternative, mayLeadOn),
    ];
    this.entries.set(rule, { tokens, action: this.action(name, span, statements) });
  }

  addDefault(span: Span, jams: boolean, dialect: Dialect): void {
    const place = { line: this.source.positionOf(span.start).line, span };
    const action = {
      ...place,
      text: jams ? "raise AFLEX_SCANNER_JAMMED;" : "ECHO;",
      indent: 0,
      isEmpty: false,
    };
    const name = DEFAULT_RULE;
    this.rules.push({
      number: this.entries.size + 1,
      name,
      ...place,
      pattern: ".|\\n",
      action,
      isDefault: true,
    });
    const tokens = [this.token(name, span, { head: chars(CharSet.all), atLineStart: false })];
    // Where flex's scanner would stop, `scan` shows the character, rather than skip it.
    const statements: Statement[] = jams && dialect === "flex" ? [{ kind: "return", span }] : [];
    this.entries.set(name, { tokens, action: this.action(name, span, statements) });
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
  private emptyToken(
    name: string,
    span: Span,
    { head, tail, atLineStart }: Alternative,
    mayLeadOn: boolean,
  ): TokenSpec[] {
    if (!tail || !matchesEmpty(head)) return [];
    if (mayLeadOn) {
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

function matchesEmpty(regex: Regex): boolean {
  const empty = new Set<Regex>();
  for (const node of nodesOf([regex])) {
    const items: readonly Regex[] = "items" in node ? node.items : [];
    const holds =
      node.kind === "sequence"
        ? items.every((item) => empty.has(item))
        : items.some((item) => empty.has(item));
    if (holds || (node.kind === "repeat" && node.min === 0)) empty.add(node);
  }
  return empty.has(regex);
}
