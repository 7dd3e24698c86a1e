// The generated TypeScript as the compiler would see it, were it saved in the user's project.
import type * as TypeScript from "typescript";
import { type Compiled, loadCompiler } from "./compiler";

/** The standard library never changes, and takes most of the time to read. */
const libraryFiles = new Map<string, TypeScript.SourceFile | undefined>();

/** The settings of a project that decide what a name or an import means. */
const BORROWED = [
  "paths",
  "pathsBasePath",
  "baseUrl",
  "rootDirs",
  "typeRoots",
  "types",
  "lib",
  "customConditions",
];

/** `settings` stand in for those of the project. */
export function programOf(text: string, path: string, settings?: TypeScript.CompilerOptions): Compiled {
  const ts = loadCompiler();
  const fileName = ts.sys.resolvePath(path).replaceAll("\\", "/");
  const folder = nearestFolder(fileName);
  const options: TypeScript.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    newLine: ts.NewLineKind.LineFeed,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: ["*"],
    allowJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    ...(settings ?? projectOptions(folder)),
  };
  const host = ts.createCompilerHost(options);
  // As tsc does: the tags in comments are slow to parse, and matter only in JavaScript.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const { getSourceFile } = host;
  const library = host.getDefaultLibLocation!();
  host.getCurrentDirectory = () => folder;
  host.getSourceFile = (name, version) => {
    if (name === fileName) return ts.createSourceFile(name, text, version, true);
    if (!name.startsWith(`${library}/`)) return getSourceFile(name, version);
    if (!libraryFiles.has(name)) libraryFiles.set(name, getSourceFile(name, version));
    return libraryFiles.get(name);
  };
  const program = ts.createProgram([fileName], options, host);
  return { program, file: program.getSourceFile(fileName)! };
}

/** The output's own folder may be yet to be made. */
function nearestFolder(path: string): string {
  const folder = path.replace(/\/[^/]*$/, "");
  return folder.includes("/") && !loadCompiler().sys.directoryExists(folder)
    ? nearestFolder(folder)
    : folder || "/";
}

function projectOptions(folder: string): TypeScript.CompilerOptions {
  const ts = loadCompiler();
  const [path] = ["tsconfig.json", "jsconfig.json"]
    .flatMap((name) => ts.findConfigFile(folder, ts.sys.fileExists, name) ?? [])
    .sort((a, b) => b.length - a.length);
  if (path === undefined) return {};
  // Its list of files is of no use here, and can be slow to make.
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  const options = ts.getParsedCommandLineOfConfigFile(path, undefined, host)?.options ?? {};
  return {
    configFilePath: path,
    ...Object.fromEntries(Object.entries(options).filter(([name]) => BORROWED.includes(name))),
  };
}
