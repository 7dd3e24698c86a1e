import type { Lexicon, Statement } from "@lexgen/lexicon";
import type { PlanAction, PlanStatement } from "./plan";

export function planActions({ actions, modes, source }: Lexicon): PlanAction[] {
  let codeCount = 0;
  const planStatement = (statement: Statement): PlanStatement[] => {
    switch (statement.kind) {
      case "return":
      case "popMode":
        return [{ op: statement.kind }];
      case "setMode":
      case "pushMode":
        return [{ op: statement.kind, mode: modes[statement.mode]!.name, modeNumber: statement.mode }];
      case "typescript": {
        const { line } = source.positionOf(statement.span.start);
        return [{ op: "code", number: ++codeCount, line, text: statement.code.text }];
      }
      default:
        return [];
    }
  };
  return actions.map(({ index, span, kinds, isOthers, statements, body }) => {
    const reached = statements.findIndex(({ kind }) => kind === "return") + 1 || statements.length;
    return {
      number: index + 1,
      line: source.positionOf(span.start).line,
      kinds,
      isOthers,
      statements: statements.slice(0, reached).flatMap(planStatement),
      ada: body,
    };
  });
}
