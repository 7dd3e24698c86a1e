import { type Lexicon, PRAGMAS, reportLibrary, type Statement } from "@lexgen/model";
import { codePointName, listed, type Problems, type Span } from "@lexgen/source";
import type { AnyEmitter } from "./built-in";
import { ENCODINGS } from "./plan/encodings";
import type { Encoding, ScanPlan } from "./plan/plan";

const ASSIGNMENTS = "the assignments to NEXT";

/** Reports what a target cannot hold, and notes once what it passes over. */
export function checkTarget(
  lexicon: Lexicon,
  emitter: AnyEmitter,
  encoding: Encoding,
  problems: Problems,
): void {
  const refusal = lexicon.origin.refusalBy(emitter.name);
  if (refusal) return problems.error("wrong-language", lexicon.heading.name, ...refusal);
  reportLibrary(lexicon, problems);
  for (const { code, span } of lexicon.wideCharacters) {
    if (ENCODINGS[encoding].repertoire.has(code)) continue;
    const canWiden = encoding === "latin-1" && emitter.encodings.includes("utf-8");
    problems.error(
      "unencodable",
      span,
      `${encoding} cannot hold ${codePointName(code)}`,
      canWiden ? "use --encoding utf-8" : undefined,
    );
  }

  checkPragmas(lexicon, emitter, problems);
  const declaration = lexicon.pragmas.get("Line_Ends");
  if (declaration && !lexicon.lineEnds.overlaps(ENCODINGS[encoding].repertoire))
    problems.error("unencodable", declaration, `${encoding} can hold none of these line ends`);

  const statements = lexicon.actions.flatMap((action) => action.statements);
  for (const { kind, span } of statements) {
    if ((kind !== "ada" && kind !== "typescript") || kind === emitter.language) continue;
    const message = `the ${emitter.name} target cannot hold ${kind === "ada" ? "this Ada statement" : "TypeScript code"}`;
    const portable = "`null;`, `return;` and the mode statements work in every target";
    const elsewhere =
      emitter.language === "typescript"
        ? "write TypeScript between %{ and %}"
        : kind === "ada"
          ? "only the Ada targets run such code, so use `-t ada` or `-t ada2012`, or move it to the scanner's caller"
          : "only the typescript target runs such code, so use `-t typescript` or move it to the scanner's caller";
    problems.error("foreign-statement", span, message, `${elsewhere}; ${portable}`);
  }

  const passed = passedOver(lexicon, statements, emitter);
  if (passed.length > 0 && !problems.hasErrors) {
    const token = passed.some(({ what }) => what === ASSIGNMENTS) ? ", and returns its standard token" : "";
    const message = `the ${emitter.name} target passes over ${listed(passed.map(({ what }) => what))}${token}`;
    problems.note("passed-over", passed[0]!.span, message);
  }
}

/** A plug-in may date from when only a `#` could see the end of the input. */
export function checkEnds({ states, patterns }: ScanPlan, emitter: AnyEmitter, problems: Problems): void {
  if (emitter.matchesAtEnd) return;
  const outcome = states.find(({ outcomeAtEnd }) => outcomeAtEnd && !outcomeAtEnd.split)?.outcomeAtEnd;
  if (!outcome) return;
  problems.error(
    "unsupported-end",
    patterns.find(({ name }) => name === outcome.kind)!.span,
    `the ${emitter.name} target cannot match END_OF_INPUT without a \`#\`, as ${outcome.kind} needs`,
    'its templates must take each `outcomeAtEnd`, even one with no `split`, and its manifest say `"matchesAtEnd": true`',
  );
}

function checkPragmas({ pragmas }: Lexicon, emitter: AnyEmitter, problems: Problems): void {
  for (const { name, planMember } of PRAGMAS) {
    const declaration = pragmas.get(name);
    if (!planMember || !declaration || emitter.pragmas?.includes(name)) continue;
    const help = `its templates must spell \`${planMember}\`, and its manifest list ${name} among its \`pragmas\``;
    problems.error(
      "unsupported-pragma",
      declaration,
      `the ${emitter.name} target cannot obey pragma ${name}`,
      help,
    );
  }
}

function passedOver(
  { heading }: Lexicon,
  statements: readonly Statement[],
  { language }: AnyEmitter,
): { what: string; span: Span }[] {
  const ada = {
    "the Ada packaging": heading.context.words[0] ?? heading.formalPart?.words[0] ?? heading.parent?.[0],
    "the Ada declarations": heading.declarations.words[0],
    [ASSIGNMENTS]: statements.find(({ kind }) => kind === "assignNext")?.span,
  };
  const typescript = { "the TypeScript declarations": heading.moduleCode[0] ?? heading.stateCode[0] };
  const parts = { ...(language === "ada" ? {} : ada), ...(language === "typescript" ? {} : typescript) };
  return Object.entries<Span | undefined>(parts).flatMap(([what, span]) => (span ? [{ what, span }] : []));
}
