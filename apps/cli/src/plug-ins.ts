import { BUILT_IN_EMITTERS, type Emitter, ENCODINGS, UsageError } from "@lexgen/compiler";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, isAbsolute, resolve } from "node:path";
import { trying } from "./failure";
import { readText } from "./io/input";
import { follow, within } from "./io/paths";
import { tell } from "./io/terminal";

const MANIFEST = "lexgen-emitter.json";
const FORMAT_VERSION = 1;

type Code = Pick<Emitter, "helpers" | "prepare" | "looksUpWords">;

type Manifest = Omit<Emitter, "templates" | keyof Code> & {
  formatVersion: number;
  templates?: string;
  helpers?: string;
};

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const listOf = (test: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.length > 0 && value.every(test);
const optional = (test: (value: unknown) => boolean) => (value: unknown) =>
  value === undefined || test(value);

const FIELDS: Readonly<Record<keyof Manifest, [test: (value: unknown) => boolean, wanted: string]>> = {
  formatVersion: [
    (value) => value === FORMAT_VERSION,
    `${FORMAT_VERSION}, the version that this lexgen reads`,
  ],
  name: [isText, "a name"],
  encodings: [
    listOf((name) => Object.hasOwn(ENCODINGS, String(name))),
    `a list of some of ${Object.keys(ENCODINGS).join(", ")}`,
  ],
  files: [
    listOf((file) => isRecord(file) && isText(file.template) && isText(file.nameTemplate)),
    'a list of { "template", "nameTemplate" }',
  ],
  templates: [optional(isText), "the name of a folder"],
  helpers: [optional(isText), "the name of a JavaScript file"],
  language: [optional((value) => value === "ada" || value === "typescript"), '"ada" or "typescript"'],
  options: [optional(isRecord), "an object of defaults"],
  runs: [optional((value) => value === "whole" || value === "partial"), '"whole" or "partial"'],
  pragmas: [optional((value) => Array.isArray(value) && value.every(isText)), "a list of names"],
  remember: [optional(isBoolean), "true or false"],
  matchesAtEnd: [optional(isBoolean), "true or false"],
  plansAda: [optional(isBoolean), "true or false"],
};

/** The folder of the plug-in that `-t` names; undefined for a built-in target, or one that is nowhere. */
export function plugInFolder(target: string): string | undefined {
  if (BUILT_IN_EMITTERS.some(({ name }) => name === target)) return undefined;
  if (/^(\.|\/|[A-Za-z]:[\\/])/.test(target)) return target;
  const homes = [resolve("package.json"), __filename].flatMap(
    (from) => createRequire(from).resolve.paths(target) ?? [],
  );
  return [...homes.map((home) => within(home, target)), target].find((folder) =>
    existsSync(within(folder, MANIFEST)),
  );
}

export function loadPlugIn(folder: string): Emitter {
  const manifest = readManifest(within(folder, MANIFEST));
  const code = manifest.helpers === undefined ? {} : loadCode(folder, manifest.helpers);
  return {
    ...manifest,
    templates: readTemplates(within(folder, manifest.templates ?? "templates")),
    helpers: code.helpers,
    prepare: code.prepare,
    looksUpWords: code.looksUpWords,
  };
}

/** The `.hbs` files of a folder, by their names. */
export function readTemplates(folder: string): Record<string, string> {
  const all = trying(`read ${folder}`, () => readdirSync(folder));
  const files = all.filter((file) => file.endsWith(".hbs"));
  for (const name of all.filter((it) => !files.includes(it) && /\.hbs(\.txt)?$|^private$/i.test(it)))
    tell("warning", `${within(folder, name)} is not read: only the files there that end in .hbs are`);
  if (files.length === 0) throw new UsageError(`${folder} holds no .hbs file`);
  return Object.fromEntries(
    files.map((file) => [basename(file, ".hbs"), readText(within(folder, file)).replace(/\r\n/g, "\n")]),
  );
}

function readManifest(path: string): Manifest {
  const text = readText(path);
  let manifest: unknown;
  try {
    manifest = JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
  for (const [field, [test, wanted]] of Object.entries(FIELDS)) {
    if (!isRecord(manifest) || !test(manifest[field]))
      throw new UsageError(`in ${path}, "${field}" must be ${wanted}`);
  }
  return manifest as Manifest;
}

function loadCode(folder: string, name: string): Code {
  const path = isAbsolute(name) ? name : within(folder, name);
  try {
    const { real } = follow(path);
    const load = createRequire(real);
    // --watch must see a changed file.
    Reflect.deleteProperty(load.cache, load.resolve(real));
    return load(real) as Code;
  } catch (error) {
    throw new UsageError(`cannot load ${path}: ${String(error).split("\n")[0]}`);
  }
}
