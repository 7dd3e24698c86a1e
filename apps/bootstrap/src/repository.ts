import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";

const NOT_SOURCE = /^(\..*|node_modules|dist|tmp)$/;

/** Every lexicon under a folder: those in files of their own, and those in conformance cases. */
export function lexiconsIn(folder: string): { path: string; text: string }[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCE.test(entry.name) ? [] : lexiconsIn(path);
    if (path.endsWith(".lexicon")) return [{ path, text: readFileSync(path, "utf8") }];
    const text =
      path.endsWith(".yaml") && (parse(readFileSync(path, "utf8")) as { lexicon?: string } | null)?.lexicon;
    return text ? [{ path, text }] : [];
  });
}
