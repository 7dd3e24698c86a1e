// The names of generated units and their files, and what it takes to be a child unit.
import type { Reporter, TemplateData } from "@lexgen/codegen";
import { keyOf } from "@lexgen/source";
import { RESERVED_LATER, STANDARD_NAMES, TAKEN_BY_LIBRARY } from "./ada-words";
import { checkIdentifier } from "./identifiers";

/** What generated code reaches through package Standard, and an ancestor may declare anew. */
export const HIDEABLE = new Set([...STANDARD_NAMES, "ADA", "SYSTEM", "INTERFACES", "GNAT"]);

/** The full name of a unit beside the lexicon's own; without `last`, the lexicon's. */
export function fullName({ ancestors, name }: TemplateData, last = name): string {
  return [...ancestors.map((it) => it.name), last].join(".");
}

/** GNAT's name for a unit's files. It keeps a-, g-, i- and s- for its own library. */
export function fileStem(unitName: string): string {
  return unitName
    .toLowerCase()
    .replaceAll(".", "-")
    .replace(/^([agis])-/, "$1~");
}

/** Checks every part of the lexicon's name. The ancestors are the user's units, so none can be renamed. */
export function checkUnitName(
  data: TemplateData,
  report: Reporter,
  ifReservedLater: "error" | "warning",
): void {
  const parts = [...data.ancestors, { name: data.name, span: data.nameSpan }];
  for (const part of parts) checkIdentifier(part, report);
  const [root] = data.ancestors;
  if (!root) return;
  for (const { name, span } of data.ancestors.filter((it) => RESERVED_LATER.has(keyOf(it.name))))
    report[ifReservedLater]("reserved-name", span, `${name} is a reserved word after Ada 83`);
  if (HIDEABLE.has(keyOf(root.name))) {
    const message = `${root.name} is predefined, and cannot have a child unit of yours`;
    report.error("reserved-name", root.span, message, "make the lexicon a child of a package of your own");
  }
  for (const { name, span } of parts.slice(1).filter((it) => keyOf(it.name) === "STANDARD")) {
    const message = `a child unit called ${name} would hide Ada's package Standard from the scanner`;
    report.error("reserved-name", span, message, `choose another name, such as ${name}_Lexer`);
  }
}

/** The last part of the name of a package whose specification lexgen writes. */
export function libraryUnitName(data: TemplateData, report: Reporter, isTaken = false): string {
  const { name, nameSpan, ancestors } = data;
  const isPredefined = ancestors.length === 0 && TAKEN_BY_LIBRARY.has(keyOf(name));
  if (!isTaken && !isPredefined && !RESERVED_LATER.has(keyOf(name))) return name;
  const renamed = `${name}_Lexicon`;
  const message = `the package is called ${fullName(data, renamed)}, as the name ${name} is taken`;
  report.note("renamed", nameSpan, message);
  return renamed;
}

const LEFT_ALONE = [
  /--.*/,
  /"[^"\n]*"/,
  /(?<![\w)])'.'/,
  /^(?:private )?with [\w.]+;/,
  // The convention Ada is not the package.
  /\b(?:(?:Import|Export|Convention) ?\(|Convention => )\w+/,
  // The literals of an enumeration, which may be called String.
  /\btype \w+ is\s*\([^)]*\)/,
];
/** Captures a name that is no selector or attribute. */
const DIRECT_NAME = new RegExp(
  [...LEFT_ALONE, /(?<![\w']|[\w)]\.)([A-Za-z]\w*)/].map(({ source }) => source).join("|"),
  "gm",
);

/**
 * A child sees all that its ancestors declare, which lexgen does not. So its generated code, in which copied code
 * is still only marked, takes each predefined name from `standard`.
 */
export function shieldedFromAncestors(code: string, data: TemplateData, standard: string): string {
  if (data.ancestors.length === 0) return code;
  const parts = fullName(data).split(".").map(keyOf);
  // An ancestor's own literals True and False only overload these.
  const plain = ["STANDARD", "TRUE", "FALSE"].filter((key) => !parts.includes(key));
  return code.replace(DIRECT_NAME, (text, name?: string) =>
    name && HIDEABLE.has(keyOf(name)) && !plain.includes(keyOf(name)) ? `${standard}.${name}` : text,
  );
}
