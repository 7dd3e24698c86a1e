// What the code of a `.l` file does to its scanner, rule by rule. `scan` and `convert` both go by this.
import { type Alternative, cached } from "@lexgen/automaton";
import { resultOrFault, type SourceText, type Span } from "@lexgen/source";
import type { Conditions } from "../conditions";
import type { Excerpt, LexFile, Rule } from "../tree";
import { AdaProgram } from "./ada-program";
import { CProgram } from "./c-program";
import { labelsIn, NEXT_MATCH, type Statement } from "./code";
import { type Conduct, conductOf, returnsToken } from "./conduct";
import type { Doubt, DoubtKind, Site } from "./doubts";
import { Extents } from "./extent";
import { Unreadable } from "./limits";
import { type OutsideDoubt, outsideDoubts } from "./outside";
import { isModeStep, type Match, type Path, START } from "./paths";
import { plainStatements } from "./plain-statements";
import type { Program, Routine } from "./program";
import type { Fact } from "./scanner-state";
import { Walker } from "./walker";
import { codeWords } from "./words";

/** A conduct, and what else was learned of the action. */
export interface Reading extends Conduct {
  /** What it asked of the match. */
  readonly asked: ReadonlySet<Fact>;
  /** The statements that the conduct says all of. */
  readonly said: readonly Span[];
  /** What it calls that the file does not define. */
  readonly strangers: ReadonlySet<string>;
}

export type Known = Omit<Match, "lengths">;

export class Conducts {
  readonly modes: Conditions["ofRules"];
  private readonly program: Program;
  private readonly extents = new Extents();
  private readonly trees = new Map<Excerpt, Statement | Unreadable>();
  /** Of the rules that share an action, the last decides whether flex runs YY_USER_ACTION before it. */
  private readonly endActions: ReadonlySet<Excerpt>;
  private readonly called = new Set<Routine>();
  private readonly anchored: ReadonlySet<number>;
  /** The modes in which a match may find text that `yymore` has kept. */
  private keeping: ReadonlySet<number> = new Set();
  private readonly yieldsAtEnd = new Map<Rule, boolean>();
  private doubtsOutside?: readonly OutsideDoubt[];
  private readonly readings = new Map<Rule, Reading>();

  constructor(
    private readonly file: LexFile,
    source: SourceText,
    private readonly conditions: Conditions,
    private readonly alternatives: ReadonlyMap<Rule, Alternative | undefined>,
  ) {
    const { rules } = file;
    this.program = new (file.dialect === "flex" ? CProgram : AdaProgram)(file, source, conditions);
    this.endActions = new Set(rules.flatMap(({ pattern, action }) => (!pattern && action) || []));
    this.modes = conditions.ofRules;
    this.anchored = new Set(
      rules.flatMap((rule) => (rule.pattern?.atLineStart ? this.modes.get(rule)! : [])),
    );

    const mayKeep = ({ keep, doubts }: Conduct): unknown =>
      keep ?? doubts.find(({ kind }) => kind === "conditionalKeep");
    if (rules.some((rule) => mayKeep(this.of(rule)))) this.findKeptText();
  }

  /** `known` narrows the rule to some of its matches. */
  of(rule: Rule, known?: Known): Reading {
    return known ? this.read(rule, known) : cached(this.readings, rule, () => this.read(rule, {}));
  }

  /** The least and the most that a rule's own match has, in bytes. */
  lengthsOf(rule: Rule): Match["lengths"] {
    const { head, tail } = this.alternatives.get(rule) ?? {};
    const [least, most] = head ? this.extents.of(head).lengths : [0, 0];
    // With no tail, an empty match always loses.
    return [head && !tail ? Math.max(1, least) : least, most];
  }

  /** Of the code that is no rule's action. */
  outside(): readonly OutsideDoubt[] {
    // Reading the rules tells which routines they call.
    for (const rule of this.file.rules) this.of(rule);
    return (this.doubtsOutside ??= outsideDoubts(this.program, this.called));
  }

  /** Kept text changes what is known of a match, so every rule is then read again. */
  private findKeptText(): void {
    this.readings.clear();
    this.keeping = new Set(this.conditions.all.keys());
    const modes = new Set<number>();
    for (const rule of this.file.rules)
      for (const path of this.walk(rule, {}).paths)
        if (path.steps.some(({ kind }) => kind === "keepText"))
          for (const mode of this.modesAfter(rule, path)) modes.add(mode);
    this.keeping = modes;
  }

  private read(rule: Rule, known: Known): Reading {
    const { paths, walker, tree } = this.walk(rule, known);
    const setting = {
      lengths: this.lengthsOf(rule),
      modeCount: this.conditions.all.length,
      isAtEnd: !rule.pattern,
      hasAnchors: this.anchored.size > 0,
      canFallThrough: this.program.isC && tree !== undefined,
    };
    const conduct = conductOf(paths, setting, {
      start: rule.start,
      end: (rule.pattern ?? rule).end,
      word: "YY_BREAK",
    });
    const doubts = [...conduct.doubts, ...this.doubtsInFile(rule, known, conduct, paths)];
    const cut = doubts.some(({ kind }) => kind === "computedCut") ? undefined : conduct.cut;
    const settled = { ...conduct, cut, doubts };
    const said = tree ? plainStatements(tree, settled, rule.effectiveAction) : [];
    return { ...settled, said, asked: walker.scanner.asked, strangers: walker.calls.strangers };
  }

  /** Those that hang on the other rules. */
  private doubtsInFile(
    rule: Rule,
    known: Known,
    { cut, modeChanges }: Conduct,
    paths: readonly Path[],
  ): Doubt[] {
    const leadsTo = (holds: (mode: number) => boolean): boolean =>
      paths.some((path) => this.modesAfter(rule, path, known).some(holds));
    const head = this.alternatives.get(rule)?.head;
    if (!head) {
      // The scanner meets the end again, in its new mode.
      const site = modeChanges.at(-1)?.site;
      return site && leadsTo((mode) => this.endsWithToken(mode)) ? [{ kind: "endsAgain", site }] : [];
    }
    if (!cut) return [];
    const { mayHoldLineFeed, spellsWide } = this.extents.of(head);
    const mayBeEmpty = cut.kind === "shortenTo" ? cut.length === 0 : cut.count === this.lengthsOf(rule)[0];
    const isAnchored = this.program.isC && leadsTo((mode) => this.anchored.has(mode));
    const { site } = cut;
    if (spellsWide && (cut.kind === "giveBack" || cut.length > 0)) return [{ kind: "computedCut", site }];
    const kinds: DoubtKind[] = [];
    if (cut.kind === "shortenTo" && this.mayFollowKeptText(rule, known)) kinds.push("cutOfKeptText");
    if (isAnchored && (mayBeEmpty || mayHoldLineFeed)) kinds.push("cutBeforeAnchor");
    return kinds.map((kind) => ({ kind, site }));
  }

  private endsWithToken(mode: number): boolean {
    const rule = this.conditions.endRules[mode];
    return !!rule && cached(this.yieldsAtEnd, rule, () => this.walk(rule, {}).paths.some(returnsToken));
  }

  private modesBefore(rule: Rule, { mode }: Known): readonly number[] {
    return mode === undefined ? this.modes.get(rule)! : [mode];
  }

  private mayFollowKeptText(rule: Rule, known: Known): boolean {
    return this.modesBefore(rule, known).some((it) => this.keeping.has(it));
  }

  private modesAfter(rule: Rule, { steps }: Path, known: Known = {}): readonly number[] {
    const last = steps.findLast(isModeStep);
    if (!last) return this.modesBefore(rule, known);
    return last.kind !== "popMode" && last.mode !== undefined ? [last.mode] : [...this.conditions.all.keys()];
  }

  private walk(rule: Rule, known: Known): { paths: Path[]; walker: Walker; tree?: Statement } {
    const [only, other] = this.modesBefore(rule, known);
    const [least, most] = this.lengthsOf(rule);
    const isKept = this.mayFollowKeptText(rule, known);
    const walker = new Walker(this.program, {
      mode: other === undefined ? only : undefined,
      first: isKept ? undefined : known.first,
      last: known.last,
      lengths: [least, isKept ? Infinity : most],
    });
    const action = rule.effectiveAction;
    this.program.budget.startAction();
    const tree = this.treeOf(action);
    if (tree instanceof Unreadable) return { paths: [this.unreadable(action, tree.span)], walker };
    const paths = resultOrFault(Unreadable, () => walker.body(tree, START, (label) => this.holderOf(label)));
    for (const routine of walker.calls.called) this.called.add(routine);
    if (paths instanceof Unreadable) return { paths: [this.unreadable(action, paths.span)], walker };
    return { paths: paths.map((path) => this.withKind(path)), walker, tree };
  }

  /** As a kind of token, a name may be 0 in C. In Ada it is no number, even if it is `False`. */
  private withKind(path: Path): Path {
    const { jump } = path;
    if (jump?.kind !== "return") return path;
    let { value } = jump;
    if (value?.kind === "name" && this.program.zeros.has(value.name))
      value = { kind: "number", number: 0, spelling: value.name };
    else if (value?.kind === "number" && value.spelling && !this.program.isC)
      value = { kind: "name", name: value.spelling };
    return { ...path, jump: { ...jump, value } };
  }

  private treeOf(action: Excerpt): Statement | Unreadable {
    const read = (): Statement => this.program.action(action, this.endActions.has(action));
    return cached(this.trees, action, () => resultOrFault(Unreadable, read));
  }

  /** All actions lie in one function, so a `goto` can lead from one into another. */
  private holderOf(label: string): Statement | undefined {
    if (label === NEXT_MATCH) return undefined;
    for (const { action } of this.file.rules) {
      this.program.budget.spend(1, this.file.rulesMark);
      const tree = action && this.treeOf(action);
      if (tree && !(tree instanceof Unreadable) && labelsIn(tree).has(label)) return tree;
    }
    return undefined;
  }

  /** All that is left to go by is whether the word `return` stands in it. */
  private unreadable(action: Excerpt, fault: Span): Path {
    const words = codeWords(action, this.file.dialect).filter(({ kind }) => kind !== "comment");
    const { start, end, text } = words.find((word) => word.start === fault.start) ?? words[0] ?? action;
    const site: Site = { start, end, word: `\`${text.split("\n")[0]}\`` };
    const returns = words.some(({ key }) => key === (this.program.isC ? "return" : "RETURN"));
    return {
      ...START,
      steps: [{ kind: "hazard", hazard: "unreadable", site }],
      jump: returns ? { kind: "return", site } : undefined,
    };
  }
}
