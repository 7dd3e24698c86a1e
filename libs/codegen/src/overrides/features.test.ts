import { UsageError } from "../emitter";
import { Overrides, reads } from "./features";
import { checkNames, readOverrides } from "./own-templates";
import { TemplateContent } from "./template-content";

const SOURCES = { header: "", body: "go({{modes}});", next: "next();", "private/peek": "peek();" };
const templates = Object.fromEntries(
  Object.entries(SOURCES).map(([name, source]) => [name, new TemplateContent(name, source, "typescript")]),
);
const FEATURES = {
  tables: { title: "tables", needs: [{ templates: { allBut: ["header"] } }] },
  modes: { title: "modes", needs: [{ templates: ["body"], keptBy: reads("modes") }] },
  adapter: { title: "the adapter", needs: [{ templates: ["next"], when: ({ options }) => options.adapter }] },
  quiet: { needs: [{ templates: ["body"] }] },
};

function beside(own, options = {}) {
  const said = [];
  const say = (code, _, message, help) => said.push([code, message, help]);
  const read = readOverrides(templates, own, "typescript").overrides;
  return { said, overrides: new Overrides(FEATURES, read, { options }, { note: say, error: say }) };
}

function allowed(own, options) {
  const { overrides } = beside(own, options);
  return Object.keys(FEATURES).filter((name) => overrides.allow(name));
}

test.each([
  [
    "a copy with a comment",
    { body: "go({{modes}}); // Ours.", header: "x" },
    ["tables", "modes", "adapter", "quiet"],
  ],
  ["an edited copy", { body: "run({{modes}});" }, ["modes", "adapter"]],
  ["a mention by look-up", { body: '{{lookup . "modes"}}' }, ["modes", "adapter"]],
  ["a mention in a comment", { body: "run(); // {{modes}}" }, ["adapter"]],
  [
    "a mention in a partial of one's own",
    { body: "{{> a}}", a: "{{> b}}", b: "{{modes}}{{> a}}" },
    ["modes", "adapter"],
  ],
  ["a precompiled template", { header: {}, body: {} }, ["adapter"]],
])("what is left beside %s", (_, own, left) => expect(allowed(own)).toEqual(left));

test("a template has no part where it is not used", () => {
  expect(allowed({ next: "x" }, { adapter: false })).toContain("adapter");
  expect(allowed({ next: "x" }, { adapter: true })).not.toContain("adapter");
});

test("one note names all that was asked for and lost, and how to get back what can be had", () => {
  const { overrides, said } = beside({ body: "x", next: "x" }, { adapter: true });
  ["tables", "tables", "modes", "quiet"].forEach((name) => overrides.allow(name));
  overrides.noteLosses();
  expect(said).toEqual([
    ["switched-off", "your templates body and next switch off tables", undefined],
    [
      "switched-off",
      "your template body switches off modes",
      expect.stringMatching(/^if you need that, make/),
    ],
  ]);
});

test("a feature that is asked for is refused, at its place if it has one", () => {
  const { overrides, said } = beside({ body: "x" });
  overrides.require("adapter");
  overrides.require("modes", { code: "unfit", span: {} });
  expect(said).toEqual([
    ["unfit", "your template body cannot be used with modes", expect.stringMatching(/^make/)],
  ]);
  expect(() => overrides.require("tables")).toThrow(
    new UsageError("your template body cannot be used with tables; do without one of the two"),
  );
});

describe("the name of a template", () => {
  const check = (own) => () => checkNames({ name: "toy", templates }, own);

  test.each(["{{> extra}}", "{{>extra}}", '{{> "extra"}}', "{{!-- {{> extra}} --}}"])(
    "may be called by %s",
    (body) => expect(check({ body, extra: "" })).not.toThrow(),
  );

  test("must be known, and not private", () => {
    expect(check({ heder: "" })).toThrow("no template called heder; did you mean header?");
    expect(check({ zzzzzz: "" })).toThrow(/it has header, body and next$/);
    expect(check({ "private/peek": "" })).toThrow("the template private/peek cannot be overridden");
  });
});
