export { analyze } from "./analyze";
