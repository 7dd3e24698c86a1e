// Holds a written lexicon to its `.l` file: in each mode and for any input, the first match must have the same
// length, result and effects. So even a mode is checked that only lost code enters.
import { AutomatonTooLarge } from "@lexgen/automaton";
import { Compilation, effectOf, NO_EFFECT } from "@lexgen/compiler";
import { type Machine, type ModeChange, PREDEFINED } from "@lexgen/model";
import { compareMatches, type Labelling, type Mismatch } from "@lexgen/proving";
import { attempt, excerpt, grouped, type Problems } from "@lexgen/source";
import type { ReadFile } from "../reading/file";
import type { ReadRule } from "../reading/rules";
import type { Draft } from "../writing/draft";
import { type Reference, referenceOf } from "./reference";

/** With neither member, they differ, and warnings say where. */
export interface Verdict {
  /** The inputs on which they are proved to match alike. */
  readonly proved?: "ascii" | "latin-1";
  /** Why that is not known. */
  readonly unknown?: string;
}

/** These keep the check to a second or two. `lexgen diff` goes further. */
const MOST_STATES = 20_000;
const MOST_STEPS = 20_000_000;
const MOST_WARNINGS = 10;
const TOO_LARGE = "its automata are too large for a quick check; `lexgen diff` goes further";

/** `like` has the same patterns as the draft. */
export function check(
  file: ReadFile,
  draft: Draft,
  like: Machine,
  maxStates: number | undefined,
  problems: Problems,
): Verdict {
  const states = like.automata.reduce((sum, { subsets }) => sum + subsets.rows.length, 0);
  if (states > MOST_STATES) return { unknown: TOO_LARGE };
  const reference = attempt(AutomatonTooLarge, () =>
    referenceOf(file, Math.min(maxStates ?? Infinity, MOST_STATES)),
  );
  const { machine, diagnostics } = new Compilation(draft.text, file.lexer, {
    maxStates,
    language: "lexicon",
  });
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (!machine) return { unknown: `its line ${grouped(error!.line)} has an error: ${error!.message}` };
  if (!reference) return { unknown: TOO_LARGE };

  // On UTF-8 even a last `.` matches otherwise, and `bytes-as-characters` tells where that matters.
  const reach = file.checked.aflex!.encoding !== "utf-8" || !spellsBeyondAscii(file) ? "latin-1" : "ascii";
  const labelling = labellingOf(file, draft, reference);
  const mismatches = compareMatches([reference.machine, machine], labelling, reach, {
    mostSteps: MOST_STEPS,
  });
  if (!mismatches) return { unknown: TOO_LARGE };
  // To lex, `é*` needs the first byte of é.
  if (mismatches.length > 0 && problems.list().some(({ code }) => code === "several-bytes"))
    return { unknown: "the lexicon takes a whole character where a warning tells of several bytes" };
  for (const mismatch of mismatches.slice(0, MOST_WARNINGS)) warn(mismatch, file, draft, problems);
  return mismatches.length === 0 ? { proved: reach } : {};
}

/** Then what the file matches depends on its own encoding. */
function spellsBeyondAscii({ tree, remarks }: ReadFile): boolean {
  const spans = [
    ...tree.rules.flatMap(({ pattern }) => pattern ?? []),
    ...tree.definitions.filter(({ isUsed }) => isUsed),
  ];
  return spans.some((span) => /[^\0-\x7f]/.test(remarks.textOf(span)));
}

/** A kind of the lexicon's stands for what its first rule returns, so rules that were merged must agree on that. */
function labellingOf({ checked, modes }: ReadFile, { tokens }: Draft, { parts }: Reference): Labelling {
  const resultOf = ({ alternative, code, case: { reading } }: ReadRule): string =>
    alternative ? `returns ${code.result ?? reading.results}` : "";
  const results = new Map([
    ...PREDEFINED.map((kind) => [kind, ""] as const),
    ...tokens.map(({ name, rules }) => [name, resultOf(rules[0]!)] as const),
  ]);
  const labelOf = (
    result: unknown,
    yields: boolean,
    keeps: boolean,
    changes: readonly ModeChange[],
  ): string =>
    JSON.stringify([
      result,
      yields,
      keeps,
      modes[1] ? changes.map((it) => [it.kind, "mode" in it && it.mode]) : [],
    ]);

  return (action, kind, side) => {
    if (side === 1) {
      const { yields, keepsText, modeChanges, mostUnits } = action ? effectOf(action) : NO_EFFECT;
      return { label: labelOf(results.get(kind), yields, keepsText, modeChanges), mostUnits };
    }
    const part = action && parts.get(action);
    if (part) {
      const { yields, keep, modeChanges } = part.case.reading;
      return {
        label: labelOf(resultOf(part), yields, Boolean(keep), modeChanges),
        mostUnits: part.cut?.length,
      };
    }
    const isDefault = kind === checked.origin.defaultToken;
    return { label: isDefault ? labelOf("", checked.aflex!.noDefaultRule, false, []) : "in no case" };
  };
}

function warn(
  { where, matches: [own, found] }: Mismatch,
  file: ReadFile,
  draft: Draft,
  problems: Problems,
): void {
  const isDefault = own.kind === file.checked.origin.defaultToken;
  const span = (isDefault ? draft.origins.get(found.kind) : own.span) ?? file.tree.rulesMark;
  const rule = isDefault ? "the default rule" : "this rule";
  const what =
    own.text === found.text
      ? `the lexicon's ${found.kind} does not do what ${rule} does`
      : `${rule} takes ${excerpt(own.text)}, but the lexicon's ${found.kind} takes ${excerpt(found.text)}`;
  const help =
    "this is a fault in the conversion; mend the lexicon, and hold it to this file with `lexgen diff`";
  problems.warning("converted-wrongly", span, `at ${where}, ${what}`, help);
}
