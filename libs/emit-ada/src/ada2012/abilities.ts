import type { PlanHandler, TemplateData } from "@lexgen/codegen";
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

const SHAPING_OPS = new Set(["setKind", "keepText", "shortenTo", "insertToken", "ada"]);

export function isShaped({ statements }: PlanHandler): boolean {
  return statements.some(({ op }) => SHAPING_OPS.has(op));
}

export function abilities(
  data: TemplateData,
  code: AdaCode | undefined,
  overrides: Ada2012Overrides,
): Abilities {
  const uses = (op: string, service: string): boolean =>
    data.handlers.some(({ statements }) => statements.some((it) => it.op === op)) ||
    (code?.services.some(({ name }) => name === service) ?? false);

  const shapes = Boolean(data.shaping ?? code);
  const insertsTokens = uses("insertToken", "INSERT_TOKEN");
  const refusal = { code: "unfit-template", span: data.shaping?.span ?? data.nameSpan };
  if (shapes) overrides.require(data.shaping ? "shaping" : "copiedAda", refusal);
  if (insertsTokens) overrides.require("insertion", refusal);
  return {
    goesBack: overrides.allow("goingBack"),
    shapes,
    keepsText: uses("keepText", "KEEP_TEXT"),
    insertsTokens,
    hasLists: shapes || data.hasModes,
    hasVariables: (code?.variables.length ?? 0) > 0,
    hasValues: code?.hasValues ?? false,
  };
}
