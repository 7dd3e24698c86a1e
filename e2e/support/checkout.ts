import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { output, ROOT, scratch } from "./machine";

/** A copy of the project's own files, as they are now, outside the checkout. */
export function copyOfCheckout({ withPackages = false } = {}) {
  const folder = scratch();
  const files = output("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(folder, file));
  if (withPackages) symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  return folder;
}
