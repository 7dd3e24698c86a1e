export * from "./outline";
export * from "./parts";
