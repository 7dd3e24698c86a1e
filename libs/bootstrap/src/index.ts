// Nothing here may import the committed scanner: the bootstrap has to work when that is gone.
export { compareLexers, type Disagreement, disagreements } from "./compare-lexers";
export {
  ANTLR,
  BootstrapFailure,
  type Reader,
  runStage,
  runStages,
  type Stage,
  StageFailure,
} from "./stages";
