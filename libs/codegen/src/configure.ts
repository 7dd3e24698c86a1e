import { listed } from "@lexgen/source";
import { type AnyEmitter, asBuiltIn } from "./built-in";
import { type EmitRequest, type OptionValue, UsageError } from "./emitter";
import { checkNames, type Override, readOverrides } from "./overrides/own-templates";
import type { Encoding } from "./plan/plan";

/** An emitter with its settings checked, and with the user's templates in place. */
export interface Target {
  readonly emitter: AnyEmitter;
  readonly encoding: Encoding;
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly overrides: ReadonlyMap<string, Override>;
  readonly request: EmitRequest;
}

export function configure(emitter: AnyEmitter, given: EmitRequest): Target {
  const builtIn = asBuiltIn(emitter);
  if (given.sourceMap && !builtIn?.makesModule)
    throw new UsageError(`the ${emitter.name} target makes no source map; javascript does`);
  const request = builtIn?.settle?.(given) ?? given;
  const encoding = encodingOf(emitter, request);
  const options = optionsOf(emitter, request);
  const own = request.templates ?? {};
  checkNames(emitter, own);
  const { sources, overrides } = builtIn
    ? readOverrides(builtIn.templates, own, builtIn.writes)
    : { sources: own, overrides: new Map() };
  const templates = { ...emitter.templates, ...sources };
  return { emitter: { ...emitter, templates }, encoding, options, overrides, request };
}

function encodingOf({ name: target, encodings }: AnyEmitter, request: EmitRequest): Encoding {
  const plain = (name: string): string => name.toLowerCase().replace("-", "");
  const encoding = encodings.find((name) => plain(name) === plain(request.encoding ?? name));
  if (encoding) return encoding;
  throw new UsageError(`the ${target} target scans ${listed(encodings, "or")}, not ${request.encoding}`);
}

function optionsOf(emitter: AnyEmitter, request: EmitRequest): Target["options"] {
  const options = { ...emitter.options };
  for (const [name, value] of Object.entries(request.options ?? {})) {
    if (value === undefined) continue;
    if (!Object.hasOwn(options, name))
      throw new UsageError(`the ${emitter.name} target has no option ${name}`);
    if (typeof value !== typeof options[name])
      throw new UsageError(`the option ${name} takes a ${typeof options[name]}`);
    options[name] = value;
  }
  return options;
}
