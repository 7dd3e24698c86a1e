export { type Comparison, diff, type Difference, type DiffOptions } from "./diff/diff";
export { formatComparison } from "./diff/diff-text";
export { type PragmaTally, runPragmas, testedTexts } from "./pragmas/run-pragmas";
