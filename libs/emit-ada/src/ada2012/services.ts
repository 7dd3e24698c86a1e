import type { TemplateData } from "@lexgen/codegen";
import { STATEMENTS } from "@lexgen/model";

/** A subprogram by which copied Ada reaches its scanner. The types are named as the scanner names them. */
export interface Service {
  readonly name: string;
  readonly parameter?: string;
  readonly result?: string;
  readonly value?: string;
  /** The scanner has names of its own that are like these, so it declares them with a prefix. */
  readonly asksForParts?: boolean;
}

const ALWAYS: Service[] = [
  { name: "CURRENT_SYMBOL", result: "String", value: "Text (Self, Self.Shape.Item)" },
  { name: "CUR_LINE_NUM", result: "Natural", value: "Natural (Self.Shape.Item.Line)" },
  { name: "CUR_PATTERN", result: "Token_Kind", value: "Self.Shape.Item.Kind" },
];

const CUR_MODE: Service = { name: "CUR_MODE", result: "Scanner_Mode", value: "Self.Mode" };
const NUMBERED = "Part_At (Self, Numbering, Value)";

export const PART_SERVICES: readonly Service[] = [
  {
    name: "HAS_PART",
    parameter: "Part_Name",
    result: "Boolean",
    value: "Has_Part (Self, Self.Shape.Item, Value)",
  },
  {
    name: "CURRENT_PART",
    parameter: "Part_Name",
    result: "String",
    value: "Text (Self, Self.Shape.Item, Value)",
  },
  { name: "PART_COUNT", result: "Natural", value: "Count_Parts (Self, Numbering)" },
  { name: "PART_NAME", parameter: "Positive", result: "Part_Name", value: `${NUMBERED}.Name` },
  { name: "PART_TEXT", parameter: "Positive", result: "String", value: `Text (Self, ${NUMBERED})` },
  {
    name: "PART_FIRST",
    parameter: "Positive",
    result: "Positive",
    value: `Positive (${NUMBERED}.Start - Self.Shape.Item.Start + 1)`,
  },
  {
    name: "PART_LAST",
    parameter: "Positive",
    result: "Natural",
    value: `Natural (${NUMBERED}.Stop - Self.Shape.Item.Start)`,
  },
].map((it) => ({ ...it, asksForParts: true }));

const PARAMETERS = { none: undefined, mode: "Scanner_Mode", kind: "Token_Kind", length: "Natural" };

export function servicesFor({ hasModes, shaping, tokenParts }: TemplateData): Service[] {
  const statements = STATEMENTS.filter(({ shapes }) => (shapes ? shaping : hasModes)).map(
    ({ name, argument }) => ({ name, parameter: PARAMETERS[argument] }),
  );
  return [...ALWAYS, ...(hasModes ? [CUR_MODE] : []), ...statements, ...(tokenParts ? PART_SERVICES : [])];
}
