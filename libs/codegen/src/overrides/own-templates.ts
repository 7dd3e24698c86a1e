// Reads the templates that the user gives in place of an emitter's own.
import { reachable } from "@lexgen/automaton";
import { listed, suggestion } from "@lexgen/source";
import { type Emitter, UsageError } from "../emitter";
import type { CodeLanguage } from "./code-words";
import { TemplateContent } from "./template-content";

type Sources = Readonly<Record<string, string>>;

/** What one of the user's templates says, together with the partials of their own that it calls. */
export interface Override {
  readonly names: ReadonlySet<string>;
  readonly words: readonly string[];
}

/** No file can have such a name, so no partial of the user's ever meets one of these. */
export const PRIVATE = "private/";

/** Refuses a template that would never be used, since its name is most likely misspelt. */
export function checkNames(
  { name: target, templates }: Pick<Emitter, "name" | "templates">,
  own: Sources,
): void {
  if (
    typeof own !== "object" ||
    !Object.values(own).every((it) => typeof it === "string" || "main" in Object(it))
  )
    throw new UsageError("templates must be an object of Handlebars sources, by their names");
  const known = Object.keys(templates).filter((name) => !isPrivate(name, templates));
  // A call that is commented out for a while still shows that the name is meant.
  const isCalled = (name: string): boolean =>
    Object.values(own).some((source) =>
      String(source)
        .replace(/>\s*["']?/g, "> ")
        .includes(`> ${name}`),
    );
  for (const name of Object.keys(own)) {
    if (isPrivate(name, templates)) throw new UsageError(`the template ${name} cannot be overridden`);
    if (known.includes(name) || isCalled(name)) continue;
    throw new UsageError(
      `the ${target} target has no template called ${name}; ${suggestion(name, known) ?? `it has ${listed(known)}`}`,
    );
  }
}

function isPrivate(name: string, templates: Emitter["templates"]): boolean {
  return name.startsWith(PRIVATE) && fingerprintOf(templates[name]) !== undefined;
}

/** The build gives each built-in template one. */
function fingerprintOf(template: string | object | undefined): string | undefined {
  return (template as { fingerprint?: string } | undefined)?.fingerprint;
}

/** The user's templates as they are rendered, and those that say something other than the built-in ones do. */
export function readOverrides(
  builtIn: Emitter["templates"],
  own: Sources,
  language: CodeLanguage,
): { sources: Sources; overrides: Map<string, Override> } {
  const contents = new Map(
    // A template that comes precompiled cannot be read, and so shows nothing.
    Object.entries(own).map(([name, it]) => [
      name,
      new TemplateContent(name, typeof it === "string" ? it : "{{unread}}", language),
    ]),
  );
  const ownPartials = ({ partials }: TemplateContent): TemplateContent[] =>
    [...partials].filter((name) => !Object.hasOwn(builtIn, name)).flatMap((name) => contents.get(name) ?? []);
  const overrides = new Map<string, Override>();
  const sources = { ...own };
  for (const [name, content] of [...contents].filter(([name]) => Object.hasOwn(builtIn, name))) {
    if (content.endsInComment) sources[name] += "\n";
    if (content.fingerprint === fingerprintOf(builtIn[name])) continue;
    const reached = [...reachable([content], ownPartials)];
    overrides.set(name, {
      names: new Set(reached.flatMap(({ names }) => [...names])),
      words: reached.flatMap(({ words }) => words),
    });
  }
  return { sources, overrides };
}
