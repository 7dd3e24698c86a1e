// Run-time code that is written as ordinary source, as templates. What only some lexicons need stands between
// comments that hold nothing but `{{#if name}}` and `{{/if}}`: whole lines, or `/* */` within a line.
import { parse } from "@babel/parser";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** By the names `private/runtime/NAME`, for each folder NAME of `folder`. Only NAME.ts keeps its exports. */
export function runtimeTemplates(folder: string): [name: string, source: string][] {
  return (existsSync(folder) ? readdirSync(folder) : []).map((name) => [
    `private/runtime/${name}`,
    asTemplate(joined(join(folder, name), name)),
  ]);
}

function asTemplate(source: string): string {
  const tag = String.raw`\{\{(?:#if [\w.]+|/if)\}\}`;
  const marks = new RegExp(String.raw`^ *// (${tag})$| ?/\* (${tag}) \*/|\{\{`, "gm");
  return source.replace(marks, (_, line?: string, inline?: string) => line ?? inline ?? "\\{{");
}

/** The main file first, and then the others by name. So nothing may need another file's as the module loads. */
function joined(folder: string, main: string): string {
  // A .d.ts file only declares what the generated module has.
  const files = readdirSync(folder).filter((file) => !file.endsWith(".d.ts"));
  const texts: string[] = [];
  for (const name of new Set([main, ...files.map((file) => basename(file, ".ts")).sort()])) {
    let text = readFileSync(join(folder, `${name}.ts`), "utf8");
    const { body } = parse(text, { sourceType: "module", plugins: ["typescript"] }).program;
    for (const node of body.toReversed()) {
      const isInner = node.type === "ExportNamedDeclaration" && name !== main;
      const end = isInner
        ? node.declaration!.start
        : node.type === "ImportDeclaration"
          ? node.end
          : node.start;
      text = text.slice(0, node.start!) + text.slice(end!);
    }
    texts.push(text.trimStart());
  }
  return texts.join("\n");
}
