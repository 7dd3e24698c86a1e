// The rules of a `.l` file, with where they apply and what they do.
import type { Conducts, Dialect, Doubt, Reading, Rule } from "@lexgen/aflex";
import { CharSet, LF, MAX_CODE_POINT } from "@lexgen/automaton";
import { statementOf } from "@lexgen/model";
import { keyOf } from "@lexgen/source";
import { type Alternative, choiceOf, type Form, itemsOf, sequenceOf, setForm } from "../forms";
import { type Case, casesOf } from "./cases";
import { Edges, type Side } from "./edges";
import type { FormReader } from "./form-reader";
import type { Leftovers } from "./leftovers";
import { NO_REMARKS, type Remarks, type RemarkTable } from "./remarks";

interface ActionCode
  extends Leftovers, Pick<Reading, "modeChanges" | "keep" | "yields" | "token" | "doubts" | "strangers"> {
  /** All but the `return`, such as `SET_MODE (Quote);`. */
  readonly statements: readonly string[];
  /** The count of its `SHORTEN_TO`. */
  readonly kept?: number;
  /** The same for rules that return the same token. */
  readonly result?: string;
}

/** A rule, or one of the parts that it is split into. */
export interface ReadRule {
  readonly written: Rule;
  /** Several parts may share one. */
  readonly case: Case;
  /** That of its case, unless it could not be carried over. */
  readonly cut: Reading["cut"];
  /** Only the first part has the rule's comments. */
  readonly remarks: Remarks;
  /** Absent for `<<EOF>>`. */
  readonly alternative?: Alternative;
  /** Whether lex can end the head within a character, as the tail takes the rest of its bytes. */
  readonly mayPartCharacter: boolean;
  readonly modes: readonly string[];
  /** Its only mode, unless that is the first. */
  readonly ownMode?: string;
  readonly code: ActionCode;
}

export type TokenRule = ReadRule & { readonly alternative: Alternative };

/** Some of a case's matches. `kept` is for `SHORTEN_TO`. */
interface Part {
  readonly head?: Form;
  readonly tail?: Form;
  readonly kept?: number;
}

const LINE_FEED = setForm(CharSet.of(LF));

export class RuleReader {
  private readonly edges: Edges;

  constructor(
    private readonly conducts: Conducts,
    private readonly forms: FormReader,
    private readonly remarks: RemarkTable,
    /** One for each start condition. */
    private readonly modeNames: readonly string[],
    private readonly dialect: Dialect,
  ) {
    this.edges = new Edges(forms.definitions);
  }

  read(written: Rule): ReadRule[] {
    const { pattern } = written;
    const tails = [
      ...(pattern?.tail ? [this.forms.read(pattern.tail)] : []),
      ...(pattern?.atLineEnd ? [LINE_FEED] : []),
    ];
    const tail = tails.length > 0 ? sequenceOf(tails) : undefined;
    const head = pattern && nonEmpty(this.forms.read(pattern.head));
    return casesOf(written, head, this.conducts, this.edges)
      .flatMap((own) => this.readCase(written, own, tail))
      .map((part, at) => (at === 0 ? { ...part, remarks: this.remarks.of(written) } : part));
  }

  private readCase(written: Rule, own: Case, tail: Form | undefined): ReadRule[] {
    const { reading } = own;
    const parts = partsAfterCut(own, tail, this.edges);
    const lostCut = parts ? undefined : reading.cut!.site;
    const doubts: Doubt[] = [...reading.doubts];
    if (lostCut) doubts.push({ kind: "computedCut", site: lostCut });
    const said = reading.said.filter(
      ({ start, end }) => !lostCut || lostCut.start < start || lostCut.start >= end,
    );
    const leftovers = this.remarks.ofAction(written.effectiveAction, said);
    const { token } = reading;
    // Only a name of Ada's has several spellings.
    const result = token && this.dialect === "aflex" && !token.startsWith("'") ? keyOf(token) : token;
    return (parts ?? [{ head: own.head, tail }]).map(({ head, tail, kept }) => ({
      written,
      case: own,
      cut: parts && reading.cut,
      remarks: NO_REMARKS,
      alternative: head && { atLineStart: written.pattern!.atLineStart, head, tail },
      mayPartCharacter: this.isWideAt(head, "last") && this.isWideAt(tail, "first"),
      modes: own.modes.toSorted((a, b) => a - b).map((mode) => this.modeNames[mode]!),
      ownMode: own.modes.length === 1 && own.modes[0] ? this.modeNames[own.modes[0]] : undefined,
      code: { ...reading, ...leftovers, doubts, kept, result, statements: this.statementsOf(reading, kept) },
    }));
  }

  private isWideAt(form: Form | undefined, side: Side): boolean {
    return form !== undefined && (this.edges.charactersOf(form, side)?.has(MAX_CODE_POINT) ?? true);
  }

  private statementsOf({ keep, modeChanges }: Reading, kept: number | undefined): string[] {
    const { modeNames } = this;
    return [
      ...(kept === undefined ? [] : [`SHORTEN_TO (${kept});`]),
      ...(keep ? ["KEEP_TEXT;"] : []),
      ...(modeNames.length > 1 ? modeChanges : []).map(
        (it) => `${statementOf(it.kind)!.name}${it.kind === "popMode" ? "" : ` (${modeNames[it.mode]})`};`,
      ),
    ];
  }
}

/** An empty match never counts, so `x*` means `x+`. */
function nonEmpty(head: Form): Form {
  if (head.kind !== "repeat" || head.min > 0 || head.max === 0) return head;
  return head.max === 1 ? head.items[0] : { ...head, min: 1 };
}

/** What is given back from the end of a match becomes a tail. Undefined where the pattern cannot be parted there. */
function partsAfterCut(
  { head, reading: { cut } }: Case,
  tail: Form | undefined,
  edges: Edges,
): Part[] | undefined {
  if (cut?.kind !== "giveBack") return [{ head, tail, kept: cut?.length }];
  // A second tail could move the place where the rule's own begins.
  const parted = tail && tail !== LINE_FEED ? undefined : edges.parted(head!, cut.count);
  if (!parted || parted.some(({ front }) => edges.mayBeEmpty(front) === undefined))
    return cut.length === undefined ? undefined : [{ head, tail, kept: cut.length }];

  const parts: Part[] = [];
  const wholes: Form[] = [];
  for (const { front, ending } of parted) {
    if (edges.mayBeEmpty(front)) wholes.push(sequenceOf(ending));
    if (itemsOf(front).length > 0)
      parts.push({ head: nonEmpty(front), tail: sequenceOf(tail ? [...ending, tail] : ending) });
  }
  // A head is never empty, so a match that is given back whole needs a token of its own.
  return wholes.length > 0 ? [...parts, { head: choiceOf(wholes), tail, kept: 0 }] : parts;
}
