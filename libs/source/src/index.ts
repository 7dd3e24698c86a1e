export * from "./bytes";
export * from "./display";
export * from "./limits";
export { keyOf, nearestName, suggestion } from "./names";
export { type Finding, type Problem, Problems, type Severity } from "./problems";
export { SourceText } from "./source-text";
export * from "./spans";
export * from "./uses";
