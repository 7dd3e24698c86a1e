import type { PlanHandler, TemplateData } from "@lexgen/codegen";
import { type StatementForm, statementOf } from "@lexgen/model";
import type { AdaCode } from "./ada-code";
import type { Ada2012Overrides } from "./features";

/** What a scanner can do beyond finding its next token. */
export interface Abilities {
  /** Whether it has Save, Restore and the like. */
  readonly goesBack: boolean;
  /** Whether some actions work on a token in the scanner, as shaping and copied Ada do. */
  readonly shapes: boolean;
  readonly keepsText: boolean;
  readonly insertsTokens: boolean;
  /** Whether a state has parts that vary in length. */
  readonly hasLists: boolean;
  readonly hasVariables: boolean;
  readonly hasValues: boolean;
}

export function isShaped({ statements }: PlanHandler): boolean {
  return statements.some(({ op }) => op === "ada" || statementOf(op)?.shapes);
}

/** Whether some action holds this statement, or its Ada calls it. */
export function uses(op: StatementForm["op"], data: TemplateData, code: AdaCode | undefined): boolean {
  return (
    data.handlers.some(({ statements }) => statements.some((it) => it.op === op)) ||
    (code?.services.some(({ name }) => name === statementOf(op)!.name) ?? false)
  );
}

export function abilities(
  data: TemplateData,
  code: AdaCode | undefined,
  overrides: Ada2012Overrides,
): Abilities {
  const shapes = Boolean(data.shaping ?? code);
  const insertsTokens = uses("insertToken", data, code);
  const refusal = { code: "unfit-template", span: data.shaping?.span ?? data.nameSpan };
  if (shapes) overrides.require(data.shaping ? "shaping" : "copiedAda", refusal);
  if (insertsTokens) overrides.require("insertion", refusal);
  if (data.tokenParts) overrides.require("parts", { ...refusal, span: data.tokenParts.span });
  return {
    goesBack: overrides.allow("goingBack"),
    shapes,
    keepsText: uses("keepText", data, code),
    insertsTokens,
    hasLists: shapes || data.hasModes,
    hasVariables: (code?.variables.length ?? 0) > 0,
    hasValues: code?.hasValues ?? false,
  };
}
