import type { TemplateData } from "@lexgen/codegen";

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

const WITH_MODES: Service[] = [
  { name: "CUR_MODE", result: "Scanner_Mode", value: "Self.Mode" },
  { name: "SET_MODE", parameter: "Scanner_Mode" },
  { name: "PUSH_MODE", parameter: "Scanner_Mode" },
  { name: "POP_MODE" },
];

const WITH_SHAPING: Service[] = [
  { name: "SET_KIND", parameter: "Token_Kind" },
  { name: "KEEP_TEXT" },
  { name: "SHORTEN_TO", parameter: "Natural" },
  { name: "INSERT_TOKEN", parameter: "Token_Kind" },
];

export function servicesFor({ hasModes, shaping }: TemplateData): Service[] {
  return [...ALWAYS, ...(hasModes ? WITH_MODES : []), ...(shaping ? WITH_SHAPING : [])].map((service) => ({
    parameter: undefined,
    result: undefined,
    ...service,
  }));
}
