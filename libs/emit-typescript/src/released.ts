// What the templates need only because some of them may be the user's, from any release.
import type { TemplateData } from "@lexgen/codegen";
import type { Features } from "./features";

export interface ReleasedData {
  /** The first `nearley` has a subclass whose `save` gives a state of its own. */
  readonly mayLackReadTo: boolean;
  /** The first `tokenize` and `chunk-scanner` speak to each other through `offer`. */
  readonly offersChunks: boolean;
  /**
   * The parts that have been written so far; the only data that changes. The user's templates decide which
   * partials are called, and where, so this cannot be known beforehand. Do not add to its uses.
   */
  readonly written: Set<string>;
}

export function releasedData({ options }: TemplateData, features: Features): ReleasedData {
  return {
    mayLackReadTo: !!options.nearley && !features.allow("feedScanner"),
    offersChunks: !features.allow("writesChunks"),
    written: new Set(),
  };
}

export const RELEASED_HELPERS = {
  once: (written: Set<string>, name: string) => written.size < written.add(name).size,
  isWritten: (written: Set<string>, name: string) => written.has(name),
};
