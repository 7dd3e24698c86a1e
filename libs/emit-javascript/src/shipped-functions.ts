import type { KnownFunction } from "./known-functions";

/** The build of the package replaces this module. Elsewhere each function is parsed, with the same result. */
export function shippedFunctions(): readonly KnownFunction[] {
  return [];
}
