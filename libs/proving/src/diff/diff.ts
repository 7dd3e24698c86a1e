// Decides whether two scanners make the same tokens of every input.
import { maySteer } from "@lexgen/compiler";
import type { Machine } from "@lexgen/model";
import { codePointName, listed, type Span } from "@lexgen/source";
import { lineOf, type SourceLine } from "../source-line";
import { AS_SCANNED } from "../walk/mode-automaton";
import { Walker } from "../walk/walker";
import type { Comparison, Difference } from "./comparison";
import { confirmed, isCutAtEnd } from "./confirming";
import { codeOfAction, codeOnlyIn } from "./copied-code";
import { FirstMatches, type Labelling, type Mismatch } from "./first-matches";
import { type InputEncoding, Letters, readsBytes } from "./letters";
import { Meter, type Metering } from "./meter";
import { codeMaySeeOtherParts, PartComparer, partNamesOf, partsOnlyIn } from "./parts";
import { MOST_AHEAD, Search } from "./search";
import { both, type Lens, type Pair } from "./standing";
import { byEffects, byMatches, bySpelling, inOrder, namesakes, twinModes, unlikeSurroundings } from "./twins";

export interface DiffOptions {
  /** Compare only where tokens start and end, and which are skipped. Beside a `.l` file, kinds never count. */
  readonly ignoreKinds?: boolean;
  /** How a lexicon reads the bytes that a `.l` file is given. Latin-1, unless one of the two spells UTF-8. */
  readonly inputEncoding?: InputEncoding;
  /** The most pairs of states to walk. The limit on work follows from it. */
  readonly maxStates?: number;
}

type Findings = Pick<Comparison, "differences" | "skippedOnly" | "unknown"> & {
  readonly otherCode?: readonly Mismatch[];
};

const NO_FINDINGS: Findings = { differences: [], skippedOnly: false };

export function diff(
  old: Machine,
  newer: Machine,
  options: DiffOptions = {},
  metering?: Metering,
): Comparison {
  return new Comparer([old, newer], options, new Meter(options.maxStates, metering)).compare();
}

class Comparer {
  /** Whether copied code may change the tokens. */
  private readonly steers: boolean;
  private readonly letters: Letters;
  private readonly ignoresKinds: boolean;

  constructor(
    private readonly machines: Pair<Machine>,
    options: DiffOptions,
    private readonly meter: Meter,
  ) {
    this.letters = new Letters(machines, options.inputEncoding);
    this.ignoresKinds = options.ignoreKinds === true || machines.some(readsBytes);
    this.steers = machines.some(({ lexicon }) => maySteer(lexicon));
  }

  compare(): Comparison {
    const {
      differences,
      skippedOnly,
      unknown,
      otherCode = [],
    } = this.withParts(this.steers ? this.withSteering() : this.asScanned());
    return {
      same: differences.length === 0 && !unknown,
      differences,
      skippedOnly,
      kindsAside: this.ignoresKinds,
      unknown,
      uncompared: this.uncompared(otherCode),
      notes: this.notes(differences, otherCode[0]),
    };
  }

  /** Twins are spared the search, which stacks and look-ahead together can make slow. */
  private asScanned(): Findings {
    let twins: Pair<number>[] | undefined;
    this.meter.limitOf(() => (twins = twinModes(this.firstMatches(byEffects(this.ignoresKinds)))));
    const findings = twins ? NO_FINDINGS : this.findDifferences();
    if (findings.differences.length > 0 || findings.unknown) return findings;
    let otherCode: Mismatch[] = [];
    const unknown = this.meter.limitOf(
      () => (otherCode = this.otherCodeIn(twins ?? namesakes(this.machines))),
    );
    return { ...findings, unknown, otherCode };
  }

  /** Only twins are then known to be the same. The search can still show how others differ. */
  private withSteering(): Findings {
    const { machines } = this;
    let reason = unlikeSurroundings(machines);
    const limit = this.meter.limitOf(() => {
      const [first] = reason ? [] : this.firstMatches(bySpelling(machines)).mismatches(inOrder(machines));
      if (first) reason = `they have other matches or actions at ${first.where}`;
    });
    if (!limit && !reason) return NO_FINDINGS;
    const findings = this.findDifferences();
    if (findings.differences.length > 0) return findings;
    return { ...findings, unknown: limit ?? `copied code may change the tokens, and ${reason}` };
  }

  /** Parts are compared once the tokens are known to be the same. */
  private withParts(findings: Findings): Findings {
    if (findings.differences.length > 0 || findings.unknown || this.ignoresKinds) return findings;
    let matchAlike: boolean | undefined =
      this.steers || !this.machines.some(({ lexicon }) => lexicon.shaping) || undefined;
    const parts = new PartComparer(
      this.machines,
      () => (matchAlike ??= twinModes(this.firstMatches(byMatches)) !== undefined),
      this.meter,
    );
    const limit = this.meter.limitOf(() => parts.run());
    const doubt = `their tokens are the same, but the parts of ${listed(parts.doubtful)} could not be compared`;
    const unseen = codeMaySeeOtherParts(this.machines)
      ? "they name other parts, and copied code may read those"
      : undefined;
    const unknown = limit ?? (parts.doubtful.length > 0 ? doubt : unseen);
    return { ...findings, differences: parts.differences, unknown };
  }

  private notesOnParts(differences: readonly Difference[]): string[] {
    const own = both((side) => partsOnlyIn(this.machines[side], this.machines[1 - side]!));
    const isPassedOver = this.ignoresKinds || differences.some(({ partsOnly }) => !partsOnly);
    if (isPassedOver)
      return own[0].length < partNamesOf(this.machines[0]).length
        ? ["parts are compared only once the tokens and their kinds are the same"]
        : [];
    return own.flatMap((some, side) =>
      some.length > 0
        ? `only ${this.machines[side]!.lexicon.source.fileName} has the ${some.length > 1 ? "parts" : "part"} ${listed(some)}, so there is nothing to compare`
        : [],
    );
  }

  private firstMatches(labelling: Labelling): FirstMatches {
    return new FirstMatches(this.machines, labelling, this.letters, this.meter);
  }

  private findDifferences(): Findings {
    const all = this.search("all");
    if (all.differences.length === 0 || !all.differences.every((it) => it.skippedOnly)) return all;
    const yielded = this.search("yielded");
    return {
      differences: [...yielded.differences, ...all.differences],
      skippedOnly: yielded.differences.length === 0 && !yielded.unknown && !this.steers,
      unknown: all.unknown ?? yielded.unknown,
    };
  }

  private search(tokens: "all" | "yielded"): Findings {
    const { machines, letters, meter, ignoresKinds } = this;
    const counts = { kinds: !ignoresKinds, skipped: tokens === "all" };
    const lens: Lens = ({ kind, isSkipped }) =>
      isSkipped && !counts.skipped ? undefined : `${counts.kinds ? kind : ""} ${isSkipped}`;
    const walkers = both((side) => new Walker(machines[side], AS_SCANNED, meter));
    const search = new Search(walkers, letters, lens, meter);
    const limit = meter.limitOf(() => search.run());
    const witnesses = [...search.witnesses.values()];
    const differences = witnesses.flatMap((it) => confirmed(it, machines, letters, counts) ?? []);
    const gap = `one can get more than ${MOST_AHEAD} modes or empty tokens ahead of the other, and is followed no further`;
    const unconfirmed = "the automata differ on an input for which `scan` shows no difference";
    const unknown =
      limit ?? (search.hasGaps ? gap : differences.length < witnesses.length ? unconfirmed : undefined);
    return { differences, skippedOnly: false, unknown };
  }

  /** Two files can hold the same code, and run it on other text: as when a keyword's rule has moved below the names'. */
  private otherCodeIn(modes: readonly Pair<number>[]): Mismatch[] {
    const lexicons = both((side) => this.machines[side].lexicon);
    const hasCode = lexicons.every((it) => it.actions.some((action) => codeOfAction(action, it).length > 0));
    if (!hasCode || this.letters.encoding) return [];
    const labelling: Labelling = (action, _, side) => ({
      label: JSON.stringify(codeOfAction(action, lexicons[side]).map(({ text }) => text)),
      mostUnits: AS_SCANNED(action, "").mostUnits,
    });
    return [...this.firstMatches(labelling).mismatches(modes)].filter(
      ({ matches: [old, newer] }) =>
        labelling(old.action, "", 0).label !== labelling(newer.action, "", 1).label,
    );
  }

  private uncompared(otherCode: readonly Mismatch[]): SourceLine[] {
    const linesOf = (side: 0 | 1): SourceLine[] => {
      const { lexicon } = this.machines[side];
      const spans: Span[] = [
        ...codeOnlyIn(lexicon, this.machines[1 - side]!.lexicon, this.ignoresKinds),
        ...otherCode
          .flatMap(({ matches }) => codeOfAction(matches[side].action, lexicon))
          .map(({ span }) => span),
      ];
      const lines = spans.map((span) => lineOf(span, lexicon.source)).sort((a, b) => a.line - b.line);
      return lines.filter(({ line }, at) => line !== lines[at - 1]?.line);
    };
    return both(linesOf).flat();
  }

  private notes(differences: readonly Difference[], otherCode: Mismatch | undefined): string[] {
    const [old, newer] = both((side) => this.machines[side].lexicon);
    const odd = old.lineEnds.minus(newer.lineEnds).union(newer.lineEnds.minus(old.lineEnds));
    const { source } = old.lineEnds.has(odd.min) ? old : newer;
    const { encoding } = this.letters;
    const shared = old.source.includedFiles
      .filter((it) =>
        newer.source.includedFiles.some(({ fileName, text }) => fileName === it.fileName && text === it.text),
      )
      .map(({ fileName }) => fileName);
    return [
      otherCode && `they run other code at ${otherCode.where}`,
      this.steers &&
        differences.length > 0 &&
        "copied code may change the tokens, and these are what `scan` shows without it",
      differences.some(({ input }) => isCutAtEnd(input, this.machines)) &&
        "an input here ends in Ctrl-Z, which `lexgen scan` drops from a file, and a generated scanner does not",
      this.machines.filter(readsBytes).length === 1 &&
        "a .l file has no kinds to compare; for those, put what `lexgen convert` makes of it in its place",
      !odd.isEmpty &&
        `they count lines differently: ${codePointName(odd.min)} ends one only in ${source.fileName}`,
      shared.length > 0 && `both include ${listed(shared)}, so no edit there is compared`,
      ...this.notesOnParts(differences),
      encoding && `the lexicon is taken to read ${encoding}; --input-encoding chooses`,
    ].filter((note) => typeof note === "string");
  }
}
