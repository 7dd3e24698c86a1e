// Packs the VS Code extension with the server from dist/. Its one argument is the file to write.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { licencesOf } from "./licences";

/** The server, and what it loads on demand. */
const SERVER_FILES = [
  "language-server.cjs",
  "language-worker.cjs",
  "lex-file-parser.cjs",
  "regex-parser.cjs",
  "scope-finder.cjs",
  "typescript-parser.cjs",
  "unicode-data.json",
  "THIRD-PARTY-LICENCES.txt",
];

const readJson = (path: string): Record<string, unknown> => JSON.parse(readFileSync(path, "utf8"));

async function pack(folder: string): Promise<void> {
  const { version } = readJson("package.json");
  const { metafile } = await build({
    entryPoints: ["apps/vscode/src/extension.ts"],
    outfile: join(folder, "extension.cjs"),
    external: ["vscode"],
    bundle: true,
    platform: "node",
    target: "node20",
    minify: true,
    metafile: true,
  });
  writeFileSync(join(folder, "THIRD-PARTY-LICENCES.txt"), licencesOf([metafile]));
  const manifest = { ...readJson("apps/vscode/manifest.json"), version };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  for (const name of ["README.md", "languages"])
    cpSync(join("apps/vscode", name), join(folder, name), { recursive: true });
  for (const name of SERVER_FILES) cpSync(join("dist", name), join(folder, "server", name));
  await createVSIX({
    cwd: folder,
    packagePath: resolve(process.argv[2] ?? `lexgen-${String(version)}.vsix`),
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
}

const folder = mkdtempSync(join(tmpdir(), "lexgen-vsix-"));
void pack(folder).finally(() => rmSync(folder, { recursive: true }));
