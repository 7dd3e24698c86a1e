// Tells what of a file's code the lexicon lacks: each thing that changes tokens by itself, and the rest in sum.
import {
  type Conducts,
  describeDoubt,
  type Doubt,
  type DoubtKind,
  type LexFile,
  type Rule,
} from "@lexgen/aflex";
import { groupedBy } from "@lexgen/automaton";
import type { Lexicon } from "@lexgen/model";
import { counted, listed, type Problem, type Problems, runsOf, type SourceText } from "@lexgen/source";
import type { ReadRule } from "./rules";

/** The codes of the warnings that say nothing of tokens. */
const HARMLESS = ["action-not-converted", "code-not-converted", "duplicate-end"];
/** More than these would make a message too long. */
const MOST_NAMES = 8;
const MOST_RUNS = 40;

const IN_CODE = "copied code can do that: see Modes and Shaping tokens in the manual of the language";
const HELP: Partial<Record<DoubtKind, string>> = {
  conditionalMode:
    "give each case a pattern of its own, count depth with PUSH_MODE and POP_MODE, or set the mode in copied code",
  computedMode: "PUSH_MODE and POP_MODE return to an earlier mode; copied code can set any",
  conditionalCut: "give each case a pattern of its own, with `#` before what is given back",
  computedCut: "end the pattern where the token ends, and write the rest after a `#`",
  cutOfKeptText: "SHORTEN_TO does not count kept text, so write what is given back after a `#`",
  conditionalKeep: IN_CODE,
  conditionalReturn: "give the text that is skipped a pattern of its own, or drop those tokens in the caller",
  computedKind: "give each kind a pattern of its own, or tell them apart in the caller",
  reject: "take from the pattern, with `-`, the text that it passes on",
  repeatsAtEnd: "make the tokens that are due at the end in the caller, or with INSERT_TOKEN",
  filtersInput: "if it does change the text, do that before the scanner gets it",
  terminate: "stop in the caller",
  stop: "report the error in the caller",
  foreignStop: "`return;` in its place lets the caller report the error",
  input: "take that text into the pattern, or into a mode of its own",
  unput: "if it is the end of the match, write it after a `#`",
  switchInput: "start a scanner for that input in the caller",
  changesText: "change the text in the caller",
  foreignMode: "if it is a macro, copy its definition into this file and convert again",
  foreignMacro: "copy its definition into this file, and convert again",
  outside: "its caller must now do that to the generated scanner",
};

export function changesTokens({ severity, code }: Pick<Problem, "severity" | "code">): boolean {
  return severity === "warning" && !HARMLESS.includes(code);
}

/** Errors, what moves tokens, what only names them otherwise, and then the rest. */
export function rankOf(problem: Problem): number {
  if (problem.severity === "error") return 0;
  return changesTokens(problem) ? (problem.code === "kind-not-converted" ? 2 : 1) : 3;
}

export function warnOfEmptyTokens({ emptyTokens, patterns }: Lexicon, problems: Problems): void {
  for (const token of emptyTokens ?? [])
    problems.warning(
      "empty-token",
      patterns[token]!,
      "this rule can match an empty token, and a lexicon ignores such a match",
      "where that matters, give the text that follows a token of its own",
    );
}

export function warnOfOutside(conducts: Conducts, problems: Problems): void {
  for (const { subject, doubt } of conducts.outside()) warn(subject, doubt, problems);
}

function warn(subject: string, doubt: Doubt, problems: Problems): void {
  const code = doubt.kind === "computedKind" ? "kind-not-converted" : "tokens-differ";
  problems.warning(code, doubt.site, `${subject} ${describeDoubt(doubt, "the lexicon")}`, HELP[doubt.kind]);
}

export function warnOfActions(rules: readonly ReadRule[], source: SourceText, problems: Problems): void {
  const doubts = rules.flatMap(({ written, code }) => code.doubts.map((doubt) => ({ written, doubt })));
  // A name from another file is one matter, however many actions use it.
  for (const alike of groupedBy(
    doubts,
    ({ doubt: { kind, site } }) =>
      `${kind} ${kind === "foreignMacro" || kind === "foreignStop" ? site.word : site.start}`,
  )) {
    const written = alike.map((it) => it.written);
    for (const subject of nameRules(written, source)) warn(subject, alike[0]!.doubt, problems);
  }

  const doubted = new Set(doubts.map(({ written }) => written.effectiveAction));
  const harmless = rules.filter(({ written, code }) => code.lost && !doubted.has(written.effectiveAction));
  if (!harmless[0]) return;
  const others = new Set(harmless.map(({ written }) => written.effectiveAction)).size - 1;
  const strangers = [...new Set(harmless.flatMap(({ code }) => [...code.strangers]))];
  const names =
    strangers.length > MOST_NAMES
      ? [...strangers.slice(0, MOST_NAMES), `${strangers.length - MOST_NAMES} more`]
      : strangers;
  problems.warning(
    "action-not-converted",
    harmless[0].code.lost!,
    `this code is kept only as a comment${others > 0 ? `, and so is code in ${counted(others, "later action")}` : ""}`,
    `it changes no token${names.length > 0 ? `, unless through what the file does not define: ${listed(names)}` : ""}`,
  );
}

/** Such as "the rule on line 3", or "each rule on lines 3 to 5 and 9". A long list comes in several parts. */
function nameRules(rules: readonly Rule[], source: SourceText): string[] {
  const lines = [...new Set(rules.map(({ start }) => source.positionOf(start).line))].sort((a, b) => a - b);
  const runs = runsOf(lines, (line, before) => line === before + 1);
  if (lines.length === 1) return [`the rule on line ${lines[0]}`];
  const named = runs.flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run.map(String)));
  const parts = Array.from({ length: Math.ceil(named.length / MOST_RUNS) }, (_, at) =>
    named.slice(at * MOST_RUNS, (at + 1) * MOST_RUNS),
  );
  return parts.map((part) => `each rule on lines ${listed(part)}`);
}

/** `modeNames` has one for each start condition. */
export function warnOfLostModes(
  rules: readonly ReadRule[],
  { conditions }: LexFile,
  modeNames: readonly string[],
  problems: Problems,
): void {
  const leadsTo = new Map(modeNames.map((name) => [name, [] as string[]]));
  for (const { modes, code, alternative } of rules)
    for (const change of alternative ? code.modeChanges : [])
      if (change.kind !== "popMode")
        for (const mode of modes) leadsTo.get(mode)!.push(modeNames[change.mode]!);
  const entered = new Set(modeNames.slice(0, 1));
  for (const mode of entered) for (const next of leadsTo.get(mode)!) entered.add(next);
  const named = new Set([...leadsTo.values()].flat());

  conditions.forEach(({ name }, at) => {
    const mode = modeNames[at + 1]!;
    if (entered.has(mode)) return;
    const help = named.has(mode)
      ? "only modes that are never entered lead to it"
      : `write \`SET_MODE (${mode});\` or \`PUSH_MODE (${mode});\` where it should begin`;
    problems.warning(
      "mode-never-entered",
      name,
      `the mode ${mode} is never entered, so the lexicon finds none of its tokens`,
      help,
    );
  });
}
