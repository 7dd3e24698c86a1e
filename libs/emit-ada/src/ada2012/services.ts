import type { TemplateData } from "@lexgen/codegen";
import { STATEMENTS } from "@lexgen/model";

/** A subprogram by which copied Ada reaches its scanner. The types are named as the scanner names them. */
export interface Service {
  readonly name: string;
  readonly parameter?: string;
  readonly result?: string;
  readonly value?: string;
}

const ALWAYS: Service[] = [
  { name: "CURRENT_SYMBOL", result: "String", value: "Text (Self, Self.Shape.Item)" },
  { name: "CUR_LINE_NUM", result: "Natural", value: "Natural (Self.Shape.Item.Line)" },
  { name: "CUR_PATTERN", result: "Token_Kind", value: "Self.Shape.Item.Kind" },
];

const CUR_MODE: Service = { name: "CUR_MODE", result: "Scanner_Mode", value: "Self.Mode" };
const PARAMETERS = { none: undefined, mode: "Scanner_Mode", kind: "Token_Kind", length: "Natural" };

export function servicesFor({ hasModes, shaping }: TemplateData): Service[] {
  const statements = STATEMENTS.filter(({ shapes }) => (shapes ? shaping : hasModes)).map(
    ({ name, argument }) => ({ name, parameter: PARAMETERS[argument] }),
  );
  return [...ALWAYS, ...(hasModes ? [CUR_MODE] : []), ...statements];
}
