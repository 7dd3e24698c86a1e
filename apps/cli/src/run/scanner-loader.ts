// Loads a scanner from memory as if it stood where its lexicon does. This is a file of its own in the package,
// since Node loads it again for its hooks, and since the command's cached code cannot call `import`.
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import * as nodeModule from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { isCommonTypeScript, jsonModule, typescriptModule, withCommonJsNames } from "./imported-files";

/** What is to be loaded, by real paths. */
export interface Sources {
  /** The code of ES modules that are on no disk. */
  readonly inMemory: ReadonlyMap<string, string>;
  /** The module of a lexicon that is imported. */
  compile(path: string, module?: "commonjs"): string;
}

interface Context {
  readonly parentURL?: string;
  readonly conditions: Iterable<string>;
  readonly importAttributes?: { readonly type?: string };
}

type Next = (name: string, context: object) => unknown;

interface CommonJsModule {
  _compile(code: string, path: string): void;
}

interface BunPlugIn {
  onResolve(paths: { filter: RegExp }, resolve: (request: { path: string }) => object): void;
  onLoad(paths: { filter: RegExp }, load: (request: { path: string }) => object): void;
}

const { Bun } = globalThis as {
  Bun?: { plugin(plugIn: { name: string; setup(it: BunPlugIn): void }): void };
};

const ENDINGS = [".ts", ".tsx", ".js", ".jsx", ".json", "/index.ts", "/index.js"];
/** Node 20 gives CommonJS from a hook a `require` that loads as `import` does. This moves no line. */
const OWN_REQUIRE = '"use strict"; require = require("node:module").createRequire(__filename); ';

let inMemory: Sources["inMemory"];
let compile: (path: string) => string | Promise<string>;

/** How `import` and stack traces name a file. */
export function moduleName(path: string): string {
  return Bun ? path : pathToFileURL(path).href;
}

export function importFile(path: string): Promise<unknown> {
  return import(moduleName(path));
}

export function install(sources: Sources): void {
  if (Bun) return Bun.plugin({ name: "lexgen", setup: (bun) => installInBun(bun, sources) });
  extendRequire(sources);
  // Later releases of Node deprecate `register` in favour of this.
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };
  if (!registerHooks) return installInThread(sources);
  ({ inMemory, compile } = sources);
  registerHooks({ resolve, load });
}

/** Bun reads TypeScript and JSON by itself, and gives every module a `require`. */
function installInBun(bun: BunPlugIn, { inMemory, compile }: Sources): void {
  const paths = [...inMemory.keys()].map((path) => path.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const own = `^(?:${paths.join("|")})$`;
  bun.onResolve({ filter: new RegExp(own) }, ({ path }) => ({ path, namespace: "file" }));
  bun.onLoad({ filter: new RegExp(`${own}|\\.lexicon$`) }, ({ path }) => ({
    loader: "js",
    contents: inMemory.get(path) ?? compile(path),
  }));
}

/** Node's `require` would read these files as JavaScript, and find faults in them. */
function extendRequire({ compile }: Sources): void {
  const { extensions } = nodeModule.createRequire(__filename);
  for (const ending of [".ts", ".cts", ".mts", ".lexicon"]) {
    const translate = ending === ".lexicon" ? compile : typescriptModule;
    extensions[ending] = (module, path) =>
      (module as unknown as CommonJsModule)._compile(translate(path, "commonjs"), path);
  }
}

/** These hooks run in a thread of their own, which asks this one for the lexicons. */
function installInThread({ inMemory, compile }: Sources): void {
  const { port1: requests, port2: port } = new MessageChannel();
  requests.on("message", ({ path, reply }: { path: string; reply: MessagePort }) => {
    try {
      reply.postMessage(compile(path));
    } catch (error) {
      reply.postMessage(error);
    }
    reply.close();
  });
  requests.unref();
  nodeModule.register(pathToFileURL(__filename), { data: { inMemory, port }, transferList: [port] });
}

export function initialize(data: Pick<Sources, "inMemory"> & { port: MessagePort }): void {
  inMemory = data.inMemory;
  compile = async (path) => {
    const { port1: answers, port2: reply } = new MessageChannel();
    data.port.postMessage({ path, reply }, [reply]);
    const [answer] = (await once(answers, "message")) as [string | Error];
    if (typeof answer !== "string") throw answer;
    return answer;
  };
}

/** As in TypeScript and in bundlers, a file may be named with no ending, or by the ending of its output. */
export function resolve(specifier: string, context: Context, next: Next): unknown {
  if (inMemory.has(pathOf(specifier))) return { url: specifier, shortCircuit: true };
  const { parentURL = "" } = context;
  if (!isImport(context) || !/^\.\.?(\/|$)/.test(specifier) || !parentURL.startsWith("file:"))
    return next(specifier, context);
  const names = [
    specifier,
    ...ENDINGS.map((ending) => specifier + ending),
    specifier.replace(/\.([cm]?)js$/, ".$1ts"),
  ];
  const found = names
    .map((name) => new URL(name, parentURL))
    .find((url) => existsSync(url) && statSync(url).isFile());
  return next(found?.href ?? specifier, context);
}

export function load(url: string, context: Context, next: Next): unknown {
  // Any other type asks for the file, and not for its module.
  const wantsModule = isImport(context) && (context.importAttributes?.type ?? "json") === "json";
  const path = wantsModule ? pathOf(url) : "";
  const loaded = (source: string, format = "module"): object => ({ format, source, shortCircuit: true });
  const asModule = (code: string): object => loaded(withCommonJsNames(code, path));
  const own = inMemory.get(path) ?? (path.endsWith(".lexicon") ? compile(path) : undefined);
  if (own !== undefined) return typeof own === "string" ? asModule(own) : own.then(asModule);
  if (isCommonTypeScript(path)) return loaded(OWN_REQUIRE + typescriptModule(path, "commonjs"), "commonjs");
  if (/\.m?ts$/.test(path)) return asModule(typescriptModule(path, "module"));
  return path.endsWith(".json") ? loaded(jsonModule(path)) : next(url, context);
}

/** Some releases of Node pass each `require` through the hooks too, even lexgen's own. */
function isImport({ conditions }: Context): boolean {
  return ![...(conditions ?? [])].includes("require");
}

/** Empty for what is no file, and for a query such as a bundler's `?raw`, which asks for something else. */
function pathOf(url: string): string {
  return url.startsWith("file:") && !url.includes("?") ? fileURLToPath(url) : "";
}
