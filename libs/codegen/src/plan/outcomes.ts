import { type Acceptance, cached, type Dfa, groupedBy } from "@lexgen/automaton";
import { type AflexRule, statementOf } from "@lexgen/model";
import type { PlanAction, PlanHandler, PlanOutcome, PlanSplit, PlanWordTable } from "./plan";

export type PlanDfa = Dfa<Acceptance<PlanOutcome>>;

type Draft = { -readonly [Key in keyof PlanOutcome]: PlanOutcome[Key] };

/** Collects the distinct outcomes of all modes; `finish` numbers them once all is known. */
export class OutcomeTable {
  readonly wordTables: PlanWordTable[] = [];
  private readonly drafts = new Map<string, Draft>();
  private readonly rules: ReadonlyMap<string, AflexRule>;

  constructor(rules: readonly AflexRule[] = []) {
    this.rules = new Map(rules.map((rule) => [rule.name, rule]));
  }

  get(kind: string, action: PlanAction | undefined, split?: PlanSplit): Draft {
    return cached(this.drafts, `${kind} ${action?.number} ${split?.number}`, () => ({
      number: 0,
      handler: 0,
      kind,
      action,
      ...(this.rules.has(kind) && { rule: this.rules.get(kind) }),
      split,
      // What is not in the table is a `return`, or code that may hold one.
      mayYield: action?.statements.some(({ op }) => statementOf(op)?.yields ?? true) ?? false,
      mayHoldLineEnd: kind === "END_OF_LINE",
      isIgnored: false,
    }));
  }

  /** The outcome that stands in for those of a table. Modes with equal tables share one. */
  lookUp(table: Omit<PlanWordTable, "number">): Draft {
    const nameOf = ({ kind, action }: PlanOutcome): string => `${kind} ${action?.number}`;
    const { words, foldsCase, otherwise } = table;
    const key = JSON.stringify([
      foldsCase,
      nameOf(otherwise),
      words.map(({ text, outcome }) => [text, nameOf(outcome)]),
    ]);
    return cached(this.drafts, key, () => {
      const wordTable = { number: this.wordTables.length + 1, ...table };
      this.wordTables.push(wordTable);
      const facts = { mayYield: false, mayHoldLineEnd: false, isIgnored: false };
      return { number: 0, handler: 0, kind: otherwise.kind, wordTable, ...facts };
    });
  }

  finish(): { outcomes: PlanOutcome[]; handlers: PlanHandler[] } {
    const drafts = [...this.drafts.values()].sort((a, b) => Number(b.mayYield) - Number(a.mayYield));
    const groups = groupedBy(drafts, ({ kind, split, wordTable, mayHoldLineEnd, action }) =>
      JSON.stringify([
        specialKind(kind),
        split?.number,
        wordTable?.number,
        mayHoldLineEnd,
        action?.statements ?? [],
      ]),
    );

    const outcomes: PlanOutcome[] = [];
    const handlers = groups.map((members, index): PlanHandler => {
      const first = outcomes.length;
      const { kind, split, wordTable, mayHoldLineEnd, mayYield, action } = members[0]!;
      const statements = action?.statements ?? [];
      const isIdle = !wordTable && !specialKind(kind) && !split && !mayHoldLineEnd && statements.length === 0;
      for (const member of members) {
        const isIgnored = isIdle && !member.rule;
        outcomes.push(Object.assign(member, { number: outcomes.length, handler: index + 1, isIgnored }));
      }
      return {
        number: index + 1,
        first,
        last: outcomes.length - 1,
        outcomes: members,
        actions: [...new Set(members.flatMap((member) => member.action ?? []))].sort(
          (a, b) => a.number - b.number,
        ),
        split,
        wordTable,
        mayHoldLineEnd,
        isLineEnd: kind === "END_OF_LINE",
        isEndOfInput: kind === "END_OF_INPUT",
        statements,
        mayYield,
        returns: statements.at(-1)?.op === "return",
      };
    });
    return { outcomes, handlers };
  }
}

/** The kinds that need a handler of their own; empty for any other. */
function specialKind(kind: string): string {
  return kind === "END_OF_INPUT" || kind === "END_OF_LINE" ? kind : "";
}
