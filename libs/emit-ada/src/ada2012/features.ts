import type { Emitter, PlanHandler, Reporter, TemplateData } from "@lexgen/codegen";
import { listed } from "@lexgen/source";
import type { AdaCode } from "./ada-code";

/** What a scanner can do beyond finding its next token. */
export interface Features {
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

export function features(
  data: TemplateData,
  code: AdaCode | undefined,
  templates: Emitter["templates"],
  report: Reporter,
): Features {
  /** The user's own templates that never read a member of the data, and so cannot do their part of it. */
  const unaware = (member: string, names: string[]): string[] =>
    names.filter((name) => typeof templates[name] === "string" && !templates[name].includes(member));
  const uses = (op: string, service: string): boolean =>
    data.handlers.some(({ statements }) => statements.some((it) => it.op === op)) ||
    (code?.services.some(({ name }) => name === service) ?? false);

  const shapes = Boolean(data.shaping ?? code);
  const insertsTokens = uses("insertToken", "INSERT_TOKEN");
  const needed = ["specification", "body", "input", "handler", ...(data.hasModes ? ["modes"] : [])];
  const behind = unaware("goesBack", needed);
  const unfit = [...behind, ...(insertsTokens ? unaware("insertsTokens", ["next"]) : [])];
  if (shapes && unfit.length > 0) {
    report.error(
      "unfit-template",
      data.shaping?.span ?? data.nameSpan,
      `your own ${listed(unfit)} cannot ${data.shaping ? "shape tokens" : "run Ada in actions"}`,
      "make your changes again in a copy of the built-in template",
    );
  }
  return {
    goesBack: behind.length === 0,
    shapes,
    keepsText: uses("keepText", "KEEP_TEXT"),
    insertsTokens,
    hasLists: shapes || data.hasModes,
    hasVariables: (code?.variables.length ?? 0) > 0,
    hasValues: code?.hasValues ?? false,
  };
}
