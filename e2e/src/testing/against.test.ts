// The comparison itself, through the API, and then all that a command can do wrong.
import * as api from "@lexgen/lexgen";
import { formatDepartures } from "@lexgen/proving";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CALC, calcTokens } from "../../support/calc";
import { CLI, lexgen, read, run, scratch, startNode } from "../../support/machine";

const lexicon = api.compile(CALC);
const held = (against, options) => api.test(lexicon, { against, ...options });
const inputsOf = (result) => result.against.departures.map(({ input }) => input);
const changing = (change) => (input) => [...calcTokens(input)].flatMap(change);

function refusing(scanner) {
  return (input) => {
    const tokens = [...scanner(input)];
    if (tokens.some(({ kind }) => kind === "UNRECOGNIZED")) throw new Error("stray");
    return tokens;
  };
}

describe("a function", () => {
  test("agrees, whether it gives stray characters or refuses them, and with texts alone", () => {
    expect(held(calcTokens)).toMatchObject({ ok: true, against: { differing: 0, refused: 0 } });
    expect(held(changing(({ text }) => ({ text }))).ok).toBe(true);
    const { ok, against } = held(refusing(calcTokens));
    expect(ok).toBe(true);
    expect(against.refused).toBeGreaterThan(20);
  });

  test("a difference is cut down, and comes with both results and the lexicon's line", () => {
    const { ok, against } = held(changing((it) => (it.text === "<=" ? [{ text: "<" }, { text: "=" }] : it)));
    expect(ok).toBe(false);
    expect(against.departures).toEqual([
      {
        input: "<=",
        index: 0,
        tokens: [{ kind: "Operator", text: "<=", line: 1 }],
        skipped: [],
        other: [{ text: "<" }, { text: "=" }],
        place: expect.objectContaining({ line: 6 }),
      },
    ]);
  });

  test("what the lexicon skips is told, where the other scanner does not", () => {
    const { against } = held((input) => (input.includes("\r") ? [{ text: "\r" }] : calcTokens(input)));
    expect(against.departures[0]).toMatchObject({ input: "\r", tokens: [], skipped: [{ text: "\r" }] });
    expect(formatDepartures(against.departures, (_, text) => text)).toMatch(
      /lexgen: {2}no tokens; it skips \w+ "\\r"/,
    );
  });

  test("kinds count unless they are ignored, and so do lines", () => {
    const renamed = changing((it) => (it.kind === "Number" ? { ...it, kind: "NUM" } : it));
    expect(inputsOf(held(renamed))).toEqual([expect.stringMatching(/^\d$/)]);
    expect(held(renamed, { ignoreKinds: true }).ok).toBe(true);
    expect(inputsOf(held(changing((it) => ({ ...it, line: 1 }))))).toEqual([
      expect.stringMatching(/^[\n-\r].$/u),
    ]);
  });

  test("a token that is missing, or one too many, is found", () => {
    expect(inputsOf(held(changing((it) => (it.text === "+" ? [] : it))))).toEqual(["+"]);
    expect(inputsOf(held((input) => [...calcTokens(input), { text: "" }]))).toEqual([""]);
  });

  test("it may not refuse a clean input", () => {
    const { against } = held(
      refusing(changing((it) => (it.text.includes(".9") ? { kind: "UNRECOGNIZED" } : it))),
    );
    expect(against.departures).toMatchObject([
      { input: expect.stringMatching(/^\d\.9$/), refusal: "throws Error: stray" },
    ]);
  });

  test("one that stops at the first stray character cannot hide that it takes a later one", () => {
    const lenient = refusing((input) => calcTokens(input.replace(/(?<=\d)\.(?!\d)/g, "")));
    expect(inputsOf(held(lenient, { count: 0 }))).toContainEqual(expect.stringMatching(/^\d\.$/));
  });

  test("nor a fault before the stray character of a file", () => {
    const faulty = refusing(changing((it) => (it.text === "secret" ? [] : it)));
    const { against } = held(faulty, { inputs: [{ name: "a.txt", text: "my secret ?" }] });
    expect(against.departures).toMatchObject([{ input: "secret", file: "a.txt" }]);
  });

  test.each([
    ["an operator", "'&' | ", ""],
    ["a long operator", '"..." | ', ""],
    ["an operator that two others spell", '"<=" | ', ""],
    ["a blank", " | ASCII.HT", ""],
    ["an escape", "fnt", "ft"],
    ["an escape with digits", "|u\\d{4}", ""],
    ["a sign", "[+-]", "-"],
    ["an exponent's letter", "[eE]", "e"],
    ["a first character", "[a-z_][", "[a-z]["],
  ])("%s that only the other scanner has is found", (_, full, less) => {
    const text = String.raw`lexicon L is patterns
      Name ::= /[a-z_][a-z_]*/;  Number ::= /\d+([eE][+-]?\d+)?/;  Text ::= /"([^"\\]|\\([fnt"]|u\d{4}))*"/;
      Mark ::= '&' | "..." | "<=" | '<' | '=' | '-';  Blank ::= ' ' | ASCII.HT;
      actions when Blank => null; when Name | Number | Text | Mark => return; when others => return; end L;`;
    const whole = api.compile(text);
    const other = (input) => api.scan(whole, input).tokens;
    const lacking = api.compile(text.replace(full, less));
    expect([other, refusing(other)].map((against) => api.test(lacking, { against }).ok)).toEqual([
      false,
      false,
    ]);
    expect(lacking.ok).toBe(true);
  });

  test("a note says when no kind was given, or no input taken", () => {
    const notesOf = (against, options) => held(against, options).against.notes.join();
    const moo = changing(({ kind, text }) => ({ type: kind, text }));
    expect(notesOf(moo)).toContain("kinds were not compared");
    expect(notesOf(moo, { ignoreKinds: true }) + notesOf(calcTokens)).toBe("");
    expect(notesOf(() => JSON.parse(""))).toContain("has refused every input");
  });

  test("a slip in the function is no refusal", () => {
    const slipping = changing((it) => (it.kind === "UNRECOGNIZED" ? it.missing.member : it));
    expect(held(slipping).against.departures).toMatchObject([
      { refusal: expect.stringContaining("TypeError") },
    ]);
  });

  test("a misspelt option is a faulty call", () => {
    expect(() => api.test(lexicon, { input: [] })).toThrow("there is no option input;");
    expect(() => api.diff(lexicon, lexicon, { ignoreKind: true })).toThrow(api.UsageError);
    expect(() => api.samples(lexicon, { all: true })).toThrow(api.UsageError);
    expect(() => api.record(lexicon, "", { count: 1 })).toThrow(api.UsageError);
  });

  test("a character that a mode gives back is not stray", () => {
    const modal =
      api.compile(`lexicon L is patterns pragma Modes (First, Rest); pragma Shape_Tokens; X ::= 'x';
      actions when X in Rest => return; when others in First => SHORTEN_TO (0); SET_MODE (Rest); end;`);
    const { against } = api.test(modal, {
      against: refusing((input) => (input.includes("x") ? [{ kind: "UNRECOGNIZED" }] : [])),
    });
    expect(against.departures).toMatchObject([{ input: "x" }]);
  });

  test.each([
    [() => undefined, "gives no list of tokens"],
    [() => [{ value: "x" }], "has no string as its `text`"],
    [
      function* () {
        for (;;) yield { text: "" };
      },
      "without end",
    ],
  ])("nonsense is a faulty call: %#", (against, message) => {
    expect(() => held(against)).toThrow(message);
  });
});

describe("a command", () => {
  const cwd = scratch({ "calc.lexicon": CALC, "big.txt": "x ".repeat(500_000) });
  const against = (command, ...flags) =>
    lexgen(["test", "calc.lexicon", "--count", "0", ...flags, "--against", command], { cwd });
  const scan = `"${process.execPath}" "${CLI}" scan calc.lexicon --format json --input-encoding utf-8`;

  /** A process that has been killed may wait a moment for its parent. */
  async function isGone(file) {
    const state = () => run("ps", ["-o", "stat=", "-p", read(cwd, file).trim()]).stdout.trim();
    for (let tries = 0; tries < 100 && /^[^Z]/.test(state()); tries++) await sleep(20);
    return !/^[^Z]/.test(state());
  }

  test("is shown beside the lexicon where they differ", () => {
    expect(against(`${scan} | sed s/Number/NUM/`, "--ignore-kinds")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^The command agrees on \d+ inputs.\n$/),
    });
    expect(against(`echo '{"kind":"End","text":""}'`).stdout).toContain(
      'On ""\n  lexgen:  no tokens\n  command: End ""\n',
    );
  });

  test("that crashes agrees with nothing, and what it says is shown as text", () => {
    const { status, stdout } = against("printf 'o\\033[2Jps\\n' >&2; kill -SEGV $$");
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^On ""\n.*\n {2}command: crashes with SIGSEGV\n +o\\u001b\[2Jps\n\nThe command differs on (\d+) of \1 inputs/,
    );
  });

  test("need not read its input", () => {
    expect(against("true", "big.txt")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('On "x", from big.txt'),
    });
  });

  test.each([
    ["echo hello", 'prints "hello" as line 1, which is not JSON, on the input ""'],
    ["echo; echo '[1]'", "as line 2, which is no object"],
    [`echo '{"text":"x","line":"1"}'`, "has no whole number as its `line`"],
    ["no-such-scanner", "the command cannot be run"],
    ["yes", "has printed more than 1,000,000 bytes"],
    ["yes >&2", "has printed more than 1,000,000 bytes"],
  ])("%s gets a clear error", (command, message) => {
    expect(against(command)).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("that hangs is ended, with all that it has started", async () => {
    const result = against("trap '' TERM; sleep 60 & echo $! > hung; wait", "--timeout", "1");
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("has not ended in 1 second") });
    expect(await isGone("hung")).toBe(true);
  });

  test("that ends does not leave a process in the background", async () => {
    expect(against("sleep 60 & echo $! > left; echo hello").stderr).toContain("is not JSON");
    expect(await isGone("left")).toBe(true);
  });

  test.each(["SIGINT", "SIGTERM"])("is ended with lexgen, by %s", async (signal) => {
    const command = `sleep 60 & echo $! > new; mv new ${signal}; wait`;
    const child = startNode([CLI, "test", "calc.lexicon", "--against", command], { cwd });
    while (!existsSync(join(cwd, signal))) await sleep(20);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expect(await isGone(signal)).toBe(true);
  });

  test("shows its progress on a terminal, and erases that", () => {
    const command = `"${process.execPath}" "${CLI}" test calc.lexicon --count 0 --against 'test -f slept || { touch slept; sleep 1; }'`;
    const { stdout } = run("script", ["-qec", command, join(cwd, "typescript")], {
      cwd,
      env: { TERM: "xterm" },
    });
    expect(stdout).toMatch(/comparing: \d+ of \d+ inputs\r\x1b\[K[^]*The command differs/);
  });
});
