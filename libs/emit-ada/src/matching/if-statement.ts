import type { TemplateData } from "@lexgen/codegen";
import { type Branch, layOut, type Link, needsTable } from "./branches";
import type { Singles } from "./singles";
import { testOf } from "./spelling";

interface Test {
  readonly condition: string;
  readonly comment?: string;
  /** What runs when the condition holds: a template, and its data. */
  readonly template: "steps" | "take-single" | "take-line-feed";
  readonly subject: object;
}

export interface IfStatement {
  readonly tests: readonly (Test & { readonly keyword: "if" | "elsif" })[];
  /** The branch with only the arms that are left for the `else`. */
  readonly rest: Branch;
}

/** A branch as `branch.hbs` spells it, unless it is all one case statement. */
export function ifStatement(branch: Branch, plan: TemplateData): IfStatement | undefined {
  const { chain, rest } = layOut(branch, plan);
  if (chain.length === 0) return undefined;
  return {
    tests: chain.map((link, at) => ({ keyword: at ? "elsif" : "if", ...testFor(link, branch, plan) })),
    rest: { ...branch, arms: rest },
  };
}

function testFor({ arm, singles }: Link, { isWide }: Branch, { unmatched, options }: TemplateData): Test {
  if (arm) {
    const comment = needsTable(arm.test) ? arm.set.description : undefined;
    const condition = testOf(arm.test, isWide, options.portable === true);
    return { condition, comment, template: "steps", subject: arm.body };
  }
  return singles
    ? { condition: standsAlone(singles), template: "take-single", subject: singles }
    : { condition: "Input (P) = ASCII.LF", template: "take-line-feed", subject: unmatched.endOfLine };
}

function standsAlone({ state, followers }: Singles): string {
  return followers.length > 0
    ? `P + 1 < Limit and then (Group_${state} (Input (P)) and not Follows_${state} (Input (P + 1))) /= 0`
    : `Single_${state} (Input (P)) /= No_Match`;
}
