export { analyze } from "./analyze";
export { kindsOfAlternative } from "./separate-kinds";
