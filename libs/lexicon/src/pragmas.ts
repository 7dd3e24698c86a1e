import { CharSet, LINE_ENDS, type Matching } from "@lexgen/automaton";
import { type PragmaForm, type PragmaName, pragmaNamed, PRAGMAS } from "@lexgen/model";
import { type Lexeme, listed, type Problems, type Span, suggestion } from "@lexgen/source";
import { type Expression, ownNameHelp, type Pragma } from "@lexgen/syntax";
import { KindTable } from "./kind-table";
import type { Literals } from "./literals";
import { ModeTable } from "./mode-table";
import { asIncludedName, type Dotted, joinedName, namesInRow } from "./names";
import { PartTable } from "./part-table";
import type { Pattern, PatternTable } from "./pattern-table";
import { type AllFiles, separateKinds } from "./separate-kinds";

const SURROGATES = CharSet.range(0xd800, 0xdfff);

/** What the pragmas of a lexicon say. */
export class Pragmas {
  /** Where each is first given. */
  readonly given = new Map<PragmaName, Span>();
  readonly modes: ModeTable;
  matching: Matching = "lexicon";
  lineEnds = LINE_ENDS;
  /** Present under `pragma Shape_Tokens`. */
  kinds?: KindTable;
  /** Present under `pragma Parts`. */
  parts?: PartTable;
  /** These are read last, since the actions decide which names they can use. */
  readonly tests: { readonly pragma: Pragma; readonly form: PragmaForm }[] = [];

  private readonly readers: Readonly<Record<PragmaName, (pragma: Pragma, form: PragmaForm) => void>> = {
    Expect: (pragma, form) => this.tests.push({ pragma, form }),
    Ignore_Case: (pragma) => {
      for (const pattern of pragma.arguments.length > 0 ? this.patternsIn(pragma) : this.table.patterns)
        for (const each of [pattern, ...pattern.parts]) this.allFiles.ignoringCase.add(each);
    },
    // The files have been read, as the patterns need them.
    Include: ({ arguments: given }, { usage }) => {
      for (const { value } of given.filter((it) => it.value.kind !== "string"))
        this.refuse(value, "pragma Include takes a path, as one string", `write \`${usage}\``);
    },
    Lex_Matching: () => (this.matching = "lex"),
    Line_Ends: ({ name, arguments: given }) => {
      if (this.given.has("Line_Ends"))
        this.refuse(name, "pragma Line_Ends is given twice", "list all line ends in one");
      this.lineEnds = CharSet.union(given.map(({ value }) => this.lineEndsIn(value)));
    },
    Matches: (pragma, form) => this.tests.push({ pragma, form }),
    Mode_Group: (pragma, { usage }) => {
      const [name, ...members] = this.namesIn(pragma);
      if (!name) return;
      if (members.length === 0 && pragma.arguments.length === 1)
        this.refuse(
          name,
          `the mode group ${name.text} has no modes`,
          `list them after its name: \`${usage}\``,
        );
      this.modes.declareGroup(name, members);
    },
    Modes: (pragma) => this.namesIn(pragma).forEach((name) => this.modes.declare(name)),
    Parts: (pragma) => {
      this.parts ??= new PartTable(this.table, this.problems);
      for (const argument of pragma.arguments) {
        const dotted = asIncludedName(argument.value);
        if (dotted) this.parts.declareIncluded(dotted);
        else for (const name of this.namesIn({ ...pragma, arguments: [argument] })) this.parts.declare(name);
      }
    },
    Rejects: (pragma, form) => this.tests.push({ pragma, form }),
    Separate_Kinds: (pragma) => {
      for (const list of this.patternsIn(pragma))
        separateKinds(list, this.table, this.allFiles, this.literals, this.problems);
    },
    Shape_Tokens: (pragma) => {
      this.kinds ??= new KindTable(this.table, this.problems);
      for (const name of this.namesIn(pragma)) this.kinds.declare(name);
    },
  };

  constructor(
    pragmas: readonly Pragma[],
    readonly table: PatternTable,
    readonly allFiles: AllFiles,
    private readonly literals: Literals,
    private readonly problems: Problems,
  ) {
    this.modes = new ModeTable(problems);
    // Other pragmas may name the patterns that are cut from a list.
    const isEarly = ({ name }: Pragma): number => Number(pragmaNamed(name.text)?.takes === "lists");
    for (const pragma of pragmas.toSorted((a, b) => isEarly(b) - isEarly(a))) {
      const { name } = pragma;
      const form = pragmaNamed(name.text);
      if (form) this.read(pragma, form);
      else {
        const known = PRAGMAS.map((it) => it.name);
        const help = suggestion(name.text, known) ?? `the pragmas are ${listed(known)}`;
        this.refuse(name, `there is no pragma called ${name.text}`, help);
      }
    }
    this.modes.checkGroups();
  }

  private read(pragma: Pragma, form: PragmaForm): void {
    const { name, takes, needs, usage, isTest } = form;
    const [argument] = pragma.arguments;
    if (argument && takes === "nothing")
      this.refuse(argument, `pragma ${name} takes no argument`, "it holds for the whole lexicon");
    if (!argument && needs)
      this.refuse(pragma.name, `pragma ${pragma.name.text} needs ${needs}`, `write \`${usage}\``);
    for (const { association } of takes === "textAndKinds" ? [] : pragma.arguments) {
      const help = `only \`pragma Expect\` has one, after a kind; write \`${usage}\``;
      if (association) this.refuse(association.arrow, `\`=>\` cannot stand in pragma ${name}`, help);
    }
    // A test has its own words for what is no text.
    const regex = isTest ? undefined : pragma.arguments.find(({ value }) => value.kind === "regex");
    if (regex) {
      const help =
        "name a pattern; in `pragma Line_Ends`, list characters or ranges, such as ASCII.LF or U+2028";
      this.refuse(regex, "a regular expression cannot stand in a pragma", help);
    } else this.readers[name](pragma, form);
    if (!this.given.has(name)) this.given.set(name, pragma.name);
  }

  private lineEndsIn(argument: Expression): CharSet {
    const codes = argument.kind === "string" ? undefined : this.literals.codesOf(argument);
    const set = argument.kind === "range" ? this.literals.range(argument) : codes && CharSet.of(...codes);
    if (set && !set.overlaps(SURROGATES)) return set;
    const help =
      "list characters or ranges, such as ASCII.LF or U+2028; CR LF is one line end where both are listed";
    this.refuse(argument, "a line end must be one whole character", help);
    return CharSet.empty;
  }

  private patternsIn(pragma: Pragma): Pattern[] {
    return this.namesIn(pragma).flatMap((name) => this.table.require(name) ?? []);
  }

  private namesIn({ name, arguments: given }: Pragma): Lexeme[] {
    return given.flatMap(({ value }) => {
      const names = namesInRow(value, this.problems);
      const dotted = asIncludedName(value);
      if (dotted) this.refuseIncluded(name, dotted);
      else if (!names) this.refuse(value, `pragma ${name.text} takes only names`);
      return names ?? [];
    });
  }

  private refuseIncluded(pragma: Lexeme, dotted: Dotted): void {
    const { name, takes } = pragmaNamed(pragma.text)!;
    const written = joinedName(dotted);
    const help =
      name === "Ignore_Case"
        ? `an included pattern keeps its letter case: write \`pragma Ignore_Case (${dotted.name.text});\` in its own file`
        : takes === "lists"
          ? ownNameHelp(written.text, (own) => `pragma ${name} (${own});`)
          : `only patterns are included: write \`${dotted.name.text}\`, with no prefix`;
    const message = `pragma ${name} takes only this lexicon's own names, and not ${written.text}`;
    this.problems.error("dotted-name", written, message, help);
  }

  private refuse(span: Span, message: string, help?: string): void {
    this.problems.error("bad-pragma", span, message, help);
  }
}
