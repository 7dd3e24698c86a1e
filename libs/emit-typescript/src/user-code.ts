import type { PlanStatement, TemplateData } from "@lexgen/codegen";
import { isFunction, nodesOf, parseBlock } from "./typescript-tree";
import { savedVariables } from "./variables";

/** What action code can read of its token, as plain variables. */
export const TOKEN_FIELDS = ["kind", "text", "line", "column", "start", "end"];

type Code = PlanStatement & { op: "code" };

/** The template data for the lexicon's `%{ %}` blocks. */
export function userCode({
  typescript,
  handlers,
}: TemplateData): { actionsLookAhead: boolean } & Record<string, unknown> {
  const used = new Map(
    handlers.flatMap(({ statements }) => codeIn(statements)).map((code) => [code.number, code]),
  );
  const actionCode = [...used.values()].sort((a, b) => a.number - b.number);
  const visible = [...typescript.stateCode, ...actionCode].map(({ text }) => text).join("\n");
  const allCode = [visible, ...typescript.moduleCode.map(({ text }) => text)].join("\n");
  return {
    hasCode: actionCode.length + typescript.stateCode.length > 0,
    moduleCode: typescript.moduleCode.map(withLayout),
    stateCode: typescript.stateCode.map(withLayout),
    actionCode: actionCode.map((code) => ({ ...withLayout(code), alwaysReturns: alwaysReturns(code.text) })),
    tokenFields: TOKEN_FIELDS.filter((field) => new RegExp(`\\b${field}\\b`).test(visible)),
    readsColumn: /\b(column|endColumn)\b/.test(allCode),
    actionsLookAhead: actionCode.length > 0 && /\.(peek|restore)\(/.test(allCode),
    returnsValues: actionCode.some(({ text }) => returnsValue(text)),
    variables: savedVariables(typescript.moduleCode, typescript.stateCode),
  };
}

export function codeIn(statements: readonly PlanStatement[] = []): Code[] {
  return statements.filter((statement) => statement.op === "code");
}

/** A string may span lines, and then its blanks are part of it. */
function withLayout<Block extends { text: string }>(block: Block): Block & { isLayoutSensitive: boolean } {
  return { ...block, isLayoutSensitive: /`|\\\n/.test(block.text) && block.text.includes("\n") };
}

function alwaysReturns(text: string): boolean {
  return parseBlock(text)?.body.some(({ type }) => type === "ReturnStatement") ?? false;
}

function returnsValue(text: string): boolean {
  const program = parseBlock(text);
  return (
    !program || nodesOf(program, isFunction).some((node) => node.type === "ReturnStatement" && node.argument)
  );
}
