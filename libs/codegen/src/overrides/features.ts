// What an emitter can still do beside the user's templates, which may have been written for any release.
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
}

/** A test for `keptBy`: a tag names one of these members of the data, or partials. */
export function reads(...members: string[]): (override: Override) => boolean {
  return ({ names }) => members.some((member) => names.has(member));
}

/** Reads an emitter's table of features for one run. */
export class Overrides<Name extends string = string> {
  private readonly switchedOff = new Set<Name>();

  constructor(
    private readonly features: Readonly<Partial<Record<Name, Feature>>>,
    private readonly overrides: ReadonlyMap<string, Override>,
    private readonly data: TemplateData,
    private readonly report: Reporter,
  ) {}

  /** Ask only when the scanner would otherwise have the feature, since its loss is noted. */
  allow(name: Name): boolean {
    if (this.blocking(name).length === 0) return true;
    if (this.features[name]!.title) this.switchedOff.add(name);
    return false;
  }

  /** For a feature that was asked for: by the lexicon, at `place`, or else by the request. */
  require(name: Name, place?: { readonly code: string; readonly span: Span }): void {
    const templates = this.blocking(name);
    if (templates.length === 0) return;
    const message = `${yours(templates)} cannot be used with ${this.features[name]!.title}`;
    const help = this.canBeKept(name) ? START_AGAIN : "do without one of the two";
    if (!place) throw new UsageError(`${message}; ${help}`);
    this.report.error(place.code, place.span, message, help);
  }

  /** One note for each group of templates, with all that it switches off. */
  noteLosses(): void {
    const groups = new Map<string, Name[]>();
    for (const name of this.switchedOff) {
      const templates = this.blocking(name);
      const subject = `${yours(templates)} ${templates.length > 1 ? "switch" : "switches"} off`;
      groups.set(subject, [...(groups.get(subject) ?? []), name]);
    }
    for (const [subject, names] of groups) {
      const titles = (some: Name[]): string => listed(some.map((name) => this.features[name]!.title!));
      const kept = names.filter((name) => this.canBeKept(name));
      const help = kept.length > 0 ? `to keep ${titles(kept)}, ${START_AGAIN}` : undefined;
      this.report.note("switched-off", this.data.nameSpan, `${subject} ${titles(names)}`, help);
    }
  }

  private blocking(name: Name): string[] {
    return [...new Set(this.unmet(name).flatMap(({ templates }) => templates))];
  }

  private canBeKept(name: Name): boolean {
    return this.unmet(name).every(({ need }) => need.keptBy);
  }

  private unmet(name: Name): { need: Need; templates: string[] }[] {
    return (this.features[name]?.needs ?? []).flatMap((need) => {
      const templates = [...this.overrides]
        .filter(([template, override]) => hasPart(template, need) && !need.keptBy?.(override))
        .map(([template]) => template);
      return templates.length > 0 && (need.when?.(this.data) ?? true) ? { need, templates } : [];
    });
  }
}

function hasPart(template: string, { templates }: Need): boolean {
  return "allBut" in templates ? !templates.allBut.includes(template) : templates.includes(template);
}

function yours(templates: readonly string[]): string {
  return `your ${templates.length > 1 ? "templates" : "template"} ${listed(templates)}`;
}
