export { analyze } from "./analyze";
export { pathIn, readFiles } from "./files";
export { kindsOfAlternative } from "./separate-kinds";
export { warnOfLexicon } from "./warnings";
