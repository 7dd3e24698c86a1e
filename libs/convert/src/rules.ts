// The rules of a `.l` file, with where they apply and what they do.
import type { Conduct, Conducts, Doubt, LexFile, Reading, Rule } from "@lexgen/aflex";
import { MAX_CODE_POINT } from "@lexgen/automaton";
import type { SourceText } from "@lexgen/source";
import { type Leftovers, leftoversOf } from "./action-code";
import { type Case, casesOf } from "./cases";
import { Edges, type Side } from "./edges";
import { choiceOf, type Form, type FormReader, itemsOf, LINE_FEED, sequenceOf } from "./forms";

export interface Alternative {
  readonly atLineStart: boolean;
  readonly head: Form;
  readonly tail?: Form;
}

export interface ActionCode
  extends Leftovers, Pick<Reading, "modeChanges" | "yields" | "token" | "doubts" | "strangers"> {
  /** All but the `return`, such as `SET_MODE (Quote);`. */
  readonly statements: readonly string[];
  readonly shapesTokens: boolean;
  /** The count of its `SHORTEN_TO`. */
  readonly kept?: number;
}

/** A rule, or one of the parts that it is split into. */
export interface ReadRule {
  readonly written: Rule;
  /** Only the first part has the rule's comments. */
  readonly isFirstPart: boolean;
  /** Absent for `<<EOF>>`. */
  readonly alternative?: Alternative;
  /** Whether lex can end the head within a character, as the tail takes the rest of its bytes. */
  readonly mayPartCharacter: boolean;
  readonly modes: readonly string[];
  readonly code: ActionCode;
}

/** Some of a case's matches. `length` is for `SHORTEN_TO`. */
interface Part {
  readonly head?: Form;
  readonly tail?: Form;
  readonly length?: number;
}

export function formsOf({ head, tail }: Alternative): Form[] {
  return tail ? [head, tail] : [head];
}

/** `modeNames` has one for each start condition. */
export function readRules(
  { rules, dialect }: LexFile,
  source: SourceText,
  conducts: Conducts,
  forms: FormReader,
  modeNames: readonly string[],
): ReadRule[] {
  const edges = new Edges(forms.definitions);
  const isWideAt = (form: Form | undefined, side: Side): boolean =>
    form !== undefined && (edges.charactersOf(form, side)?.has(MAX_CODE_POINT) ?? true);
  return rules.flatMap((written) => {
    const { pattern } = written;
    const tails = [
      ...(pattern?.tail ? [forms.read(pattern.tail)] : []),
      ...(pattern?.atLineEnd ? [LINE_FEED] : []),
    ];
    const tail = tails.length > 0 ? sequenceOf(tails) : undefined;
    const head = pattern && nonEmpty(forms.read(pattern.head));

    const parts = casesOf(written, head, conducts, edges).flatMap((own) => {
      const { modeChanges, cut, keep, said, ...reading } = own.reading;
      const cutParts = partsOf(own, tail, conducts.lengthsOf(written), edges);
      const doubts: readonly Doubt[] = cutParts
        ? reading.doubts
        : [...reading.doubts, { kind: "computedCut", site: cut!.site }];
      const carried = said.filter(
        ({ start, end }) => cutParts || cut!.site.start < start || cut!.site.start >= end,
      );
      const leftovers = leftoversOf(written.effectiveAction, carried, dialect, source);
      return (cutParts ?? [{ head: own.head, tail }]).map(({ head, tail, length }) => {
        const shaping = [
          ...(length === undefined ? [] : [`SHORTEN_TO (${length});`]),
          ...(keep ? ["KEEP_TEXT;"] : []),
        ];
        const statements = [
          ...shaping,
          ...(modeNames.length > 1 ? modeChanges : []).map((change) => spell(change, modeNames)),
        ];
        return {
          alternative: head && { atLineStart: pattern!.atLineStart, head, tail },
          mayPartCharacter: isWideAt(head, "last") && isWideAt(tail, "first"),
          modes: own.modes.toSorted((a, b) => a - b).map((mode) => modeNames[mode]!),
          code: {
            ...reading,
            ...leftovers,
            modeChanges,
            doubts,
            statements,
            shapesTokens: shaping.length > 0,
            kept: length,
          },
        };
      });
    });
    return parts.map((part, at) => ({ ...part, written, isFirstPart: at === 0 }));
  });
}

function spell(change: Conduct["modeChanges"][number], modeNames: readonly string[]): string {
  if (change.kind === "popMode") return "POP_MODE;";
  return `${change.kind === "setMode" ? "SET" : "PUSH"}_MODE (${modeNames[change.mode]});`;
}

/** An empty match never counts, so `x*` means `x+`. */
function nonEmpty(head: Form): Form {
  if (head.kind !== "repeat" || head.min > 0 || head.max === 0) return head;
  return head.max === 1 ? head.items[0] : { ...head, min: 1 };
}

/** What is given back from the end of a match becomes a tail. Undefined where the pattern cannot be parted there. */
function partsOf(
  { head, reading: { cut } }: Case,
  tail: Form | undefined,
  [least, most]: readonly [number, number],
  edges: Edges,
): Part[] | undefined {
  if (cut?.kind !== "giveBack") return [{ head, tail, length: cut?.length }];
  // A second tail could move the place where the rule's own begins.
  const parted = tail && tail !== LINE_FEED ? undefined : edges.parted(head!, cut.count);
  if (!parted || parted.some(({ front }) => edges.mayBeEmpty(front) === undefined))
    return least === most ? [{ head, tail, length: most - cut.count }] : undefined;

  const endings = parted
    .filter(({ front }) => edges.mayBeEmpty(front))
    .map(({ ending }) => sequenceOf(ending));
  return [
    ...parted
      .filter(({ front }) => itemsOf(front).length > 0)
      .map(({ front, ending }) => ({
        head: nonEmpty(front),
        tail: sequenceOf([...ending, ...(tail ? [tail] : [])]),
      })),
    // A head is never empty, so a match that is given back whole needs a token of its own.
    ...(endings.length > 0
      ? [{ head: endings.length > 1 ? choiceOf(endings) : endings[0], tail, length: 0 }]
      : []),
  ];
}
