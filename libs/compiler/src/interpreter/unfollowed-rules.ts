import { groupedBy } from "@lexgen/automaton";
import type { AflexFile } from "@lexgen/model";
import { listed, type Problems } from "@lexgen/source";

/** More lines than this get another note, so that no message is cut short. */
const MOST_LINES = 40;

/** Says what `scan` cannot follow in a `.l` file. Nearly every rule there has code, so the like share a note. */
export function noteUnfollowedRules(file: AflexFile, problems: Problems): void {
  for (const alike of groupedBy(file.unfollowed(), ({ message }) => message)) {
    for (let at = 0; at < alike.length; at += MOST_LINES) {
      const [first, ...others] = alike.slice(at, at + MOST_LINES);
      const lines = others.map(({ line }) => String(line));
      const also =
        lines.length > 0 ? `; likewise on line${lines.length > 1 ? "s" : ""} ${listed(lines)}` : "";
      problems.note("not-followed", first!.span, first!.message + also);
    }
  }
}
