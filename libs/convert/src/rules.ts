// The rules of a `.l` file, with where they apply and what they do.
import type { LexFile, Rule } from "@lexgen/aflex";
import { groupedBy } from "@lexgen/automaton";
import type { Lexicon } from "@lexgen/model";
import { counted, type Problems } from "@lexgen/source";
import { type ActionCode, readAction } from "./action-code";
import { type Form, type FormReader, LINE_FEED, sequenceOf } from "./forms";

export interface Alternative {
  readonly atLineStart: boolean;
  readonly head: Form;
  readonly tail?: Form;
}

export interface ReadRule {
  readonly written: Rule;
  /** Absent for `<<EOF>>`. */
  readonly alternative?: Alternative;
  readonly modes: readonly string[];
  readonly code: ActionCode;
}

const MOST_REPEATS = 5;

export function formsOf({ head, tail }: Alternative): Form[] {
  return tail ? [head, tail] : [head];
}

/** `modeNames` has one for each start condition. */
export function readRules(
  { rules, dialect }: LexFile,
  { actions, modes: conditions, source }: Lexicon,
  forms: FormReader,
  modeNames: readonly string[],
  problems: Problems,
): ReadRule[] {
  const modeOf = new Map(conditions.map(({ name }, mode) => [name, modeNames[mode]!]));
  const actionAt = new Map(actions.map((action) => [action.span.start, action]));
  const codes = rules.map(
    ({ action, start }) => action && readAction(action, actionAt.get(start)!, modeOf, dialect, source),
  );
  warnOfLostCode(
    codes.flatMap((code) => (code?.lost ? [code] : [])),
    problems,
  );
  // A rule whose action is `|` shares the next one's.
  for (let at = rules.length - 1; at >= 0; at--) codes[at] ??= codes[at + 1];

  return rules.map((written, at) => {
    const { pattern } = written;
    const code = codes[at]!;
    const action = actionAt.get(written.start)!;
    const modes = modeNames.filter((_, mode) => conditions[mode]!.actions.get(action.kinds[0]!) === action);
    if (!pattern) return { written, modes, code };
    const tails = [
      ...(pattern.tail ? [forms.read(pattern.tail)] : []),
      ...(pattern.atLineEnd ? [LINE_FEED] : []),
    ];
    const head = forms.read(pattern.head);
    // An empty match never counts, so `x*` means `x+`.
    const alternative = {
      atLineStart: pattern.atLineStart,
      head: head.kind === "repeat" && head.min === 0 && head.max > 0 ? atLeastOnce(head) : head,
      tail: tails.length > 0 ? sequenceOf(tails) : undefined,
    };
    return { written, alternative, modes, code };
  });
}

function atLeastOnce(repeat: Form & { kind: "repeat" }): Form {
  return repeat.max === 1 ? repeat.items[0] : { ...repeat, min: 1 };
}

/** The same code in many actions gets one warning, so that it does not crowd out the rest. */
function warnOfLostCode(codes: readonly ActionCode[], problems: Problems): void {
  for (const alike of groupedBy(codes, ({ comments }) => comments.join("\n"))) {
    const isMany = alike.length > MOST_REPEATS;
    const elsewhere = isMany ? `, here and in ${counted(alike.length - 1, "later action")}` : "";
    for (const code of isMany ? alike.slice(0, 1) : alike)
      problems.warning(
        "action-not-converted",
        code.lost!,
        `this code is kept only as a comment${elsewhere}`,
        helpFor(code),
      );
  }
}

/** Code that steers the scanner matters more than the rest. */
function helpFor({ comments, mayNotReturn }: ActionCode): string | undefined {
  const steering =
    /\b(ENTER|BEGIN(?=\s*\(|\s+[A-Z_]+;)|REJECT|[Uu]nput|UNPUT|(?:yy)?input(?=\s*\()|yy(?:less|more|terminate|_push_state|_pop_state))\b/;
  const word = steering.exec(comments.join("\n"))?.[0];
  if (word) return `its ${word} steers the scanner, so the lexicon may find other tokens until you mend that`;
  return mayNotReturn ? "the lexicon yields this token whether or not the code would return" : undefined;
}
