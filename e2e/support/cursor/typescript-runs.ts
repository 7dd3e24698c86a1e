// Makes the same random calls on a generated TypeScript scanner and on the model, and compares each answer.
import { isDeepStrictEqual } from "node:util";
import { randomText } from "./lexicons";
import { ModelScanner } from "./model";

const CALLS_IN_A_RUN = 120;

/** A `ChunkScanner` that is given its next piece only when it asks, so that it answers as a `Scanner` does. */
class FedScanner {
  constructor(scanner, text, random) {
    Object.assign(this, { scanner, random });
    this.start(text);
  }

  start(text) {
    this.longest = [1, 3, 40, 700, 5000][this.random(5)] + (text.length >> 8);
    this.rest = this.random(3) === 0 ? Buffer.from(text) : text;
    this.isClosed = false;
  }

  write() {
    const length = 1 + this.random(this.longest);
    if (this.rest.length > 0) this.scanner.write(this.rest.slice(0, length));
    else this.scanner.close();
    this.isClosed = this.rest.length === 0;
    this.rest = this.rest.slice(length);
  }

  /** Asks until the answer does not depend on text that is still to come. */
  settle(first, again) {
    let answer = first();
    while (!answer && !this.isClosed) {
      this.write();
      answer = again();
    }
    return answer;
  }

  /** A peek may come too early, or meet an exception. It changes nothing either way. */
  glance() {
    if (!this.isClosed && this.random(3) === 0) this.write();
    outcomeOf(() => this.scanner.peek());
  }

  advance() {
    const advance = () => this.scanner.advance();
    const ways = [
      advance,
      () => (this.glance(), advance()),
      () => (outcomeOf(() => this.scanner.peek()) !== undefined || this.isClosed) && advance(),
    ];
    const way = ways[this.random(ways.length)];
    return this.settle(way, way);
  }

  peek() {
    const peek = () => this.scanner.peek();
    return this.settle(peek, peek);
  }

  rescan(mode) {
    return this.scanner.rescan(mode) || this.advance();
  }

  reset(text) {
    this.scanner.reset("");
    this.start(text);
  }
}

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    const known = /from an action|the mode stack is limited|an inserted token has no text/.exec(
      error.message,
    );
    if (!known) throw error;
    return `throws: ${known[0]}`;
  }
}

function tokenOf(scanner) {
  const { kind, text, line, column, start, end, endLine, endColumn, value } = scanner;
  const token = { kind, text, line, column, start, end, endLine, endColumn, value };
  return isDeepStrictEqual({ ...token, ...scanner.token() }, token) ? token : [token, scanner.token()];
}

/** One text and one sequence of calls. Throws at the first difference; gives how often each call was made. */
export function compareRun(lexicon, module, isStream, random, counts) {
  const pick = (items) => items[random(items.length)];
  let text = randomText(random);
  const model = new ModelScanner(lexicon, text);
  const scanner = isStream ? new module.ChunkScanner() : new module.Scanner(text);
  const cursor = isStream ? new FedScanner(scanner, text, random) : scanner;
  const history = [];
  let saved = [];
  let hasToken = false;

  const expectSame = (found, wanted) => {
    if (isDeepStrictEqual(found, wanted)) return;
    const input = JSON.stringify(text).replace(
      /(.{1,10}?)\1{9,}/g,
      (all, it) => `<${all.length / it.length}x${it}>`,
    );
    expect({ input, history, found }).toEqual({ input, history, found: wanted });
  };
  const call = (target, name, ...args) => {
    history.push(`${name}(${args})`);
    const wanted = outcomeOf(() => model[name](...args));
    const found = outcomeOf(() => target[name](...args));
    expectSame(found, wanted);
    if (String(wanted).startsWith("throws")) counts[wanted] = (counts[wanted] ?? 0) + 1;
    return wanted;
  };
  const restore = (how) => {
    const state = pick(saved);
    if (!state) return;
    history.push(`${how} the state of call ${state.at}`);
    if (isStream && state.real.offset < scanner.sourceOffset)
      return expect(() => scanner.restore(state.real)).toThrow(RangeError);
    if (how === "restore") scanner.restore(state.real);
    else scanner.reset(text, state.real);
    model.restore(state.model);
    hasToken = state.hasToken;
    counts.restored = (counts.restored ?? 0) + 1;
  };
  const withToken = (name, ...args) =>
    hasToken && model.state.waiting.length === 0 && call(scanner, name, ...args);
  const advance = () => (hasToken = call(cursor, "advance") === true);
  const calls = [
    ...Array(10).fill(advance),
    ...Array(4).fill(() => call(cursor, "peek")),
    ...Array(2).fill(() => {
      saved.push({ at: history.push("save") - 1, real: scanner.save(), model: model.save(), hasToken });
      if (saved.length > 3) saved.splice(random(3), 1);
    }),
    () => restore("restore"),
    () => (isStream ? cursor.glance() : random(2) === 0 && restore("reset to")),
    () => {
      if (random(model.state.offset === text.length ? 1 : 30) > 0) return;
      history.splice(0, history.length, "reset");
      text = randomText(random);
      [model, cursor].forEach((it) => it.reset(text));
      [saved, hasToken] = [[], false];
    },
  ];
  if (lexicon.has("modes"))
    calls.push(
      ...Array(3).fill(() => (hasToken = call(cursor, "rescan", pick(lexicon.modes)) === true)),
      () => {
        const mode = pick(lexicon.modes);
        if (random(40) === 0) {
          history.push(`fill the mode stack with ${mode}`);
          while (model.state.modes.depth < 10_000) [model, scanner].forEach((it) => it.pushMode(mode));
        } else if (random(3) === 0) history.push(`mode = ${(model.mode = scanner.mode = mode)}`);
        else call(scanner, ...pick([["pushMode", mode], ["popMode"]]));
      },
    );
  if (lexicon.has("shaping"))
    calls.push(() => withToken(...pick([["keepText"], ["shortenTo", random(3)], ["setKind", "Greater"]])));

  for (let count = 0; count < CALLS_IN_A_RUN; count++) {
    pick(calls)();
    if (hasToken) expectSame(tokenOf(scanner), model.token());
    if (lexicon.has("modes")) expectSame(scanner.mode, model.mode);
  }
}
