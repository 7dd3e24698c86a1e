// flex puts the text of a definition where its name stands, and reads on. Mostly that comes to the
// definition in parentheses, and the reference stays. Where it does not, its lexemes are written out here.
import { bottomUp, type Lexeme, MAX_LEXEMES } from "@lexgen/source";
import type { FlexSettings } from "../flex-options";
import { type CutPattern, TooManyLexemes } from "./cursor";
import type { Faults } from "./faults";
import { Nesting } from "./nesting";
import { CHARACTER, flagOf, isCount } from "./shapes";

export interface PlacedLexeme extends Lexeme {
  /** For one that was written out: the reference, in the pattern's own text, that brought it. */
  readonly use?: Lexeme;
}

/** The names that were written out in each definition, and under `undefined` in the rules. */
export type WrittenOut = ReadonlyMap<string | undefined, ReadonlySet<string>>;

/** A definition's lexemes, and what they are like together with those that they name. */
interface Body {
  readonly lexemes: readonly Lexeme[];
  /** Whether `(?s:` or `(?x:` around it can change its meaning. */
  readonly hasDot: boolean;
  readonly hasGap: boolean;
  /** Whether, with no parentheses, it reaches over what stands beside it, as `a|b` does. */
  readonly spreads: boolean;
  readonly hasContext: boolean;
  /** Whether it is a single thing for a repetition after it. */
  readonly isAtom: boolean;
}

const nameOf = ({ text }: Lexeme): string => text.slice(1, -1);
const isKind = (lexeme: Lexeme | undefined, kinds: RegExp): boolean => kinds.test(lexeme?.kind ?? "");

export class Expansion {
  readonly patterns: readonly CutPattern[];
  readonly writtenOut = new Map<string | undefined, Set<string>>();
  /** Not for a definition that is faulty or recursive, which a later stage reports at its reference. */
  private readonly bodies = new Map<string, Body>();
  readonly isPosix: boolean;
  private room = MAX_LEXEMES;

  constructor(
    patterns: readonly CutPattern[],
    private readonly settings: FlexSettings,
    private readonly faults: Faults,
  ) {
    this.isPosix = Boolean(settings.posixCompat || settings.lexCompat);
    this.describe(patterns);
    this.patterns = patterns.map(({ lexemes, name }) => ({
      name,
      lexemes: this.expand(lexemes, name?.text),
    }));
  }

  private describe(patterns: readonly CutPattern[]): void {
    const texts = new Map<string, readonly Lexeme[]>();
    for (const { name, lexemes } of patterns)
      if (name && !texts.has(name.text) && !this.faults.spoils(name))
        texts.set(name.text, lexemes.slice(1, -1));
    const usesOf = (name: string): string[] =>
      (texts.get(name) ?? []).filter(({ kind }) => kind === "Reference").map(nameOf);
    for (const name of bottomUp(texts.keys(), usesOf)) {
      const lexemes = texts.get(name);
      const body = lexemes && usesOf(name).every((use) => this.bodies.has(use)) && this.bodyOf(lexemes);
      if (body) this.bodies.set(name, body);
    }
  }

  private bodyOf(lexemes: readonly Lexeme[]): Body | undefined {
    const body = { lexemes, hasDot: false, hasGap: false, spreads: false, hasContext: false, isAtom: true };
    let [depth, parts] = [0, 0];
    for (const lexeme of lexemes) {
      const { kind } = lexeme;
      const inner = kind === "Reference" ? this.bodies.get(nameOf(lexeme)) : undefined;
      body.hasDot ||= kind === "Dot" || inner?.hasDot === true;
      body.hasGap ||= isSpacing(lexeme) || inner?.hasGap === true;
      if (kind === "Close" && --depth < 0) return undefined;
      if (depth === 0 && kind !== "Close") {
        const bare = inner && (this.settings.lexCompat || isAnchored(inner)) ? inner : undefined;
        body.spreads ||= kind === "Bar" || (this.isPosix && isCount(lexeme)) || bare?.spreads === true;
        body.hasContext ||= isKind(lexeme, /^(Slash|Line_Start|Line_End)$/) || bare?.hasContext === true;
        body.isAtom &&=
          ++parts === 1 && (kind !== "Plain" || lexeme.text.length === 1) && bare?.isAtom !== false;
      }
      if (kind === "Open") depth++;
    }
    return depth === 0 ? body : undefined;
  }

  /** `owner` is the name that the pattern defines. */
  private expand(pattern: readonly Lexeme[], owner: string | undefined): PlacedLexeme[] {
    const [start, end] = [pattern[0]!, pattern.at(-1)!];
    const done: PlacedLexeme[] = [];
    const waiting: PlacedLexeme[] = pattern.toReversed();
    // How a definition treats blanks depends on where it is used.
    const flags = [{ dotTakesAll: false, isSpaced: owner !== undefined }];
    const nesting = new Nesting(start, this.faults, this.isPosix);
    let isInTail = false;
    for (let lexeme = waiting.pop(); lexeme; lexeme = waiting.pop()) {
      const { kind, text } = lexeme;
      const [inForce, next] = [flags.at(-1)!, waiting.at(-1)];
      const place = lexeme.use ?? lexeme;
      if (this.isPosix && text.startsWith("(?") && kind !== "Quoted") {
        const message = "under `posix-compat` and `lex-compat`, flex has no groups that start with `(?`";
        this.faults.add("syntax", place, message, "remove that option");
      } else if (isSpacing(lexeme) && !inForce.isSpaced) {
        const help = 'write a blank as `" "`, or use the name within `(?x:...)`';
        this.faults.add("syntax", place, "this definition has a blank or a comment outside `(?x:`", help);
      }
      if (kind === "Gap" || kind === "Remark") continue;

      const body = kind === "Reference" ? this.bodies.get(nameOf(lexeme)) : undefined;
      // The last name of a tail gets no parentheses either.
      const isBare = body && (this.settings.lexCompat || isAnchored(body) || (isInTail && next === end));
      const heedsFlags = (body?.hasDot && inForce.dotTakesAll) || (body?.hasGap && !inForce.isSpaced);
      if (body && (heedsFlags || (isBare && !standsApart(body, done.at(-1)!, waiting)))) {
        const written = isBare ? body.lexemes : parenthesized(body.lexemes, lexeme);
        if ((this.room -= written.length) < 0) throw new TooManyLexemes();
        for (const it of written.toReversed()) waiting.push({ ...it, use: place });
        this.writtenOut.set(owner, (this.writtenOut.get(owner) ?? new Set<string>()).add(nameOf(lexeme)));
        continue;
      }

      if (kind === "Open")
        flags.push({
          dotTakesAll: flagOf(text, "s") ?? inForce.dotTakesAll,
          isSpaced: flagOf(text, "x") ?? inForce.isSpaced,
        });
      else if (kind === "Close" && flags.length > 1) flags.pop();
      else if (kind === "Slash") isInTail = true;
      else if (kind === "Repeat" && done.at(-1)!.kind === "Plain") done.push(...lastApart(done.pop()!));
      // A `$` that a name brings is an anchor only where it ends a rule.
      const isPlain = kind === "Line_End" && lexeme.use && (next !== end || owner !== undefined);
      done.push(isPlain ? { ...lexeme, kind: "Plain" } : lexeme);
      if (!nesting.admits(lexeme)) break;
    }
    return this.faults.spoils(start) ? [start, end] : done;
  }
}

/** What only `(?x:` allows. */
function isSpacing({ kind, text }: Lexeme): boolean {
  return kind === "Gap" || (kind === "Remark" && text[0] === "/");
}

/** flex goes by the first and last character, so `\$` counts too. */
function isAnchored({ lexemes }: Body): boolean {
  return lexemes[0]?.kind === "Line_Start" || lexemes.at(-1)?.text.endsWith("$") === true;
}

/** Whether it means the same with parentheses as without. `waiting` ends with what follows it. */
function standsApart(body: Body, previous: Lexeme, waiting: readonly Lexeme[]): boolean {
  const next = waiting.findLast((lexeme) => !isKind(lexeme, /^(Gap|Remark)$/));
  if (body.hasContext || [previous, next].some((it) => it?.kind === "Class_Operator")) return false;
  if (body.spreads)
    return (
      isKind(previous, /^(Pattern_Start|Line_Start|Open|Bar|Slash)$/) &&
      isKind(next, /^(Pattern_End|Line_End|Close|Bar|Slash)$/)
    );
  return body.isAtom || next?.kind !== "Repeat";
}

function parenthesized(lexemes: readonly Lexeme[], { start, end }: Lexeme): Lexeme[] {
  return [{ kind: "Open", text: "(", start, end }, ...lexemes, { kind: "Close", text: ")", start, end }];
}

/** A repetition takes only the last character of a run, across a gap or the end of a definition too. */
function lastApart(run: PlacedLexeme): PlacedLexeme[] {
  const at = [...run.text.matchAll(new RegExp(CHARACTER.flex, "gu"))].at(-1)!.index;
  if (at === 0) return [run];
  return [
    { ...run, end: run.start + at, text: run.text.slice(0, at) },
    { ...run, start: run.start + at, text: run.text.slice(at) },
  ];
}
