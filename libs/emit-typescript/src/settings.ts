// The variables that the declarative part exports, which a scanner's caller can set.
import type { PlanCode, Stretch } from "@lexgen/codegen";
import { codeBlocksOf, type Lexicon } from "@lexgen/model";
import { type CodeBlock, type Problems, textStartOf } from "@lexgen/source";
import { type Export, factsOf } from "@lexgen/typescript-code";

export interface Settings {
  /** `type` is absent where only the compiler can tell it. */
  readonly variables: readonly { readonly name: string; readonly type?: string }[];
  readonly hasAllTypes: boolean;
}

/** The names that the templates and runtime/settings declare for them. */
export const NAMES_FOR_SETTINGS =
  /^(Scanner(Settings|Variables)|GivenScannerSettings|\w+OfScanner(Settings?|Variables)|SCANNER_SETTING_NAMES)$/;

const HELPS = {
  constant: "write `export let`, since the caller can change it",
  type: "declare and export it before `lexicon`",
  other: "for a setting, write `export let name = value;`. Anything else can be exported before `lexicon`",
};

function isSetting({ form }: Export): boolean {
  return form === "let" || form === "var";
}

export function checkExports(lexicon: Lexicon, problems: Problems): void {
  const { state, actions } = codeBlocksOf(lexicon);
  const refuse = (block: CodeBlock, { start }: Export, message: string, help: string): void => {
    const at = textStartOf(block) + start;
    problems.error("bad-export", { start: at, end: at + "export".length }, message, help);
  };
  for (const block of state) {
    for (const it of factsOf(block).exports) {
      if (it.form === "let" || it.form === "var") continue;
      refuse(block, it, "the declarative part can export only a variable, as a setting", HELPS[it.form]);
    }
  }
  for (const block of actions) {
    for (const it of factsOf(block).exports)
      refuse(block, it, "an action cannot export anything", "declare a setting after `is`");
  }
}

/** `around` holds the names that only the lexicon's own code can see, beside those that it declares. */
export function settingsOf(stateCode: readonly PlanCode[], around: readonly string[]): Settings | undefined {
  const blocks = stateCode.map(({ block }) => factsOf(block));
  const local = new Set([...around, ...blocks.flatMap(({ topNames }) => topNames)]);
  const types = new Map<string, string | undefined>();
  for (const { declarators } of blocks.flatMap(({ exports }) => exports.filter(isSetting))) {
    for (const { names, type } of declarators) {
      const text = type?.names.some((name) => local.has(name)) ? undefined : type?.text;
      for (const name of names) if (!types.has(name)) types.set(name, text);
    }
  }
  const variables = Array.from(types, ([name, type]) => ({ name, type }));
  return types.size > 0 ? { variables, hasAllTypes: variables.every(({ type }) => type) } : undefined;
}

/** Each setting gets a statement of its own, with no `export`, and takes the caller's value before the next runs. */
export function withSettingsApplied(code: PlanCode): PlanCode & { readonly stretches?: readonly Stretch[] } {
  const statements = factsOf(code.block).exports.filter(isSetting);
  if (statements.length === 0) return code;
  const stretches: Stretch[] = [];
  const copy = (start: number, end?: number): unknown =>
    stretches.push({ text: code.text.slice(start, end), origin: code.offset + start });
  let done = 0;
  for (const { start, end, form, declarators } of statements) {
    const lineBreak = `\n${indentationAt(code.text, start)}`;
    copy(done, start);
    declarators.forEach((declarator, index) => {
      stretches.push({ text: `${index > 0 ? lineBreak : ""}${form} ` });
      copy(declarator.start, declarator.end);
      const assignments = declarator.names.map(
        (name) =>
          `${lineBreak}${name} = valueOfScannerSetting(givenScannerSettings, "${name}", () => ${name});`,
      );
      stretches.push({ text: `;${assignments.join("")}` });
    });
    done = end;
  }
  copy(done);
  return { ...code, text: stretches.map(({ text }) => text).join(""), stretches };
}

/** The first line starts after `%{`, so it goes by the least of the others. */
function indentationAt(text: string, offset: number): string {
  const lineStart = text.lastIndexOf("\n", offset) + 1;
  const lines = lineStart > 0 ? [text.slice(lineStart)] : text.split("\n").slice(1);
  const indentations = lines.filter((line) => line.trim()).map((line) => /^[ \t]*/.exec(line)![0]);
  return indentations.sort((a, b) => a.length - b.length)[0] ?? "";
}
