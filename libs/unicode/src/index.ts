export { foldCase, foldCaseAcrossAscii } from "./case-folding";
export { propertyNames, propertySet, scriptExtensionsSet } from "./properties";
