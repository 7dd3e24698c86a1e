import { holdsAda, type Machine } from "@lexgen/model";
import { listed, type Problems, suggestion } from "@lexgen/source";
import { type Emitter, type GeneratedFile, type OptionValue, type TemplateData, UsageError } from "./emitter";
import { buildPlan } from "./plan/build-plan";
import type { Encoding } from "./plan/plan";
import type { Copy } from "./render/copied-text";
import { createRenderer } from "./render/render";
import { checkTarget } from "./target-checks";

export interface EmitRequest {
  readonly encoding?: string;
  readonly options?: Readonly<Record<string, OptionValue | undefined>>;
  /** Handlebars source that takes the place of the emitter's templates of the same names. */
  readonly templates?: Readonly<Record<string, string>>;
}

/** An emitter with its settings checked. */
export interface Target {
  readonly emitter: Emitter;
  readonly encoding: Encoding;
  readonly options: Readonly<Record<string, OptionValue>>;
}

export function configure(emitter: Emitter, request: EmitRequest): Target {
  const plain = (name: string): string => name.toLowerCase().replace("-", "");
  const encoding = emitter.encodings.find((name) => plain(name) === plain(request.encoding ?? name));
  if (!encoding)
    throw new UsageError(
      `the ${emitter.name} target scans ${listed(emitter.encodings, "or")}, not ${request.encoding}`,
    );

  const options = { ...emitter.options };
  for (const [name, value] of Object.entries(request.options ?? {})) {
    if (value === undefined) continue;
    if (!Object.hasOwn(options, name))
      throw new UsageError(`the ${emitter.name} target has no option ${name}`);
    if (typeof value !== typeof options[name])
      throw new UsageError(`the option ${name} takes a ${typeof options[name]}`);
    options[name] = value;
  }

  const overrides = request.templates ?? {};
  for (const name of Object.keys(overrides)) {
    const isUsed =
      Object.hasOwn(emitter.templates, name) ||
      Object.values(overrides).some((source) => source.includes(`> ${name}`));
    if (isUsed) continue;
    const known = Object.keys(emitter.templates);
    throw new UsageError(
      `the ${emitter.name} target has no template called ${name}; ${suggestion(name, known) ?? `it has ${listed(known)}`}`,
    );
  }
  return { emitter: { ...emitter, templates: { ...emitter.templates, ...overrides } }, encoding, options };
}

export interface RenderedFile extends GeneratedFile {
  readonly copies: readonly Copy[];
}

/** Gives no file when the target finds an error. */
export function emit(
  machine: Machine,
  { emitter: given, encoding, options }: Target,
  problems: Problems,
): RenderedFile[] {
  const plansAda = given.plansAda && machine.lexicon.actions.some(holdsAda);
  const emitter: Emitter = plansAda ? { ...given, language: "ada" } : given;
  checkTarget(machine.lexicon, emitter, encoding, problems);
  const { runs, remember } = emitter;
  const looksUpWords = emitter.looksUpWords?.(options) ?? false;
  const planned = { ...buildPlan(machine, encoding, { runs, remember, looksUpWords, plansAda }), options };
  const data: Record<string, unknown> = { ...planned, ...prepare(emitter, planned, problems) };
  if (problems.hasErrors) return [];

  const render = createRenderer(emitter);
  return emitter.files
    .filter(({ when }) => when === undefined || (options[when] ?? data[when]))
    .map(({ template, nameTemplate }) => {
      const name = render(nameTemplate, data).text.trim();
      if (!/^[^/\\\0]+$/.test(name) || /^\.+$/.test(name))
        throw new UsageError(`the ${emitter.name} emitter gave a file a name that is not plain: ${name}`);
      return {
        name,
        ...render(template, data),
        encoding: emitter.language === "ada" && encoding === "latin-1" ? "latin1" : "utf-8",
      };
    });
}

function prepare(emitter: Emitter, data: TemplateData, problems: Problems): object | undefined {
  try {
    return emitter.prepare?.(data, problems);
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`the ${emitter.name} emitter failed: ${(error as Error).message}`, { cause: error });
  }
}
