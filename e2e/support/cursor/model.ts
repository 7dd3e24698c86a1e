// What a cursor should do, in the plainest way: it has the whole text, no window and nothing to undo.
// Its state is one object that is replaced, never changed. Its members are those of the generated `Scanner`.

const MODE_STACK_LIMIT = 10_000;

const FIRST_STATE = {
  modes: { mode: "Code", below: undefined, depth: 0 },
  /** While `rescan` runs and no action has changed the mode, the mode that it asked for. */
  rescanMode: undefined,
  /** The latest match, with the text that was kept before it and the modes before its action. */
  match: { start: 0, own: 0, modes: undefined },
  shown: undefined,
  waiting: [],
  isKept: false,
  hasEnded: false,
  count: 0,
  seen: "",
};

export class ModelScanner {
  constructor(lexicon, text) {
    this.lexicon = lexicon;
    this.reset(text);
  }

  reset(text, state) {
    const offset = text.startsWith("\ufeff") ? 1 : 0;
    this.source = text;
    this.lineStarts = [offset];
    this.lineOf = [1];
    for (let index = 0; index < text.length; index++) {
      const isSecondHalf = text[index] === "\n" && text[index - 1] === "\r";
      const endsLine = "\n\r".includes(text[index]);
      this.lineOf.push(this.lineOf[index] + (endsLine && !isSecondHalf ? 1 : 0));
      this.lineStarts.push(endsLine ? index + 1 : this.lineStarts[index]);
    }
    this.state = state ?? { ...FIRST_STATE, offset, match: { start: offset, own: offset } };
  }

  save() {
    return this.state;
  }

  restore(state) {
    this.state = state;
  }

  get mode() {
    return this.state.rescanMode ?? this.state.modes.mode;
  }

  set mode(mode) {
    this.change({ modes: { ...this.state.modes, mode }, rescanMode: undefined });
  }

  pushMode(mode) {
    const below = this.state.modes;
    if (below.depth === MODE_STACK_LIMIT) throw new RangeError("the mode stack is limited");
    this.change({ modes: { mode, below, depth: below.depth + 1 }, rescanMode: undefined });
  }

  popMode() {
    this.change({ modes: this.state.modes.below ?? FIRST_STATE.modes, rescanMode: undefined });
  }

  setKind(kind) {
    this.change({ shown: { ...this.state.shown, kind } });
  }

  keepText() {
    if (this.state.shown.isInserted) throw new Error("an inserted token has no text");
    this.change({ isKept: true });
  }

  shortenTo(length) {
    if (this.state.shown.isInserted) throw new Error("an inserted token has no text");
    const cut = this.state.match.own + length;
    const splitsPair = length > 0 && this.source.codePointAt(cut - 1) > 0xffff;
    this.change({ offset: Math.min(this.state.offset, splitsPair ? cut + 1 : cut) });
  }

  token() {
    const { shown, match, offset } = this.state;
    const [start, end] = [match.start, shown.isInserted ? match.start : offset];
    const [line, column] = this.placeOf(start);
    const [endLine, endColumn] = this.placeOf(end);
    const { kind, value } = shown;
    return { kind, text: this.source.slice(start, end), line, column, start, end, endLine, endColumn, value };
  }

  nextKind() {
    return this.advance() ? this.state.shown.kind : undefined;
  }

  peek() {
    const { state } = this;
    try {
      return this.nextKind();
    } finally {
      this.state = state;
    }
  }

  rescan(rescanMode) {
    const { start, modes } = this.state.match;
    if (modes) this.change({ offset: start, modes, waiting: [], isKept: false, hasEnded: false });
    this.change({ rescanMode });
    try {
      return this.advance();
    } finally {
      this.change({ rescanMode: undefined });
    }
  }

  advance() {
    while (this.state.waiting.length === 0) {
      const { offset, match, modes, isKept, hasEnded } = this.state;
      const { name, length, steps } = this.longestMatch(offset);
      if (name === "END_OF_INPUT" && (hasEnded || !steps)) {
        this.change({ match: { start: offset, own: offset }, shown: {}, isKept: false });
        return false;
      }
      this.change({
        offset: offset + length,
        match: isKept ? { ...match, own: offset } : { start: offset, own: offset, modes },
        shown: { kind: name },
        isKept: false,
        hasEnded: name === "END_OF_INPUT",
      });
      const action = { inserted: [], text: this.token().text };
      const own = this.run(steps, action) ? [this.state.shown] : [];
      this.change({ waiting: [...action.inserted, ...own, ...this.state.waiting] });
    }
    const [shown, ...waiting] = this.state.waiting;
    this.change({ shown, waiting });
    return true;
  }

  /** As lex matches: a tail counts toward the length, and the first of equals wins. */
  longestMatch(offset) {
    const { rules, predefined } = this.lexicon;
    let best;
    for (const { name, regex, steps } of rules.filter(({ modes }) => modes.includes(this.mode))) {
      regex.lastIndex = offset;
      const found = regex.exec(this.source);
      const reach = found && found[0].length + (regex.source.includes("(?=") ? found[1].length : 0);
      if (found && reach > (best?.reach ?? 0)) best = { name, steps, length: found[0].length, reach };
    }
    if (best) return best;
    const [text] = /^(\r\n|[^]|)/u.exec(this.source.slice(offset, offset + 2));
    const name = text === "" ? "END_OF_INPUT" : /[\n\r]/.test(text) ? "END_OF_LINE" : "UNRECOGNIZED";
    return { name, length: text.length, steps: predefined[name] };
  }

  /** Whether the steps return. */
  run(steps, action) {
    return steps.some(([name, argument]) => {
      const { count, seen, shown } = this.state;
      switch (name) {
        case "return":
          return true;
        case "value":
          this.change({ shown: { ...shown, value: `${count} ${seen} ${action.text}` } });
          return true;
        case "ifOdd":
          return count % 2 === 1 && this.run(argument, action);
        case "throw":
          throw new Error("from an action");
        case "insertToken":
          return void action.inserted.push({ kind: argument, isInserted: true });
        case "setMode":
          return void (this.mode = argument);
        case "count":
          return this.change({ count: count + 1 });
        case "peek":
          return this.change({ seen: String(this.peek()) });
        case "readTwoAndGoBack": {
          const { state } = this;
          const kinds = `${this.nextKind()}${this.nextKind()}`;
          return void (this.state = { ...state, seen: kinds });
        }
        default:
          return void this[name](argument);
      }
    });
  }

  placeOf(offset) {
    return [this.lineOf[offset], offset - this.lineStarts[offset] + 1];
  }

  change(parts) {
    this.state = { ...this.state, ...parts };
  }
}
