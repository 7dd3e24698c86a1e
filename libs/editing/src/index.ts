export * from "./highlight";
