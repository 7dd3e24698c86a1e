// `pragma Expect`, `pragma Matches` and `pragma Rejects`. Reading them marks no pattern as used.
import { type Alternative, cached } from "@lexgen/automaton";
import {
  codeBlocksOf,
  type ExpectedToken,
  type Lexicon,
  type PatternTest,
  type PragmaForm,
  pragmaNamed,
  PREDEFINED,
  type ScanTest,
  type Test,
  type TestText,
} from "@lexgen/model";
import { keyOf, type Lexeme, type Problems, type Span, suggestion } from "@lexgen/source";
import { type Argument, type Expression, ownNameHelp, type Pragma } from "@lexgen/syntax";
import { factsOf } from "@lexgen/typescript-code";
import type { KindTable } from "./kind-table";
import type { Literals } from "./literals";
import { asIncludedName, type Dotted, joinedName, namesInRow, wordsOf } from "./names";
import { type Pattern, type PatternTable, predefinedName } from "./pattern-table";

/** What the rest of the lexicon has declared. */
interface Known {
  readonly patterns: PatternTable;
  readonly kinds?: KindTable;
  readonly tokens: ReadonlySet<Pattern>;
  /** Absent after a syntax error, which may have taken the action of any pattern with it. */
  readonly whole?: Pick<Lexicon, "heading" | "actions">;
}

export class TestReader {
  private readonly families = new Map<Pattern, ReadonlySet<string>>();
  private isInCode?: (name: string) => boolean;

  constructor(
    private readonly known: Known,
    private readonly literals: Literals,
    private readonly alternativesOf: (pattern: Pattern) => readonly Alternative[],
    private readonly problems: Problems,
  ) {}

  /** Undefined after an error. */
  read(pragma: Pragma, form: PragmaForm): Test | undefined {
    if (pragma.arguments.length === 0 || this.problems.isFlooded) return undefined;
    const { name } = form;
    return name === "Matches" || name === "Rejects"
      ? this.patternTest(pragma, name, form)
      : this.scanTest(pragma, form);
  }

  private scanTest({ arguments: [first, ...rest], close }: Pragma, form: PragmaForm): ScanTest | undefined {
    if (first!.association || first!.value.kind === "reference")
      return this.refuse(first!, "pragma Expect takes the text to scan first", asIn(form));
    const input = this.textOf(first!.value);
    const tokens = rest.flatMap((argument) => this.expectedToken(argument) ?? []);
    return input && { pragma: "Expect", input, tokens, close };
  }

  private patternTest(
    { name: word, arguments: [first, ...rest] }: Pragma,
    pragma: PatternTest["pragma"],
    form: PragmaForm,
  ): PatternTest | undefined {
    // The `=>` has been reported.
    if (first!.association) return undefined;
    const [name, next] = wordsOf(first!.value);
    const written = name!.kind === "reference" ? name!.name : asIncludedName(name!);
    if (!written)
      return this.refuse(first!, `pragma ${pragma} takes the name of a pattern first`, asIn(form));
    if (next)
      return this.refuse(
        { start: name!.end, end: name!.end },
        `a comma is missing after \`${this.literals.spelling(written)}\``,
        "add `,` here",
      );
    if (rest.length === 0) this.refuse(word, `pragma ${pragma} needs ${form.needs}`, asIn(form));
    const [pattern, shown] = this.subjectOf(written) ?? [];
    const texts = rest.flatMap(({ value, association }) => (association ? [] : (this.textOf(value) ?? [])));
    return pattern && { pragma, pattern: shown!, alternatives: () => this.alternativesOf(pattern), texts };
  }

  /** The pattern, and its name where it is defined. */
  private subjectOf(written: Lexeme | Dotted): [Pattern, Lexeme] | undefined {
    if ("prefix" in written) {
      const found = this.known.patterns.requireIncluded(written);
      return found && [found.pattern, { ...found.pattern.name, text: found.name }];
    }
    const pattern = this.patternNamed(written);
    return pattern && [pattern, pattern.name];
  }

  private textOf(argument: Expression): TestText | undefined {
    let text = "";
    for (const word of wordsOf(argument)) {
      const piece = this.literals.inputOf(word);
      if (piece === undefined) {
        const lacksComma = word.kind === "reference" && word.start > argument.start;
        const help = `write literals in a row, as in \`"a" ASCII.LF U+20AC\`${lacksComma ? ", and a comma before a name" : ""}`;
        return this.refuse(word, `a test needs one fixed text here, and not ${describe(word)}`, help);
      }
      text += piece;
    }
    return { text, start: argument.start, end: argument.end };
  }

  private expectedToken({ value, association, start, end }: Argument): ExpectedToken | undefined {
    const dotted = asIncludedName(value);
    if (dotted) {
      const { text } = joinedName(dotted);
      const message = `a token's kind is one of this lexicon's own patterns, and not ${text}`;
      return void this.problems.error(
        "dotted-name",
        dotted,
        message,
        ownNameHelp(text, (own) => own),
      );
    }
    const [name] = namesInRow(value, this.problems) ?? [];
    if (!name) {
      const help = 'write `Name`, or `Name => "text"` to give its text too';
      return this.refuse(value, "after its text, pragma Expect takes the kinds of the tokens", help);
    }
    const text = association && this.textOf(association.value)?.text;
    const kind = this.kindNamed(name);
    return kind && { ...kind, text, start, end };
  }

  private patternNamed(name: Lexeme): Pattern | undefined {
    const { patterns, kinds } = this.known;
    const kind = patterns.find(name.text) ? undefined : (predefinedName(name.text) ?? kinds?.find(name.text));
    if (kind === undefined) return patterns.require(name);
    return this.refuse(name, `${kind} has no definition to test`, "test it as a kind, with `pragma Expect`");
  }

  private kindNamed(name: Lexeme): Pick<ExpectedToken, "kind" | "kinds"> | undefined {
    const { patterns, kinds } = this.known;
    const pattern = patterns.find(name.text);
    const kind = predefinedName(name.text) ?? pattern?.name.text ?? kinds?.find(name.text);
    if (kind === undefined || (pattern && !this.mayBeKind(pattern))) return this.refuseKind(name, pattern);
    if (!pattern) return { kind, kinds: new Set([kind]) };
    const family = (): Set<string> => new Set([pattern, ...pattern.parts].map((it) => it.name.text));
    return { kind, kinds: cached(this.families, pattern, family) };
  }

  private mayBeKind(pattern: Pattern): boolean {
    const { tokens, kinds, whole } = this.known;
    if (!whole || tokens.has(pattern) || kinds?.named.has(pattern)) return true;
    if (pattern.parts.some((part) => this.mayBeKind(part))) return true;
    return kinds !== undefined && (this.isInCode ??= namesInCode(whole))(pattern.name.text);
  }

  private refuseKind(name: Lexeme, helper: Pattern | undefined): undefined {
    if (this.problems.isFlooded || this.known.patterns.mayBeLost(name)) return undefined;
    const { patterns, kinds, tokens } = this.known;
    if (helper) {
      const user = [...tokens].find(({ uses }) => uses.some(({ pattern }) => pattern === helper));
      const help = `${user ? `did you mean ${user.name.text}? To` : "to"} test a helper, write \`pragma Matches (${helper.name.text}, "text");\``;
      const message = `no action names ${helper.name.text}, so it is never the kind of a token`;
      return void this.problems.error("unknown-kind", name, message, help);
    }
    const possible = patterns.patterns.filter((it) => this.mayBeKind(it));
    const names = [...possible.map((it) => it.name), ...(kinds?.shaping.kinds ?? [])].map(({ text }) => text);
    const key = keyOf(name.text);
    const part = possible.find((it) =>
      it.parts.some((part) => keyOf(part.name.text) === `${keyOf(it.name.text)}_${key}`),
    );
    const meant =
      key === "OTHERS" ? "UNRECOGNIZED" : part && patterns.find(`${part.name.text}_${key}`)!.name.text;
    const help = meant
      ? `did you mean ${meant}?`
      : (suggestion(name.text, [...names, ...PREDEFINED]) ?? "name a pattern that an action names");
    return void this.problems.error("unknown-kind", name, `there is no kind called ${name.text}`, help);
  }

  private refuse(span: Span, message: string, help: string): undefined {
    return void this.problems.error("bad-pragma", span, message, help);
  }
}

function asIn({ usage }: PragmaForm): string {
  return `write \`${usage}\``;
}

function describe(word: Expression): string {
  if (word.kind === "reference") return `the name ${word.name.text}`;
  if (word.kind === "qualified" && asIncludedName(word)) return `the name ${joinedName(word).text}`;
  return word.kind === "regex" ? "a regular expression" : "a set of characters";
}

/** Copied code that shapes tokens may give them the kind of any helper whose name it holds. */
function namesInCode(lexicon: NonNullable<Known["whole"]>): (name: string) => boolean {
  const blocks = Object.values(codeBlocksOf(lexicon)).flat().map(factsOf);
  const ada = [lexicon.heading.declarations, ...lexicon.actions.map(({ body }) => body)];
  const keys = new Set(ada.flatMap(({ words }) => words.map(({ text }) => keyOf(text))));
  const strings = new Set(blocks.flatMap((block) => block.strings.map(({ value }) => value)));
  const isOpaque = blocks.some((block) => block.isOpaque);
  return (name) => isOpaque || strings.has(name) || keys.has(keyOf(name));
}

/** Anywhere but among the patterns, a pragma is Ada's. */
export function warnOfMisplacedTests({ heading, actions }: Lexicon, problems: Problems): void {
  for (const { words } of [heading.context, heading.declarations, ...actions.map(({ body }) => body)]) {
    words.forEach((word, at) => {
      const form = words[at - 1]?.kind === "Pragma_Word" ? pragmaNamed(word.text) : undefined;
      if (!form?.isTest) return;
      const message = `here pragma ${form.name} is copied as Ada, and tests nothing`;
      problems.warning("misplaced-test", word, message, "move it between `patterns` and `actions`");
    });
  }
}
