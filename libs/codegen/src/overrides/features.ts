// What an emitter can still do beside the user's templates, which may have been written for any release.
import { groupedBy } from "@lexgen/automaton";
import { listed, type Span } from "@lexgen/source";
import { type Reporter, type TemplateData, UsageError } from "../emitter";
import type { Override } from "./own-templates";

const START_AGAIN = "make your changes again in a copy of the built-in template";

/** A row of an emitter's table of features. */
export interface Feature {
  /** Its name in messages. It has none if nothing is lost with it, and the other templates only adapt. */
  readonly title?: string;
  readonly needs: readonly Need[];
}

export interface Need {
  /** The templates that have a part in the feature. */
  readonly templates: readonly string[] | { readonly allBut: readonly string[] };
  /** They have a part only where this holds. */
  readonly when?: (data: TemplateData) => boolean;
  /**
   * Whether an override still does that part; without this, none does. Only features that were released
   * with such a test have one.
   */
  readonly keptBy?: (override: Override) => boolean;
  /** How to get the feature back, if not by starting from the built-in template. */
  readonly help?: string;
}

/** A test for `keptBy`: a tag names one of these members of the data, or partials. */
export function reads(...members: string[]): (override: Override) => boolean {
  return ({ names }) => members.some((member) => names.has(member));
}

/** The user's templates that stand in a feature's way. With no `help`, any override of them does. */
interface Obstacle {
  readonly title?: string;
  readonly templates: readonly string[];
  readonly help?: string;
}

/** Reads an emitter's table of features for one run. */
export class Overrides<Name extends string = string> {
  private readonly losses = new Map<Name, Obstacle>();

  constructor(
    private readonly features: Readonly<Partial<Record<Name, Feature>>>,
    private readonly overrides: ReadonlyMap<string, Override>,
    private readonly data: TemplateData,
    private readonly report: Reporter,
  ) {}

  /** Ask only when the scanner would otherwise have the feature, since its loss is noted. */
  allow(name: Name): boolean {
    const obstacle = this.obstacleTo(name);
    if (obstacle?.title) this.losses.set(name, obstacle);
    return !obstacle;
  }

  /** For a feature that was asked for: by the lexicon, at `place`, or else by the request. */
  require(name: Name, place?: { readonly code: string; readonly span: Span }): void {
    const obstacle = this.obstacleTo(name);
    if (!obstacle) return;
    const { templates, title, help = "do without one of the two" } = obstacle;
    const message = `${yours(templates)} cannot be used with ${title}`;
    if (!place) throw new UsageError(`${message}; ${help}`);
    this.report.error(place.code, place.span, message, help);
  }

  /** One note for all that the same templates switch off, and that the same mend brings back. */
  noteLosses(): void {
    for (const group of groupedBy([...this.losses.values()], (it) => `${it.templates} ${it.help}`)) {
      const { templates, help } = group[0]!;
      const titles = listed(group.map(({ title }) => title!));
      const message = `${yours(templates)} ${templates.length > 1 ? "switch" : "switches"} off ${titles}`;
      this.report.note("switched-off", this.data.nameSpan, message, help && `if you need that, ${help}`);
    }
  }

  private obstacleTo(name: Name): Obstacle | undefined {
    const { title, needs = [] } = this.features[name] ?? {};
    const unmet = needs.flatMap((need) =>
      [...this.overrides]
        .filter(
          ([template, it]) =>
            hasPart(template, need) && !need.keptBy?.(it) && (need.when?.(this.data) ?? true),
        )
        .map(([template]) => ({ template, help: need.help ?? (need.keptBy && START_AGAIN) })),
    );
    if (unmet.length === 0) return undefined;
    const help = unmet.every((it) => it.help)
      ? [...new Set(unmet.map((it) => it.help))].join(", and ")
      : undefined;
    return { title, templates: [...new Set(unmet.map(({ template }) => template))], help };
  }
}

function hasPart(template: string, { templates }: Need): boolean {
  return "allBut" in templates ? !templates.allBut.includes(template) : templates.includes(template);
}

function yours(templates: readonly string[]): string {
  return `your ${templates.length > 1 ? "templates" : "template"} ${listed(templates)}`;
}
