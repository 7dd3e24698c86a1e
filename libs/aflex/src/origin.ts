// What the shared stages need to know of a `.l` file.
import { groupedBy } from "@lexgen/automaton";
import type { AflexFile, AflexSettings, Origin, Wording } from "@lexgen/model";
import { listed, type Problems } from "@lexgen/source";
import { DEFAULT_RULE } from "./rule-table";

const WORDING: Wording = {
  whole: "file",
  mode: "start condition",
  token: "rule",
  pattern: "rule or definition",
  lookAheadSign: "/",
  lookAheadHeading: "Trailing context",
  isFirst: "it comes first",
  sampleCount: "x{1,80}",
};

const CONVERT = "`lexgen convert` turns it into a lexicon, for any target";

/** More lines than this get another note, so that no message is cut short. */
const MOST_LINES = 40;

export function originOf(file: AflexFile, { encoding }: AflexSettings): Origin {
  const isFlex = file.dialect === "flex";
  return {
    wording: WORDING,
    subjectOf: () => "this rule",
    bytes: encoding === "latin-1" ? encoding : "utf-8",
    defaultToken: DEFAULT_RULE,
    ownCode: {
      description: isFlex ? "a flex file" : "an aflex file",
      noteUnfollowed: (problems) => noteUnfollowed(file, problems),
    },
    refusalBy(target) {
      if (isFlex) return ["this is a flex file, with C for its code", CONVERT];
      const help = `\`lexgen aflex\` writes the scanner that aflex would; ${CONVERT}`;
      return target === "aflex"
        ? undefined
        : [`the ${target} target takes a lexicon, and this is an aflex file`, help];
    },
    // Only there, since files that have worked for years are full of them.
    warnInCheck(problems) {
      for (const name of file.unusedDefinitions) {
        const help = `write \`{${name.text}}\` in a rule, or remove it`;
        problems.warning("unused-pattern", name, `the definition ${name.text} is never used`, help);
      }
    },
  };
}

/** Nearly every rule has code, so the like share a note. */
function noteUnfollowed(file: AflexFile, problems: Problems): void {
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
