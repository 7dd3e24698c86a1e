// Where the javascript target's module, declarations and source map go.
import { type GeneratedFile, type JavaScriptRequest, type SourceMap, UsageError } from "@lexgen/compiler";
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { languageOf } from "./endings";
import { trying } from "./failure";
import { STANDARD_INPUT } from "./io/input";
import { isFolder, isStreamPath, MARK, type Output, placeFiles } from "./io/output";
import { follow, within } from "./io/paths";

export interface ModuleFlags {
  output?: string;
  module?: string;
  declarations?: boolean;
  option?: string[];
}

/** JSON has no comments, so a map says whose it is in its first member. */
const MAP_START = `{"x_comment":"${MARK}",`;

export function isOwnSourceMap(start: string): boolean {
  return start.startsWith(MAP_START);
}

/** What the place tells the target. */
export function moduleRequest(flags: ModuleFlags): JavaScriptRequest & { module?: string } {
  const { output, module, option = [], declarations } = flags;
  if (!hasRoomBeside(output)) return { module, declarations: false };
  const outputFile = isFolder(output) ? within(output, "") : output;
  const isSaid =
    module !== undefined || /\.[cm]js$/.test(outputFile) || option.some((it) => it.startsWith("module="));
  const sample = isFolder(output) ? `${outputFile}x.js` : output;
  return { outputFile, declarations, module: isSaid ? module : moduleKindAt(sample) };
}

/** Whether other files can stand beside the module, under names that tools will find. */
function hasRoomBeside(output: string | undefined): output is string {
  return (
    output !== undefined &&
    (isFolder(output) || (languageOf(output) === "JavaScript" && !isStreamPath(output)))
  );
}

/** The kind of module that Node takes a `.js` file there to be. */
function moduleKindAt(path: string): "esm" | "commonjs" {
  for (let folder = realFolderOf(path); ; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest)) return typeIn(manifest) === "module" ? "esm" : "commonjs";
    if (folder === dirname(folder) || basename(folder) === "node_modules") return "commonjs";
  }
}

function typeIn(manifest: string): unknown {
  const text = trying(`read ${manifest}`, () => readFileSync(manifest, "utf8"));
  try {
    return (JSON.parse(text.replace(/^\ufeff/, "")) as { type?: unknown } | null)?.type;
  } catch {
    throw new UsageError(`${manifest} is not valid JSON, so its type is unknown; mend it, or give --module`);
  }
}

function realFolderOf(path: string): string {
  return dirname(resolve(trying(`write ${path}`, () => follow(path).real)));
}

/** The module, with the other files beside it if there is room. `lexicon` is the path of their source. */
export function placeModule(files: readonly GeneratedFile[], output: string, lexicon: string): Output[] {
  if (!hasRoomBeside(output)) return placeFiles([selfContained(files[0]!, lexicon, output)], output);
  const { name, text, sourceMap } = files[0]!;
  const path = isFolder(output) ? within(output, name) : output;
  const beside = (file: string, contents: string): Output => ({
    path: path.slice(0, -name.length) + file,
    bytes: Buffer.from(contents),
  });
  const declarations = files.slice(1).map((file) => beside(file.name, file.text));
  if (!sourceMap) return [beside(name, text), ...declarations];
  return [
    beside(name, withMapComment(text, encodeURIComponent(`${name}.map`))),
    ...declarations,
    beside(`${name}.map`, mapText(sourceMap, lexicon, realFolderOf(path))),
  ];
}

/** The file alone, holding its map if it has one. */
export function selfContained(module: GeneratedFile, lexicon: string, path = "-"): GeneratedFile {
  if (!module.sourceMap) return module;
  const folder = path === "-" || isStreamPath(path) ? "." : realFolderOf(path);
  const map = mapText(module.sourceMap, lexicon, folder);
  const url = `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
  return { ...module, text: withMapComment(module.text, url) };
}

function withMapComment(code: string, url: string): string {
  // In pieces, or tools would take this line for the map of lexgen's own bundle.
  return [code, "//# source", "MappingURL=", url, "\n"].join("");
}

/** A map names its source by a URL, from its own folder. */
function mapText(map: SourceMap, lexicon: string, folder: string): string {
  const path = lexicon === STANDARD_INPUT ? map.sources[0]! : relative(folder, follow(lexicon).real);
  const source = path
    .split(sep)
    .join("/")
    .replace(/[%#?:\\]/g, encodeURIComponent);
  return `${MAP_START}${JSON.stringify({ ...map, sources: [source] }).slice(1)}\n`;
}
