import type { Problems } from "@lexgen/source";
import type { Lexicon } from "./model";

/** For whatever needs tokens. With the word `actions` and none after it, a library is a valid scanner of 1989. */
export function reportLibrary({ library, heading: { name } }: Lexicon, problems: Problems): void {
  if (!library) return;
  const message = `${name.text} has no actions, so it is a library of patterns, and has no tokens`;
  const help =
    "use it in another lexicon with `pragma Include`, or give it actions; `check`, and `test` with no inputs or options, take it as it is";
  problems[library.hasActionsWord ? "warning" : "error"]("library", name, message, help);
}
