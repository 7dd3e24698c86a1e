export { compareMatches } from "./diff/compare-matches";
export type { Comparison, Difference } from "./diff/comparison";
export { diff, type DiffOptions } from "./diff/diff";
export { formatComparison } from "./diff/diff-text";
export type { Labelling, Mismatch } from "./diff/first-matches";
export { type PragmaTally, runPragmas, testedTexts } from "./pragmas/run-pragmas";
export { SAMPLE_DEFAULTS, type SampleOptions, Samples } from "./samples/samples";
export { interpreted, type Scan, type ScannedToken, type Scanner } from "./scanning";
