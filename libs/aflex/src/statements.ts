// As much of a `.l` file's actions as `scan` can follow.
import type { Statement } from "@lexgen/model";
import type { Conduct } from "./actions/conduct";
import type { Conducts } from "./actions/conducts";
import type { DoubtKind } from "./actions/doubts";
import type { Rule } from "./tree";

/** These say nothing of where the scanner goes on, or in which mode. */
const OF_THE_RESULT: readonly DoubtKind[] = [
  "conditionalReturn",
  "computedKind",
  "repeatsAtEnd",
  "terminate",
  "stop",
  "foreignStop",
];

export function statementsOf(rule: Rule, conducts: Conducts): Statement[] {
  const { modeChanges, cut, keep, yields } = conducts.of(rule);
  const span = { start: rule.start, end: rule.end };
  return [
    ...modeChanges.map((it): Statement =>
      it.kind === "popMode" ? { kind: it.kind, span } : { kind: it.kind, mode: it.mode, span },
    ),
    ...(cut?.length === undefined ? [] : [{ kind: "shortenTo", length: cut.length, span } as const]),
    ...(keep ? [{ kind: "keepText", span } as const] : []),
    ...(yields ? [{ kind: "return", span } as const] : []),
  ];
}

/** Whether the scanner may be in another state after an action, even if its token was empty. */
export function mayLeadOn({ modeChanges, cut, keep, doubts }: Conduct): boolean {
  return (
    modeChanges.length > 0 || Boolean(cut ?? keep) || doubts.some(({ kind }) => !OF_THE_RESULT.includes(kind))
  );
}
