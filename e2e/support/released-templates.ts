// e2e/released holds every template of each release. A user may have copied any of them as an override.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT } from "./machine";

const FOLDERS = {
  typescript: ["typescript"],
  ada: ["ada"],
  ada2012: ["matching", "ada2012"],
  aflex: ["matching", "aflex"],
};

/** Those that may be overridden. */
export function templatesIn(root, target) {
  const folders = FOLDERS[target].map((name) => join(ROOT, root, name)).filter(existsSync);
  return Object.fromEntries(
    folders.flatMap((folder) =>
      readdirSync(folder)
        .filter((file) => file.endsWith(".hbs"))
        .map((file) => [file.slice(0, -4), read(folder, file)]),
    ),
  );
}

/** As `[name, templates]`: each template of a release that has changed since, alone, and then all together. */
export function releasedOverrides(release, target) {
  const library = target === "typescript" ? "emit-typescript" : "emit-ada";
  const today = templatesIn(`libs/${library}/templates`, target);
  const released = templatesIn(`e2e/released/${release}`, target);
  const changed = Object.entries(released).filter(([name, text]) => text !== today[name]);
  return [...changed.map(([name, text]) => [name, { [name]: text }]), ["all", released]];
}
