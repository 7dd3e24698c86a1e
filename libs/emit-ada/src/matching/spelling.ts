// How the tests of a branch are spelled.
import type { PlanSet, TemplateData } from "@lexgen/codegen";
import { byteLiteral, choicesOf } from "../words/characters";
import { type Branch, layOut, type Link, needsTable } from "./branches";
import type { Bytes } from "./bytes";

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
  if (!singles)
    return { condition: "Input (P) = ASCII.LF", template: "take-line-feed", subject: unmatched.endOfLine };
  const { state, followers } = singles;
  const condition =
    followers.length > 0
      ? `P + 1 < Limit and then (Group_${state} (Input (P)) and not Follows_${state} (Input (P + 1))) /= 0`
      : `Single_${state} (Input (P)) /= No_Match`;
  return { condition, template: "take-single", subject: singles };
}

function symbolLiteral(code: number): string {
  return code >= 0x20 && code < 0x7f ? byteLiteral(code) : `Symbol'Val (${code})`;
}

export function choices({ symbols }: Bytes, isDecoded: boolean): string[] {
  return choicesOf(symbols, isDecoded ? symbolLiteral : byteLiteral, " .. ");
}

/** A condition that the next character is in the set. Ada 95 has no lists after `in`. */
export function testOf(set: PlanSet, isDecoded: boolean, isAda95 = false): string {
  const subject = isDecoded ? "Wide.Class" : "Input (P)";
  if (needsTable(set)) return `${isDecoded ? "Symbol" : "Byte"}_Set_${set.number} (${subject})`;
  // GNAT warns of a range test that cannot fail.
  if (!isDecoded && set.symbols[0]!.last - set.symbols[0]!.first === 0xff) return "True";
  if (!isAda95) return `${subject} in ${choices(set, isDecoded).join(" | ")}`;
  return choices(set, isDecoded)
    .map((choice) => `${subject} ${choice.includes(" .. ") ? "in" : "="} ${choice}`)
    .join(" or else ");
}
