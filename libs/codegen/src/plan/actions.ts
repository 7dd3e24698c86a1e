import { holdsAda, type Lexicon, reachedStatements, type Statement } from "@lexgen/model";
import { type CodeBlock, type SourceText, textStartOf } from "@lexgen/source";
import type { PlanAction, PlanCode, PlanStatement } from "./plan";

export function planActions(
  { actions, modes, source }: Lexicon,
  allKinds: readonly string[],
  plansAda = false,
): PlanAction[] {
  let codeCount = 0;
  const planStatement = (statement: Statement): PlanStatement[] => {
    switch (statement.kind) {
      case "return":
      case "popMode":
      case "keepText":
        return [{ op: statement.kind }];
      case "setMode":
      case "pushMode":
        return [{ op: statement.kind, mode: modes[statement.mode]!.name, modeNumber: statement.mode }];
      case "setKind":
      case "insertToken":
        return [{ op: statement.kind, kind: statement.name, kindNumber: allKinds.indexOf(statement.name) }];
      case "shortenTo":
        return [{ op: statement.kind, length: statement.length }];
      case "typescript":
        return [{ op: "code", number: ++codeCount, ...planCode(statement.code, source) }];
      // The plan gives these only as written, in the action's `ada`.
      case "null":
      case "assignNext":
      case "ada":
        return [];
    }
  };
  return actions.map((action) => {
    const { index, span, kinds, choices = kinds, isOthers, body } = action;
    return {
      number: index + 1,
      line: source.positionOf(span.start).line,
      kinds,
      choices,
      isOthers,
      statements:
        plansAda && holdsAda(action)
          ? [{ op: "ada", action: index + 1 }]
          : reachedStatements(action).flatMap(planStatement),
      ada: body,
    };
  });
}

export function planCode(block: CodeBlock, source: SourceText): PlanCode {
  return { line: source.positionOf(block.start).line, offset: textStartOf(block), text: block.text, block };
}
