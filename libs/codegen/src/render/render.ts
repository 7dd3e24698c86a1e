import Runtime from "handlebars/runtime";
import { type Emitter, UsageError } from "../emitter";
import { blaming, precompile } from "./compiling";
import { CopiedText, type Copy } from "./copied-text";
import { STANDARD_HELPERS } from "./helpers";

/** Makes a function that renders one of an emitter's templates. */
export function createRenderer(
  emitter: Pick<Emitter, "name" | "templates" | "helpers">,
): (template: string, data: object) => { text: string; copies: Copy[] } {
  const handlebars = Runtime.create();
  indentInOnePiece(handlebars);
  const copied = new CopiedText();
  handlebars.registerHelper({
    ...STANDARD_HELPERS,
    copy: copied.helper({ indents: true }),
    verbatim: copied.helper({ indents: false }),
    ...emitter.helpers,
  } as unknown as Handlebars.HelperDeclareSpec);

  const templates = new Map<string, Handlebars.TemplateDelegate>();
  for (const [name, source] of Object.entries(emitter.templates)) {
    const specification = typeof source === "string" ? precompile(name, source) : source;
    let template: Handlebars.TemplateDelegate | undefined;
    const fault = `the template ${name} of the ${emitter.name} emitter failed`;
    templates.set(name, (context, options) =>
      blaming(fault, () => (template ??= handlebars.template(specification))(context, options)),
    );
    handlebars.registerPartial(name, templates.get(name)!);
  }

  return (name, data) => {
    const template = templates.get(name);
    if (!template) throw new UsageError(`the ${emitter.name} emitter has no template called ${name}`);
    // Handlebars indents the blank lines of a partial too.
    return copied.restore(template(data).replace(/^ +$/gm, ""));
  };
}

/** Handlebars cuts a partial's text into lines to indent it, at each level of nested code anew. That is slow. */
function indentInOnePiece(handlebars: typeof Runtime): void {
  type Invoke = (partial: unknown, context: unknown, options: { indent?: string }) => string;
  const machine = handlebars.VM as unknown as { invokePartial: Invoke };
  const invokePartial: Invoke = (partial, context, options) => {
    const { indent } = options;
    const text = machine.invokePartial(partial, context, options);
    options.indent = "";
    return indent && text ? indent + text.replace(/\n(?!$)/g, `\n${indent}`) : text;
  };
  Object.assign(handlebars, { VM: { ...machine, invokePartial } });
}
