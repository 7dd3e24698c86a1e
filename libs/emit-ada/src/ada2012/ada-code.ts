// The package that holds the Ada of a lexicon whose actions have some.
import {
  declarationsOf,
  definitionsOf,
  formalsOf,
  keysOf,
  outline,
  references,
  type Word,
} from "@lexgen/ada-code";
import type { PlanAction, Reporter, TemplateData } from "@lexgen/codegen";
import { keyOf } from "@lexgen/source";
import { checkLatin1Strings } from "../ada83/copied-ada";
import { KIND_NAMES, MODE_NAMES } from "../ada83/references";
import { freshNames, type Literal } from "../words/identifiers";
import { fullName } from "../words/unit-names";
import { arrange } from "./arrangement";
import { Copier } from "./copying";
import { type Declared, declared, type Piece } from "./declared";
import { expandedNames, unprefixed } from "./expanded-names";
import { placedAs } from "./placement";
import { isPreelaborable } from "./preelaborable";
import { type Service, servicesFor } from "./services";

/** What `actions-specification.hbs`, `actions-body.hbs` and `run-action.hbs` spell. */
export interface AdaCode extends Declared {
  readonly unitName: string;
  /** The spelling of each name that the package declares for itself. */
  readonly names: Readonly<Record<string, string>>;
  readonly context?: Piece;
  /** Those that the code uses. `formal` is the type of the result, or else of the parameter, as this package names it. */
  readonly services: readonly (Service & { readonly formal?: string; readonly parameterFormal?: string })[];
  /** The types whose literals are directly visible. */
  readonly usedTypes: readonly string[];
  /** What the scanner gives for the formal subprograms. */
  readonly actuals: readonly string[];
  readonly actions: readonly (PlanAction & { name: string; text: string })[];
  readonly hasValues: boolean;
  readonly returnsValues: boolean;
  /** Whether the copied code surely runs nothing when its package is elaborated. */
  readonly isPreelaborable: boolean;
}

export interface Naming {
  readonly unitName: string;
  readonly kindNames: readonly Literal[];
  readonly modeNames: readonly Literal[];
  readonly partNames: readonly Literal[];
}

const OFFERED_NAMES = ["Kinds", "Modes", "PATTERN_ID", "MODE_ID", "PART_ID"];
const PRIVATE_NAMES = ["Variables", "Run_Action", "Action", "Own", "Yields", "Set_Value", "Are_Visible"];
const ONLY_IN_ADA_TARGET = new Set(["CHAR_BUFFER", "START_OF_LINE", "RESTART_SCANNER"]);

export function adaCode(data: TemplateData, naming: Naming, report: Reporter): AdaCode | undefined {
  const { context, declarations: part, lineAt } = data.ada;
  if (!lineAt) return undefined;
  const written = declarationsOf(part.words);
  const withed = new Set(context.words.map(({ text }) => keyOf(text)));
  const expandedIn = expandedNames(naming.unitName, written, withed);
  const declarations = written.map((it) => unprefixed(it, expandedIn(it.words)));
  const own = new Set(keysOf(declarations));
  const actions = data.actions.filter(({ statements }) => statements[0]?.op === "ada");
  const bodies = actions.map(({ ada }) => outline(ada.words));
  const code = [context, part, ...actions.map(({ ada }) => ada)];
  if (data.encoding !== "utf-8") checkLatin1Strings(code, report);

  const fresh = freshNames(code);
  const clashes = (name: string): boolean => own.has(keyOf(name)) || withed.has(keyOf(name));
  const names: Record<string, string> = {};
  for (const name of OFFERED_NAMES) names[name] = clashes(name) ? fresh(name) : name;
  for (const name of PRIVATE_NAMES) names[name] = fresh(name);
  // Even a block's own `Parts` would hide the package from the names that are qualified with it.
  const hidesParts = [...declarations.map(({ words }) => words), ...bodies].some(
    (words) => definitionsOf(words, "PARTS").length > 0,
  );
  names.Parts = hidesParts || clashes("Parts") ? fresh("Parts") : "Parts";

  const copier = new Copier(data, own, report);
  copier.qualify(naming.kindNames, names.Kinds!, KIND_NAMES);
  if (data.hasModes) copier.qualify(naming.modeNames, names.Modes!, MODE_NAMES);
  if (data.tokenParts) copier.qualifyParts(naming.partNames, names.Parts);

  const toNext = data.actions.flatMap(({ ada }) => copier.assignmentsToNext(outline(ada.words)));
  if (toNext.length > 0) {
    const message = "the ada2012 target passes over the assignments to NEXT, and returns its standard token";
    report.note("passed-over", toNext[0]![0]!.lexeme, message);
  }
  const passed = new Set(toNext.flat().map(({ lexeme }) => lexeme));
  const used = [...declarations.map(({ words }) => words), ...bodies]
    .flatMap(references)
    .filter(({ key, lexeme }) => !own.has(key) && !passed.has(lexeme));
  checkPackaging(data, actions[0]!, used, report);

  const formals: Record<string, string | undefined> = {
    Token_Kind: names.PATTERN_ID,
    Scanner_Mode: names.MODE_ID,
    Part_Name: names.PART_ID,
  };
  const formalFor = (type?: string): string | undefined => type && (formals[type] ?? `Standard.${type}`);
  const services = servicesFor(data)
    .filter(({ name }) => used.some(({ key }) => key === name))
    // Templates are strict, so each member has to be there.
    .map(({ parameter, result, ...service }) => ({
      ...service,
      parameter,
      result,
      formal: formalFor(result ?? parameter),
      parameterFormal: formalFor(parameter),
    }));
  const namesParts =
    services.some(({ asksForParts }) => asksForParts) ||
    (data.tokenParts !== undefined && used.some(({ key }) => key === "PART_ID" || key === "PARTS"));
  const places = arrange(declarations, services, report);
  const packageName = fresh(`${naming.unitName.split(".").at(-1)}_Actions`);
  const local = new Set(keysOf(placedAs(places, "variable", "local")));
  for (const { prefix, selector } of [...written.map(({ words }) => words), ...bodies].flatMap(expandedIn))
    copier.replacePrefix(prefix, local.has(selector.key) ? names.Run_Action! : packageName);
  for (const words of bodies) copier.adaptAction(words, names);
  const { returnsValues } = copier;
  return {
    unitName: fullName(data, packageName),
    names,
    context: context.words[0] && { line: lineAt(context.words[0].start), text: copier.text(context) },
    ...declared(places, data.ada, copier, names.Own!, fresh),
    services,
    usedTypes: [
      names.PATTERN_ID!,
      ...(data.hasModes ? [names.MODE_ID!] : []),
      ...(namesParts ? [names.PART_ID!] : []),
    ],
    actuals: [
      ...services.map(({ name, result, asksForParts }) =>
        asksForParts ? `Get_${name}` : result ? name : `Do_${name}`,
      ),
      ...(returnsValues ? ["Set_Value"] : []),
    ],
    actions: actions.map((action) => ({
      ...action,
      name: fresh(`Action_${action.number}`),
      text: copier.text(action.ada),
    })),
    hasValues: declarations.some((it) => it.kind === "type" && it.keys.includes("TOKEN_VALUE")),
    returnsValues,
    isPreelaborable: isPreelaborable(context.words, places),
  };
}

/** The package stands alone, so its code cannot see a parent, formals, or the 1989 scanner's own variables. */
function checkPackaging(
  { ada }: TemplateData,
  first: PlanAction,
  used: readonly Word[],
  report: Reporter,
): void {
  const help = "use `-t ada`; or make the lexicon a plain one, and name what it needs in its context clause";
  if (ada.parent) {
    const message = `the ada2012 target cannot run Ada in a subunit of ${ada.parent.join(".")}, as its package stands alone`;
    report.error("unfit-packaging", first.ada.words[0]!, message, help);
  }
  const formals = keysOf(formalsOf(outline(ada.formalPart?.words ?? [])));
  const formal = used.find(({ key }) => formals.includes(key))?.lexeme;
  if (formal)
    report.error(
      "unfit-packaging",
      formal,
      `${formal.text} is a generic formal, and an ada2012 package has none`,
      help,
    );
  for (const { lexeme } of used.filter(({ key }) => ONLY_IN_ADA_TARGET.has(key)))
    report.error("foreign-statement", lexeme, `only the ada target has ${lexeme.text}`, "use `-t ada`");
}
