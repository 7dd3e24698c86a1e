export { analyze } from "./analyze";
export { kindsOfAlternative } from "./separate-kinds";
export { warnOfLexicon } from "./warnings";
