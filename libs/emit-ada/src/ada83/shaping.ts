// What pragma Shape_Tokens asks of the `ada` target. Its statements are copied as calls of procedures.
import { outline } from "@lexgen/ada-code";
import type { Reporter, TemplateData } from "@lexgen/codegen";
import { SHAPING_STATEMENTS } from "@lexgen/model";
import { type CopiedAda, keyOf, type Lexeme } from "@lexgen/source";
import type { ShapingData } from "./data";

const PROCEDURES = [...SHAPING_STATEMENTS].filter((name) => name !== "INSERT_TOKEN");
const NATURAL_LAST = 2 ** 31 - 1;

/** The scanner's own names, which only a lexicon with the pragma has to keep clear of. */
export const SHAPING_WORDS = [
  ...PROCEDURES,
  ...["EMPTY_MATCHES", "EMPTY_MATCH_LIMIT", "LINES_TO_ADD", "MATCHED_PATTERN", "MATCH_NDX"],
  ...["MATCH_STARTS_LINE", "NEVER_ADVANCES", "TEXT_IS_KEPT"],
];

export function shaping(data: TemplateData, report: Reporter): ShapingData {
  if (!data.shaping) return { matchStart: "1", shapes: {} };

  const actions = data.actions.map(({ ada }) => ada);
  const code = [data.ada.declarations, ...actions];
  for (const call of code.flatMap((piece) => callsOf(piece, "INSERT_TOKEN")))
    report.error(
      "no-insert-token",
      call,
      "the ada target cannot insert a token, as your own code makes the tokens",
      "use `-t ada2012`; or yield it with `SHORTEN_TO (0); NEXT := ...; return;` and scan the text again",
    );
  for (const action of actions) warnOfEarlyNext(action, report);
  const isCalled = (name: string): boolean => code.some((piece) => callsOf(piece, name).length > 0);
  return {
    matchStart: "MATCH_NDX",
    shapes: Object.fromEntries(PROCEDURES.map((name) => [name, isCalled(name)])),
  };
}

function callsOf({ words }: CopiedAda, name: string): Lexeme[] {
  return words.filter(
    ({ text }, at) =>
      keyOf(text) === name &&
      !/^(\.|=|\/=|:=|\()$/.test(words[at - 1]?.text ?? "") &&
      /^[(;]$/.test(words[at + 1]?.text ?? ""),
  );
}

/** Other targets make the token at `return`. Here it is made by `NEXT :=`, and what follows comes too late. */
function warnOfEarlyNext(action: CopiedAda, report: Reporter): void {
  const changes = new Set([...callsOf(action, "SET_KIND"), ...callsOf(action, "SHORTEN_TO")]);
  /** How deep in branches the latest assignment stands, while it is on this path. */
  let assignedAt: number | undefined;
  let late: Lexeme | undefined;
  const endPath = (): void => {
    if (late)
      report.warning(
        "shaped-too-late",
        late,
        `NEXT has its value already, so in the ada target the token does not show this ${keyOf(late.text)}`,
        "assign NEXT after it",
      );
    assignedAt = late = undefined;
  };
  const words = outline(action.words).filter(({ isInUnit }) => !isInUnit);
  words.forEach(({ lexeme, key, starts, branchDepth }, at) => {
    if (starts && key === "NEXT" && words[at + 1]?.key === ":=")
      [assignedAt, late] = [branchDepth, undefined];
    if (assignedAt === undefined) return;
    assignedAt = Math.min(assignedAt, branchDepth);
    if (changes.has(lexeme)) late ??= lexeme;
    else if (starts && /^(RETURN|ELSE|ELSIF|WHEN)$/.test(key) && branchDepth === assignedAt) endPath();
  });
  endPath();
}

/** A length that NATURAL cannot hold cuts nothing, here as in every target. */
export function boundedLengths(code: readonly CopiedAda[]): [Lexeme, string][] {
  return code
    .flatMap((piece) =>
      callsOf(piece, "SHORTEN_TO").flatMap((call) => piece.words[piece.words.indexOf(call) + 2] ?? []),
    )
    .filter(({ text }) => Number(text.replaceAll("_", "")) > NATURAL_LAST)
    .map((length) => [length, "STANDARD.NATURAL'LAST"]);
}
