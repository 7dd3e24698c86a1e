import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { runSessions } from "../support/docs";
import { read, ROOT } from "../support/machine";

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test.each(pages.filter((page) => read(page).includes("```console")))(
  "the commands in %s print what it shows",
  (page) => {
    const sessions = runSessions(page);
    expect(sessions.map(({ actual }) => actual)).toEqual(sessions.map(({ written }) => written));
    expect(sessions.map(({ actual }) => actual).join("")).not.toMatch(/^\(status/m);
  },
);

test("every link leads somewhere, and the README lists every page", () => {
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
