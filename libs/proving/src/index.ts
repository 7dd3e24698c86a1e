export { type Comparison, diff, type Difference, type DiffOptions } from "./diff/diff";
export { formatComparison } from "./diff/diff-text";
export { type PragmaTally, runPragmas, testedTexts } from "./pragmas/run-pragmas";
export { SAMPLE_DEFAULTS, type SampleOptions, Samples } from "./samples/samples";
export { interpreted, type Scan, type ScannedToken, type Scanner } from "./scanning";
