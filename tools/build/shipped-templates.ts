import { PRIVATE } from "@lexgen/codegen";
import { BUILT_IN_EMITTERS } from "@lexgen/compiler";
import { aflexTarget } from "@lexgen/compiler/aflex";
import { cpSync, existsSync, readdirSync } from "node:fs";

/** Gives each target a folder of the templates that users may override, with those that it shares. */
export function copyTemplates(): void {
  for (const { name: target, templates } of [...BUILT_IN_EMITTERS, aflexTarget({}).emitter]) {
    const home = readdirSync("libs")
      .map((library) => `libs/${library}/templates`)
      .find((folder) => existsSync(`${folder}/${target}`));
    // A target with no folder has another's templates.
    if (!home) continue;
    for (const name of Object.keys(templates).filter((it) => !it.startsWith(PRIVATE))) {
      const source = [target, "matching"].map((folder) => `${home}/${folder}/${name}.hbs`).find(existsSync);
      cpSync(source!, `dist/templates/${target}/${name}.hbs`);
    }
  }
}
