// Slips in a user's templates.
import { generate } from "@lexgen/lexgen";
import { join } from "node:path";
import { generateFiles } from "../../support/generated";
import { CLI, read, ROOT, run, scratch } from "../../support/machine";
import { templatesIn } from "../../support/released-templates";

const LEXICON = read("examples/interpolation.lexicon");
const textOf = (request) =>
  generateFiles(LEXICON, request)
    .map(({ text }) => text)
    .join("");

test.each([
  ["ada", "-- Ours", "utf-8"],
  ["ada2012", "-- Ours", "utf-8"],
  ["typescript", "// Ours", "utf-16"],
])("in %s, a last comment with no line end swallows no code", (target, remark, encoding) => {
  const shipped = Object.entries(templatesIn(`libs/emit-${target.replace("2012", "")}/templates`, target));
  const marked = shipped
    .filter(([name]) => !name.endsWith("-name"))
    .map(([name, text]) => [name, text + remark]);
  const text = textOf({ target, encoding, templates: Object.fromEntries(marked) });
  const rests = text.split(remark).slice(1);
  expect(rests.length).toBeGreaterThan(20);
  expect(rests.filter((rest) => !rest.startsWith("\n"))).toEqual([]);
});

test("what Latin-1 cannot hold is not cut to a byte", () => {
  const [{ text }] = generateFiles(read("examples/expression.lexicon"), {
    templates: { header: "-- 上 é 𝒳\n" },
  });
  expect(text.split("\n")[0]).toBe('-- ["4E0A"] é ["01D4B3"]');
});

test("a fault is blamed on the template that holds it", () => {
  expect(() => textOf({ target: "typescript", templates: { kinds: "{{nmae}}" } })).toThrow(
    /^the template kinds of the typescript emitter failed: "nmae" not defined - 1:2$/,
  );
  expect(() => textOf({ target: "typescript", templates: { header: "{{> gone}}" } })).toThrow(
    "the template header of",
  );
});

test.each(["../folder", { header: Buffer.from("x") }, { header: undefined }])(
  "%j is no set of templates",
  (templates) =>
    expect(() => textOf({ target: "typescript", templates })).toThrow(
      "must be an object of Handlebars sources",
    ),
);

test("--portable says that a template from before it is not standard Ada", () => {
  const notesBeside = (release) => {
    const templates = { lines: read("e2e/released", release, "ada2012/lines.hbs") };
    const { diagnostics } = generate(LEXICON, { target: "ada2012", options: { portable: true }, templates });
    return diagnostics.map(({ message }) => message).join("\n");
  };
  expect(notesBeside("335ac15")).toContain("your template lines switches off the standard Ada of --portable");
  expect(notesBeside("80e8c73")).not.toContain("--portable");
});

test("a file that only looks like a template is not passed over in silence", () => {
  const names = ["header.hbs", "kinds.HBS", "module.hbs.txt", "private/chunk-peek.hbs", "README.md"];
  const cwd = scratch(Object.fromEntries(names.map((name) => [`own/${name}`, "// Ours.\n"])));
  const words = [CLI, "generate", join(ROOT, "examples/json.lexicon"), "-o", "x.ts", "--templates", "own"];
  expect(
    run(process.execPath, words, { cwd })
      .stderr.match(/\S+(?= is not read)/g)
      .sort(),
  ).toEqual(["own/kinds.HBS", "own/module.hbs.txt", "own/private"]);
});
