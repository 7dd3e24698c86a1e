// The lint rules keep the libraries pointing one way. This does the same for the files inside them.
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { read, ROOT } from "../../support/machine";

const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(read("tsconfig.base.json")).compilerOptions,
  ROOT,
);

const files = ["libs", "apps", "tools", "e2e/support"].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => /\.(ts|mjs)$/.test(name) && !/generated|node_modules/.test(name))
    .map((name) => join(folder, name)),
);

/** Those of types alone and those that are loaded on demand count too. */
function importsOf(file) {
  return ts.preProcessFile(read(file), true, true).importedFiles.flatMap(({ fileName }) => {
    const { resolvedModule } = ts.resolveModuleName(
      fileName,
      join(ROOT, file),
      { ...options, pathsBasePath: ROOT },
      ts.sys,
    );
    return resolvedModule ? relative(ROOT, resolvedModule.resolvedFileName) : [];
  });
}

function cyclesIn(imports) {
  const cycles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    else if (!done.has(file)) {
      for (const next of new Set(imports.get(file))) visit(next, [...path, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return cycles;
}

const imports = new Map(files.map((file) => [file, importsOf(file)]));

test("no file needs another that needs it", () => {
  expect(cyclesIn(imports)).toEqual([]);
});

test("a cycle through a library's alias would be found", () => {
  const planted = new Map(imports).set("libs/source/src/spans.ts", ["libs/codegen/src/emitter.ts"]);
  expect(cyclesIn(planted).join("\n")).toContain("libs/source/src/spans.ts -> libs/codegen/src/emitter.ts");
});
