// One `.l` file on its way to a lexicon: what is read once, and the texts that can be made of it.
import { type Conducts, describeDoubt, type LexFile } from "@lexgen/aflex";
import type { Lexicon } from "@lexgen/model";
import { keyOf, printable, type Problems, type Span } from "@lexgen/source";
import type { Lexer } from "@lexgen/syntax";
import { type Form, FormReader, referencesIn } from "./forms";
import { commentedOut, paragraph } from "./layout";
import { LetterCase } from "./letter-case";
import { type ActionText, layOut } from "./lexicon-text";
import { capitalized, Names } from "./names";
import { Patterns } from "./patterns";
import { NO_REMARKS, type Remarks, RemarkTable } from "./remarks";
import { formsOf, type ReadRule, readRules } from "./rules";
import {
  gatherActions,
  gatherTokens,
  nameOfToken,
  nameTokens,
  type Token,
  type TokenRule,
  type Winners,
} from "./tokens";
import { warnOfActions, warnOfLostModes, warnOfOutside } from "./warnings";

/** What only the automata can tell. */
export interface Findings {
  /** Without them, each rule stays a token and an action by itself. */
  readonly winners?: Winners;
  readonly needsLexMatching: boolean;
  readonly needsLineEnds: boolean;
  /** What can reach the default rule. */
  readonly unmatched: { readonly lineFeed: boolean; readonly others: boolean };
}

export interface Draft {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** Where each pattern comes from, by its name. */
  readonly origins: ReadonlyMap<string, Span>;
}

export class Conversion {
  readonly rules: readonly TokenRule[];
  private readonly endRules: readonly ReadRule[];
  private readonly ruleForms: readonly Form[];
  private readonly forms: FormReader;
  /** The first is INITIAL. */
  private readonly modes: readonly string[];
  private readonly remarks: RemarkTable;
  private readonly letterCase: LetterCase;
  private readonly used: Set<string>;

  constructor(
    private readonly file: LexFile,
    private readonly checked: Lexicon,
    conducts: Conducts,
    private readonly lexer: Lexer,
    problems: Problems,
  ) {
    const modeNames = new Names(lexer, "Mode");
    this.modes = checked.modes.map(({ name }) => modeNames.take(name));
    this.forms = new FormReader(file, checked.aflex!.options.ignoreCase, problems);
    this.remarks = new RemarkTable(file, checked.source, problems);
    warnOfOutside(conducts, problems);
    const rules = readRules(file, checked.source, conducts, this.forms, this.modes);
    warnOfActions(rules, checked.source, problems);
    warnOfLostModes(rules, file, this.modes, problems);
    this.rules = rules.filter((rule): rule is TokenRule => rule.alternative !== undefined);
    this.endRules = rules.filter(({ alternative, modes }) => !alternative && modes.length > 0);

    this.ruleForms = this.rules.flatMap(({ alternative }) => formsOf(alternative));
    const { definitions } = this.forms;
    this.letterCase = new LetterCase(definitions, this.ruleForms, this.forms.ignoresCase);
    this.used = new Set(this.ruleForms.flatMap(referencesIn));
    for (const name of this.used)
      for (const inner of referencesIn(definitions.get(name)!)) this.used.add(inner);
  }

  write({ winners, needsLexMatching, needsLineEnds, unmatched }: Findings): Draft {
    const firstMode = this.modes[0]!;
    const names = new Names(this.lexer, "Word");
    const groups = winners ? gatherTokens(this.rules, winners, firstMode) : this.rules.map((rule) => [rule]);
    const { tokens, definitionNames } = nameTokens(
      groups,
      [...this.forms.definitions.keys()],
      names,
      firstMode,
    );
    const patterns = new Patterns(names, definitionNames, this.letterCase);
    const usedForms = [...this.used].map((name) => this.forms.definitions.get(name)!);
    patterns.addCommonSets([...usedForms, ...this.ruleForms], this.file.rulesMark);
    this.addDefinitions(patterns, definitionNames);
    this.addTokens(patterns, tokens);

    // Such a token has no pattern for its comments to stand by, so they stand above an action of its own.
    const standsAlone = ({ definition, rules }: Token): boolean => {
      const { above, beside } = this.remarksOf(rules[0]!);
      return definition !== undefined && [...above, ...beside].some(Boolean);
    };
    const actions = (
      winners ? gatherActions(tokens, winners, standsAlone) : tokens.map((token) => [token])
    ).map((group) =>
      this.actionOf(
        group.map(({ name }) => name),
        group[0]!.rules[0]!,
        group.flatMap(({ definition, rules }) => (definition ? rules : [])),
      ),
    );
    const { kinds, declared } = this.endKinds(tokens, names);
    for (const rule of this.endRules)
      actions.push(this.actionOf(["END_OF_INPUT"], rule, [rule], kinds.get(rule)));
    actions.push(...this.defaultActions(unmatched));

    const { isIgnoredEverywhere } = this.letterCase;
    const pragmas = [
      this.modes.length > 1 && { name: "Modes", arguments: this.modes },
      (kinds.size > 0 || this.rules.some(({ code }) => code.shapesTokens)) && {
        name: "Shape_Tokens",
        arguments: declared,
      },
      needsLexMatching && { name: "Lex_Matching", arguments: [] },
      needsLineEnds && { name: "Line_Ends", arguments: ["ASCII.LF"] },
      (isIgnoredEverywhere || patterns.ignoringCase.length > 0) && {
        name: "Ignore_Case",
        arguments: isIgnoredEverywhere ? [] : patterns.ignoringCase,
      },
    ].filter((pragma) => pragma !== false);
    const { opening, userCode } = this.remarks;
    const fileName = this.checked.source.fileName.split(/[/\\]/).at(-1)!;
    const text = layOut({
      name: this.lexiconName(fileName),
      opening: [...opening, "", `-- Converted from ${printable(fileName)}.`],
      pragmas,
      patterns: patterns.texts,
      actions,
      closing: userCode.length > 0 ? ["-- The code that followed the rules:", "--", ...userCode] : [],
    });
    return { text, tokens, origins: patterns.origins };
  }

  /** What INITIAL returns at the end is END_OF_INPUT by another name. Any other result there is a kind of its own. */
  private endKinds(
    tokens: readonly Token[],
    names: Names,
  ): { kinds: Map<ReadRule, string>; declared: string[] } {
    const plain = this.endRules.find(({ modes }) => modes.includes(this.modes[0]!))?.code.token;
    const known = new Map(tokens.toReversed().map(({ name, rules }) => [rules[0]!.code.token, name]));
    const kinds = new Map<ReadRule, string>();
    const declared: string[] = [];
    for (const rule of this.endRules) {
      const { token } = rule.code;
      if (!token || token === plain || /^(end_of_input|(yy)?eof)$/i.test(token)) continue;
      if (!known.has(token)) known.set(token, declared[declared.push(names.take(nameOfToken(token))) - 1]!);
      kinds.set(rule, known.get(token)!);
    }
    return { kinds, declared };
  }

  private remarksOf({ written, isFirstPart }: ReadRule): Remarks {
    return isFirstPart ? this.remarks.of(written) : NO_REMARKS;
  }

  private lexiconName(fileName: string): string {
    const unit = this.file.directives.findLast(({ name }) => name === "unit")?.value.text;
    const stem = fileName.startsWith("<") ? "Scanner" : capitalized(fileName.replace(/\.[^.]*$/, ""));
    return new Names(this.lexer, "Scanner").take(unit ?? stem);
  }

  private addDefinitions(patterns: Patterns, names: ReadonlyMap<string, string>): void {
    for (const definition of this.file.definitions) {
      const { text } = definition.name;
      const form = definition.pattern && this.forms.definitions.get(text);
      const { above, beside } = this.remarks.of(definition);
      if (form) {
        const allowed = [...above, ...beside, "-- lexgen: allow unused-pattern"];
        const parts = this.used.has(text) ? { above, beside } : { above: allowed, beside: [] };
        patterns.add(names.get(text)!, definition, [{ head: form, atLineStart: false, ...parts }]);
      } else {
        const kept = this.forms.letters.has(text) ? [] : commentedOut(this.remarks.textOf(definition));
        patterns.addRemarks({ above, beside: [...kept, ...beside] });
      }
      const variant = this.forms.variantOf(text);
      const head = this.forms.definitions.get(variant);
      if (head) patterns.add(names.get(variant)!, definition, [{ ...NO_REMARKS, head, atLineStart: false }]);
    }
  }

  private addTokens(patterns: Patterns, tokens: readonly Token[]): void {
    patterns.addRemarks({ ...NO_REMARKS, above: [""] });
    for (const { name, rules, definition } of tokens) {
      if (definition) continue;
      const alternatives = rules.map((rule) => ({ ...rule.alternative, ...this.remarksOf(rule) }));
      // A name that had to change no longer tells what the action returned.
      const { token } = rules[0]!.code;
      if (token && /^\w/.test(token) && keyOf(token) !== keyOf(name))
        alternatives[0] = {
          ...alternatives[0]!,
          beside: [...alternatives[0]!.beside, `-- returns ${token}`],
        };
      patterns.add(name, rules[0]!.written, alternatives);
    }
    patterns.addRemarks({ ...NO_REMARKS, above: ["", ...this.remarks.closing] });
  }

  /** `remarked` are the rules whose comments have no pattern to stand by. */
  private actionOf(
    choices: string[],
    { modes, code, alternative }: ReadRule,
    remarked: readonly ReadRule[],
    kind?: string,
  ): ActionText {
    const all = this.modes;
    const isImplied = all.length === 1 || (alternative && modes.length === 1 && modes[0] === all[0]);
    const statements = [
      ...(kind ? [`SET_KIND (${kind});`] : []),
      ...code.statements,
      ...(code.yields ? ["return;"] : []),
    ];
    const remarks = remarked.map((rule) => this.remarksOf(rule));
    const returned = !alternative && !kind && code.token && !/^end_of_input$/i.test(code.token);
    return {
      choices,
      modes: isImplied ? [] : modes.length === all.length ? ["all"] : modes,
      above: remarks.flatMap(({ above, beside }) => [...above, ...beside]).filter(Boolean),
      comments: [
        ...code.doubts.flatMap((it) => paragraph(`TODO: the rule ${describeDoubt(it, "this action")}.`)),
        ...code.comments,
        ...(returned ? commentedOut(`returns ${code.token}`) : []),
      ],
      statements: statements.length > 0 ? statements : ["null;"],
    };
  }

  /** Where the original stops with an error, the lexicon yields what it met, so that the caller can. */
  private defaultActions(unmatched: Findings["unmatched"]): ActionText[] {
    const stops = this.checked.aflex!.noDefaultRule;
    const choices = [
      ...(stops && unmatched.lineFeed ? ["END_OF_LINE"] : []),
      ...(unmatched.others ? ["others"] : []),
    ];
    const what = stops ? "stopped with an error here" : "copied these characters to its output";
    return choices.map((choice, at) => ({
      choices: [choice],
      modes: [],
      above: at === 0 ? [`-- ${this.file.dialect} ${what}.`] : [],
      comments: [],
      statements: [stops ? "return;" : "null;"],
    }));
  }
}
