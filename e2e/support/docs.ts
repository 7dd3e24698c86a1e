import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CLI, ENVIRONMENT, put, read, ROOT, run, scratch } from "./machine";

function blocksOf(page) {
  return [...read(page).matchAll(/^```(.*)\n([^]*?)^```/gm)].map(([, info, written]) => ({
    info,
    written,
    file: /file=(\S+)/.exec(info)?.[1],
  }));
}

/** The `file=` blocks of a page, by their names. */
export function filesIn(page) {
  return Object.fromEntries(blocksOf(page).flatMap(({ file, written }) => (file ? [[file, written]] : [])));
}

/** Saves the `file=` blocks of a page, and runs its `console` blocks. Each must print what it shows. */
export function expectTranscripts(page, lexgen = ROOT) {
  const cwd = scratch();
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  const links = {
    examples: join(ROOT, "examples"),
    "node_modules/lexgen": lexgen,
    "node_modules/chevrotain": join(ROOT, "node_modules/chevrotain"),
    "node_modules/moo": join(ROOT, "node_modules/moo"),
    "node_modules/.bin/jest": join(ROOT, "node_modules/.bin/jest"),
    "node_modules/.bin/vite": join(ROOT, "node_modules/.bin/vite"),
    "node_modules/.bin/lexgen": CLI,
    "node_modules/.bin/tsx": join(ROOT, "node_modules/.bin/tsx"),
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  const env = { PATH: `${join(cwd, "node_modules/.bin")}:${ENVIRONMENT.PATH}` };

  const blocks = blocksOf(page).flatMap(({ info, written, file }) => {
    if (file) put(cwd, { [file]: written });
    if (info !== "console") return [];
    const transcript = written.match(/^\$ .*/gm).map((line) => {
      const { status, stdout } = run("sh", ["-c", `exec 2>&1; ${line.slice(2)}`], { cwd, env });
      return `${line}\n${stdout}${status === 0 ? "" : `(status ${status})\n`}`;
    });
    return [{ written, actual: transcript.join("") }];
  });
  expect(blocks).not.toEqual([]);
  expect(blocks.map(({ actual }) => actual)).toEqual(blocks.map(({ written }) => written));
  expect(blocks.map(({ actual }) => actual).join("")).not.toMatch(/^\(status/m);
}
