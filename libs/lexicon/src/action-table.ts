import type { Action, Statement } from "@lexgen/model";
import type { Lexeme, Problems, SourceText } from "@lexgen/source";
import type { Action as Written, Statement as WrittenStatement } from "@lexgen/syntax";
import type { ModeTable } from "./mode-table";
import { type Pattern, type PatternTable, predefinedName } from "./pattern-table";

interface Claim {
  readonly action: Action;
  readonly choice: Lexeme;
  readonly pattern?: Pattern;
  /** Whether the action lists its modes. */
  readonly isExplicit: boolean;
}

/** Which action applies to each pattern in each mode. */
export class ActionTable {
  readonly actions: Action[] = [];
  /** The patterns that some action names. */
  readonly named = new Set<Pattern>();
  /** For each mode, by the name of the pattern, in the order of naming. */
  claims: Map<string, Claim>[];

  constructor(
    written: readonly Written[],
    private readonly patterns: PatternTable,
    private readonly modes: ModeTable,
    private readonly readStatement: (written: WrittenStatement) => Statement,
    private readonly source: SourceText,
    private readonly problems: Problems,
  ) {
    this.claims = modes.all.map(() => new Map());
    for (const action of written) this.add(action);
    if ([...this.named].some(({ parts }) => parts.length > 0)) this.passToParts();
  }

  /** A list under `pragma Separate_Kinds` leaves its place and its action to each part that has none. */
  private passToParts(): void {
    const kindsOf = this.actions.map(() => new Set<string>());
    this.claims = this.claims.map((own) => {
      const passed = new Map<string, Claim>();
      for (const [kind, claim] of own) {
        const parts = claim.pattern?.parts ?? [];
        if (parts.length === 0) passed.set(kind, claim);
        for (const pattern of parts)
          if (!own.has(pattern.name.text)) passed.set(pattern.name.text, { ...claim, pattern });
      }
      for (const [kind, { action }] of passed) kindsOf[action.index]!.add(kind);
      return passed;
    });
    for (const action of this.actions)
      Object.assign(action, { choices: action.kinds, kinds: [...kindsOf[action.index]!] });
  }

  private add(written: Written): void {
    const others = written.choices.find(({ kind }) => kind === "Others_Word");
    if (others && written.choices.length > 1) {
      this.problems.error("misplaced-others", others, "`others` must be the only choice of its action");
    }
    const choices = written.choices.flatMap((choice) => {
      const predefined = choice.kind === "Others_Word" ? "UNRECOGNIZED" : predefinedName(choice.text);
      const pattern = predefined ? undefined : this.patterns.require(choice);
      if (pattern) this.named.add(pattern);
      const kind = predefined ?? pattern?.name.text;
      return kind ? [{ choice, pattern, kind }] : [];
    });
    const action: Action = {
      index: this.actions.length,
      span: { start: written.start, end: written.end },
      kinds: choices.map(({ kind }) => kind),
      isOthers: others !== undefined,
      statements: written.statements.map(this.readStatement),
      body: written.body,
    };
    this.actions.push(action);

    const modesOf = (name: Lexeme): number[] =>
      name.kind === "All_Word" ? this.modes.all : this.modes.listedBy(name);
    const listed = written.modes && new Set(written.modes.flatMap(modesOf));
    for (const { choice, pattern, kind } of choices) {
      for (const mode of listed ?? (pattern ? [0] : this.modes.all)) {
        this.claim(mode, kind, { action, choice, pattern, isExplicit: listed !== undefined });
      }
    }
  }

  private claim(mode: number, kind: string, claim: Claim): void {
    const claims = this.claims[mode]!;
    const earlier = claims.get(kind);
    // A predefined choice with no `in` takes the modes that are left.
    if (earlier?.isExplicit && !claim.isExplicit && !claim.pattern) return;

    const others = claims.get("UNRECOGNIZED");
    const inMode = this.modes.names.length > 0 ? ` in mode ${this.modes.names[mode]!.text}` : "";
    if (others?.action.isOthers && others.action !== claim.action) {
      const message = `\`others\` must be the last action${others.isExplicit ? inMode : ""}`;
      this.problems.error("misplaced-others", others.choice, message, "move it after the rest");
    }
    if (!earlier) claims.set(kind, claim);
    else if (claim.choice.kind !== "Others_Word") {
      const help = `it already has an action on line ${this.source.positionOf(earlier.choice.start).line}`;
      this.problems.error("duplicate-choice", claim.choice, `${kind} is named twice${inMode}`, help);
    }
  }
}
