import { BEYOND_LATIN_1, bracketed } from "@lexgen/ada-code";
import { holdsAda, type Machine } from "@lexgen/model";
import type { Problems } from "@lexgen/source";
import { type AnyEmitter, asBuiltIn, type RenderedFile } from "./built-in";
import type { Target } from "./configure";
import { type Emitter, type GeneratedFile, type TemplateData, UsageError } from "./emitter";
import { Overrides } from "./overrides/features";
import { buildPlan } from "./plan/build-plan";
import { createRenderer } from "./render/render";
import { checkEnds, checkTarget } from "./target-checks";

/** Checks, plans, prepares, renders and finishes. Gives no file when one of those finds an error. */
export function emit(machine: Machine, target: Target, problems: Problems): GeneratedFile[] {
  const { lexicon } = machine;
  const { encoding, options, request } = target;
  const plansAda = target.emitter.plansAda && lexicon.actions.some(holdsAda);
  const emitter: AnyEmitter = plansAda ? { ...target.emitter, language: "ada" } : target.emitter;
  const builtIn = asBuiltIn(emitter);
  builtIn?.check?.(lexicon, problems);
  checkTarget(lexicon, emitter, encoding, problems);

  const { runs, remember } = emitter;
  const plan = (looksUpWords: boolean): TemplateData => ({
    ...buildPlan(machine, encoding, { runs, remember, looksUpWords, plansAda }),
    options,
  });
  const best = plan(emitter.looksUpWords?.(options) ?? false);
  if (!builtIn) checkEnds(best, emitter, problems);
  const overrides = new Overrides(builtIn?.features ?? {}, target.overrides, best, problems);
  const planned = best.wordTables.length === 0 || overrides.allow("wordTables") ? best : plan(false);
  const data = { ...planned, ...prepare(emitter, planned, problems, overrides) };
  if (problems.hasErrors) return [];
  overrides.noteLosses();

  return renderFiles(emitter, data).flatMap(
    ({ copies, ...file }) => builtIn?.finish?.({ ...file, copies }, lexicon, problems, request) ?? file,
  );
}

function prepare(
  emitter: AnyEmitter,
  data: TemplateData,
  problems: Problems,
  overrides: Overrides,
): object | undefined {
  try {
    const builtIn = asBuiltIn(emitter);
    return builtIn
      ? builtIn.prepare(data, problems, overrides)
      : (emitter as Emitter).prepare?.(data, problems);
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`the ${emitter.name} emitter failed: ${(error as Error).message}`, { cause: error });
  }
}

function renderFiles(emitter: AnyEmitter, data: TemplateData): RenderedFile[] {
  const render = createRenderer(emitter);
  const encoding = emitter.language === "ada" && data.encoding === "latin-1" ? "latin1" : "utf-8";
  return emitter.files
    .filter(({ when }) => when === undefined || (data.options[when] ?? Reflect.get(data, when)))
    .map(({ template, nameTemplate }) => {
      const name = render(nameTemplate, data).text.trim();
      if (!/^[^/\\\0]+$/.test(name) || /^\.+$/.test(name))
        throw new UsageError(`the ${emitter.name} emitter gave a file a name that is not plain: ${name}`);
      const { text, copies } = render(template, data);
      const held = encoding === "latin1" ? text.replace(BEYOND_LATIN_1, bracketed) : text;
      return { name, text: held, copies, encoding };
    });
}
