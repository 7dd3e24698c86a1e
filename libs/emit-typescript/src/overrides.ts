// What a scanner can do when some of its templates are the user's, which may have been written for any release.
import { type Emitter, type TemplateData, UsageError } from "@lexgen/codegen";
import { replacedTemplates } from "./engine";
import { factsOfCode } from "./user-code";

type Templates = Pick<Emitter, "templates">;

/** For each feature, by the word that shows it, the templates that have a part in it. */
const PLAYERS = {
  shaping: "scanner method-advance handler chunk-scanner actions tables antlr nearley",
  rescans: "scanner modes handler",
  tracksReading: "scanner method-advance handler",
  refreshesAfterPeek: "actions",
  onMatch: "method-advance",
  FeedScanner: "nearley",
  chevrotain: "module",
  "token-members": "scanner",
};

const CLASS_TEMPLATES = ["scanner", "method-advance", "modes", "part"];
const MEMBERS = ["nextKind", "peek", "rescan", "endLine", "endColumn"];

/** Those of the user's templates that have a part in a feature, and never mention it. */
function unaware(emitter: Templates, feature: keyof typeof PLAYERS): string[] {
  return replacedTemplates(emitter).filter(
    (name) => PLAYERS[feature].split(" ").includes(name) && !mentions(emitter, name, feature),
  );
}

function mentions({ templates }: Templates, template: string, word: string): boolean {
  return new RegExp(`\\b${word}\\b`).test(String(templates[template]));
}

export function supports(emitter: Templates, feature: keyof typeof PLAYERS): boolean {
  return unaware(emitter, feature).length === 0;
}

export function requireShaping(emitter: Templates, { options }: TemplateData): void {
  const [name] = unaware(emitter, "shaping").filter((template) => options[template] !== false);
  if (name === undefined) return;
  throw new UsageError(
    `your template ${name} never reads \`shaping\`, so it cannot obey pragma Shape_Tokens; start again from the built-in one`,
  );
}

/** The module must include the adapter, and the scanner must tell it where a token ends. */
export function requireChevrotain(emitter: Templates): void {
  const [name] = [...unaware(emitter, "chevrotain"), ...unaware(emitter, "token-members")];
  const { endLine, endColumn } = freeMembers(emitter);
  if (name !== undefined) {
    throw new UsageError(
      `your template ${name} leaves out what the option chevrotain needs; start again from the built-in one`,
    );
  }
  if (!endLine || !endColumn)
    throw new UsageError("the option chevrotain needs endLine and endColumn, which your templates take");
}

/** Which of the scanner's members for parsers the user's templates leave to it. */
export function freeMembers(emitter: Templates): Record<string, boolean> {
  const inClass = replacedTemplates(emitter).filter((name) => CLASS_TEMPLATES.includes(name));
  const isFree = (member: string): boolean => !inClass.some((name) => mentions(emitter, name, member));
  return Object.fromEntries(MEMBERS.map((member) => [member, isFree(member)]));
}

/** Who has a name that the module would export. A name that the user only declares can still be exported. */
export function ownerOf(name: string, emitter: Templates, { typescript }: TemplateData): string {
  const isInTemplate = replacedTemplates(emitter).some(
    (template) => mentions(emitter, template, name) && !mentions(emitter, template, "ownNames"),
  );
  const blocks = typescript.moduleCode.map(factsOfCode);
  if (isInTemplate || blocks.some(({ exportedNames }) => exportedNames.includes(name))) return "exported";
  return blocks.some(({ topNames, fault }) => fault || topNames.includes(name)) ? "declared" : "free";
}
