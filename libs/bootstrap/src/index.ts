// Nothing here may import the committed scanner: the bootstrap has to work when that is gone.
export { compareLexers } from "./compare-lexers";
export { BootstrapFailure, runStages, type Stage } from "./stages";
