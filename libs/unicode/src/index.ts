export { foldCase, foldCaseAcrossAscii, LOWER, UPPER } from "./case-folding";
export { propertyNames, propertySet, scriptExtensionsSet } from "./properties";
