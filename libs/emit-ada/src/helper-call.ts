import type { TemplateData } from "@lexgen/codegen";

/** What Handlebars hands to a helper, last. `Prepared` is what the helper needs beyond the plan. */
export interface Call<Prepared = unknown> {
  readonly data: { readonly root: TemplateData & Prepared };
  fn(context: unknown): string;
}
