// The code of a `.l` file, in a form that can be compared with another file's.
import type { Action, Code } from "@lexgen/model";
import { runsOf, type SourceText, type Span, spanOf } from "@lexgen/source";
import type { Conducts } from "./actions/conducts";
import type { DoubtKind } from "./actions/doubts";
import { codeWords, type Word } from "./actions/words";
import type { LexFile, Rule } from "./tree";

/** These lead, or may lead, to the action of a rule that has not won. */
const TO_OTHER_RULES: readonly DoubtKind[] = ["reject", "fallsThrough", "jumpsAway", "unreadable"];

export class OwnCode {
  private rules?: ReadonlyMap<number, Rule>;

  constructor(
    private readonly file: LexFile,
    private readonly source: SourceText,
    private readonly conducts: Conducts,
  ) {}

  /** None for the default rule, and for an action that does nothing. */
  of({ span }: Pick<Action, "span">): Code[] {
    this.rules ??= new Map(this.file.rules.map((rule) => [rule.start, rule]));
    const rule = this.rules.get(span.start);
    if (!rule) return [];
    const words = this.wordsOfAction(rule);
    const deeds = words.filter(({ key }) => !/^[;{}]$/.test(key) && !(this.isAda && key === "NULL"));
    if (deeds.length === 0) return [];
    const { said } = this.conducts.of(rule);
    const isFollowed = deeds.every((word) =>
      said.some(({ start, end }) => word.start >= start && word.end <= end),
    );
    return [{ span: rule.effectiveAction, text: textOf(words), isFollowed }];
  }

  declarations(): Code[] {
    const { directives, definitionsCode, rulesCode, userCode } = this.file;
    const sections = { directives, definitionsCode, rulesCode, userCode: userCode ? [userCode] : [] };
    return Object.entries(sections).flatMap(([section, pieces]) =>
      // A comment may go on from one indented line to the next.
      runsOf<Span>(pieces, (piece, before) => !this.textIn({ start: before.end, end: piece.start }).trim())
        .map((run) => this.wordsIn(spanOf(run)))
        .filter((words) => words.length > 0)
        .map((words) => ({ span: spanOf(words), text: `${section} ${textOf(words)}` })),
    );
  }

  surroundings(): unknown {
    const { rules, definitions, conditions, options } = this.file;
    const settings = options.map((it) => this.textIn(it));
    if (!this.reachesLosers()) return settings;
    return [
      settings,
      definitions.map((it) => this.textIn(it).trim()),
      conditions.map(({ isExclusive }) => isExclusive),
      rules.map((rule) => [
        this.conducts.modes.get(rule),
        rule.pattern && this.textIn(rule.pattern),
        textOf(this.wordsOfAction(rule)),
      ]),
    ];
  }

  private reachesLosers(): boolean {
    const { rules, options } = this.file;
    const doubts = [
      ...rules.flatMap((rule) => this.conducts.of(rule).doubts),
      ...this.conducts.outside().map(({ doubt }) => doubt),
    ];
    return (
      doubts.some(({ kind }) => TO_OTHER_RULES.includes(kind)) ||
      // Too many hits do no harm, and a macro may hold the word.
      /\bgoto\b/i.test(this.source.text) ||
      // This lets a header's macro hold a REJECT.
      options.some(({ name }) => name.toLowerCase() === "reject")
    );
  }

  private get isAda(): boolean {
    return this.file.dialect === "aflex";
  }

  /** Braces around all of it say nothing. */
  private wordsOfAction({ effectiveAction }: Rule): Word[] {
    const words = this.wordsIn(effectiveAction);
    return words[0]?.key === "{" && words.at(-1)!.key === "}" ? words.slice(1, -1) : words;
  }

  private wordsIn(span: Span): Word[] {
    return codeWords({ ...span, text: this.textIn(span) }, this.file.dialect).filter(
      ({ kind }) => kind !== "comment",
    );
  }

  private textIn({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }
}

/** A line for C's preprocessor ends where its line does, so no word shares a line with another. */
function textOf(words: readonly Word[]): string {
  return words.map(({ key }) => key).join("\n");
}
