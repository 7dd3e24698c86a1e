export { foldCase } from "./case-folding";
export { propertyNames, propertySet } from "./properties";
