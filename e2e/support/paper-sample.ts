// The paper's sample program, with the input and the 29 tokens of its Appendix D.
import { read, scratch } from "./machine";

export const APPENDIX_D_LINES = [
  ["+", "-", "*", "/"],
  ["123", "45.67", "89E10"],
  ["ABC", "ijk", "XYZ"],
  [],
  [],
  [],
  ["ABC", "+", "(", "123", "-", "xyz", ")", "*", "0.456"],
  ["123.456E78", "/", "-", "123.456E-78"],
  ["1.0", "-", "sin", "(", "theta", ")"],
];

const TITLES = [
  [/^\d/, "Number"],
  [/^\w/, "Identifier"],
  [/\(/, "Left Parenthesis"],
  [/\)/, "Right Parenthesis"],
  [/./, "Operator"],
];

/** What the program prints for a token. */
export const sampleRow = (text, line) =>
  `${text.padEnd(12)}${String(line).padStart(12)} ${TITLES.find(([shape]) => shape.test(text))[1]}\n`;

export const APPENDIX_D_INPUT = APPENDIX_D_LINES.map(
  (tokens) => `${tokens.join(" ").replace("- 123.", "-123.")}  -- a comment\n`,
).join("");

export const APPENDIX_D_OUTPUT = APPENDIX_D_LINES.flatMap((tokens, index) =>
  tokens.map((text) => sampleRow(text, index + 1)),
).join("");

export const SAMPLE_MAIN = "sample_test_program.adb";

/** A folder with the program, and the given source of its scanner. */
export function sampleFolder(scanner) {
  return scratch({
    "sample_test_program-sample_token_stream.adb": scanner,
    [SAMPLE_MAIN]: read("examples/expression", SAMPLE_MAIN),
  });
}
