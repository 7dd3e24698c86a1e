// Nothing here may import the committed scanner: the bootstrap has to work when that is gone.
export * from "./compare-lexers";
export * from "./stages";
