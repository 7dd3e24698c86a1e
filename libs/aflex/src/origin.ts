// What the shared stages need to know of a `.l` file.
import { groupedBy } from "@lexgen/automaton";
import type { AflexFile, AflexSettings, Origin, Wording } from "@lexgen/model";
import { listed, type Problems, type SourceText } from "@lexgen/source";
import type { Conducts } from "./actions/conducts";
import { describeDoubt, type Doubt } from "./actions/doubts";
import type { OutsideDoubt } from "./actions/outside";
import type { OwnCode } from "./own-code";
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

export function originOf(
  file: AflexFile,
  code: OwnCode,
  source: SourceText,
  conducts: Conducts,
  { encoding }: AflexSettings,
): Origin {
  const isFlex = file.dialect === "flex";
  return {
    wording: WORDING,
    subjectOf: () => "this rule",
    bytes: encoding === "latin-1" ? encoding : "utf-8",
    defaultToken: DEFAULT_RULE,
    ownCode: {
      description: isFlex ? "a flex file" : "an aflex file",
      declarations: () => code.declarations(),
      of: (action) => code.of(action),
      surroundings: () => code.surroundings(),
      noteUnfollowed: (problems) => noteUnfollowed(conducts, source, problems),
      maySteer: () => unfollowedIn(conducts).length > 0,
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

function unfollowedIn(conducts: Conducts): (OutsideDoubt & { readonly start: number })[] {
  const ofRules = [...conducts.modes.keys()].flatMap((rule) => {
    const { cut, doubts } = conducts.of(rule);
    const isCutLost = cut && cut.length === undefined;
    const all: readonly Doubt[] = isCutLost ? [...doubts, { kind: "computedCut", site: cut.site }] : doubts;
    // scan names a token after its rule, whatever it returns.
    return all
      .filter(({ kind }) => kind !== "computedKind")
      .map((doubt) => ({ subject: "this rule", doubt, start: rule.start }));
  });
  return [...ofRules, ...conducts.outside().map((it) => ({ ...it, start: it.doubt.site.start }))];
}

/** Nearly every rule has code, so the like share a note. */
function noteUnfollowed(conducts: Conducts, source: SourceText, problems: Problems): void {
  const messageOf = ({ subject, doubt }: OutsideDoubt): string =>
    `${subject} ${describeDoubt(doubt, "scan")}`;
  for (const alike of groupedBy(unfollowedIn(conducts), messageOf))
    while (alike.length > 0) {
      const [first, ...others] = alike.splice(0, MOST_LINES);
      const lines = others.map(({ start }) => String(source.positionOf(start).line));
      const also =
        lines.length > 0 ? `; likewise on line${lines.length > 1 ? "s" : ""} ${listed(lines)}` : "";
      problems.note("not-followed", first!.doubt.site, messageOf(first!) + also);
    }
}
