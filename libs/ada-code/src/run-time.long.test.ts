import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { allSentences, codeTokens, outline } from ".";

/** The last clause of a sound sentence: an `end` that fits its first clause, or a simple one's own. */
function isSound({ clauses, head }) {
  const last = clauses.at(-1).words.map(({ key }) => key);
  if (clauses.length === 1) return [";", ">>"].includes(last.at(-1)) && !/^(END|ELS\w+|WHEN)$/.test(last[0]);
  const closed = last[1] === ";" ? head.filter(({ key }) => /^(IS|DO|BEGIN|DECLARE)$/.test(key)) : head;
  return last[0] === "END" && closed.some(({ key }) => last[1] === ";" || key === last[1]);
}

test("every `end` in GNAT's run-time library closes what it names", () => {
  const folder = execFileSync("gcc", ["-print-file-name=adainclude"], { encoding: "utf8" }).trim();
  const files = readdirSync(folder).filter((name) => /\.ad[bs]$/.test(name));
  const faults = files.flatMap((name) =>
    allSentences(outline(codeTokens(readFileSync(join(folder, name), "latin1"))))
      .filter((sentence) => !isSound(sentence))
      .map(({ head }) => `${name}: ${head.map(({ key }) => key).join(" ")}`),
  );
  expect(files.length).toBeGreaterThan(500);
  expect(faults).toEqual([]);
});
