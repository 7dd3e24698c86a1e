export { type Random, randomFrom } from "@lexgen/source";
