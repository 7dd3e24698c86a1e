// What Python's tokenize and acorn's parser find in a text, in the terms of the example lexicons.
import { parse, tokTypes } from "acorn";
import { join } from "node:path";
import { jsonLines, output, ROOT } from "../machine";

export const rowsOf = (tokens) => tokens.map(({ kind, line, column, text }) => [kind, line, column, text]);

/** The first row in which two lists differ, as each has it. */
export function firstDifference(found, expected) {
  for (let index = 0; index < Math.max(found.length, expected.length); index++)
    if (!found[index] || !expected[index]?.every((cell, column) => cell === found[index][column]))
      return { found: found[index], expected: expected[index] };
}

/** The rows of each text, or null where tokenize refuses it. */
export function pythonRows(texts) {
  const script = join(ROOT, "e2e/support/examples/python-tokens.py");
  return jsonLines(output("python3", ["-W", "ignore", script], { input: JSON.stringify(texts) }));
}

/** After a last line with no line end, tokenize puts the closing tokens on a line that the text does not have. */
export function withoutClosingPositions(rows, text) {
  if (text.endsWith("\n")) return rows;
  const last = rows.findLastIndex(([kind]) => kind !== "DEDENT" && kind !== "ENDMARKER");
  return rows.map((row, index) => (index > last ? [row[0], 0, 0, row[3]] : row));
}

const ACORN_KINDS = new Map([
  [tokTypes.privateId, "Private_Name"],
  [tokTypes.num, "Number"],
  [tokTypes.string, "String"],
  [tokTypes.regexp, "Regular_Expression"],
  [tokTypes.backQuote, "Backtick"],
  [tokTypes.template, "Template_Text"],
  [tokTypes.invalidTemplate, "Template_Text"],
]);

/** acorn leaves the last three to its parser. */
const RESERVED = new Set([
  ...Object.values(tokTypes).flatMap(({ keyword }) => keyword ?? []),
  ...["await", "enum", "yield"],
]);

/** The rows of a module or a script, or null if it is neither. Being the parser's, they hold no guess. */
export function acornRows(text) {
  for (const sourceType of ["module", "commonjs"]) {
    const rows = [];
    const onToken = ({ type, start, end, loc }) => {
      if (start === end) return;
      const source = text.slice(start, end);
      const [before, , , mark] = rows.at(-1) ?? [];
      const isProperty = before === "Punctuator" && (mark === "." || mark === "?.");
      const word = RESERVED.has(source) && !isProperty ? "Keyword" : "Name";
      const kind = type === tokTypes.name || type.keyword ? word : (ACORN_KINDS.get(type) ?? "Punctuator");
      rows.push([kind, loc.start.line, loc.start.column + 1, source]);
    };
    try {
      parse(text, { ecmaVersion: "latest", sourceType, locations: true, onToken });
      return rows;
    } catch (error) {
      if (error.name !== "SyntaxError") throw error;
    }
  }
  return null;
}
