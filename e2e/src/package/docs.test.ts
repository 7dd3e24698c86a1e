import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { runTranscripts } from "../../support/docs";
import { read, ROOT } from "../../support/machine";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test.each(pages.filter((page) => read(page).includes("```console")))(
  "the commands in %s print what it shows",
  (page) => {
    const transcripts = runTranscripts(page);
    expect(transcripts.map(({ actual }) => actual)).toEqual(transcripts.map(({ written }) => written));
    expect(transcripts.map(({ actual }) => actual).join("")).not.toMatch(/^\(status/m);
  },
);

test("every link leads somewhere, and the README lists every page", () => {
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
