// Runs a lexicon's real scanner, with its code, on text that comes in pieces.
import type { Token } from "@lexgen/compiler";
import type { Span } from "@lexgen/source";
import { CodeException } from "./exceptions";
import type { ChunkScanner, ScannerModule, ValuedToken } from "./scanner-module";

export type Sink = (token: ValuedToken, isSkipped: boolean) => void;

export class RunningScanner {
  /** How many actions are running. What an action passes by looking ahead is not shown. */
  private depth = 0;
  private readonly skipped: Token[] = [];
  /** The action that is running, or that an exception has left. */
  private thrower?: Span;

  constructor(
    private readonly scanner: ChunkScanner,
    private readonly module: ScannerModule,
    private readonly sink: Sink,
    private readonly showsParts = false,
  ) {
    this.scanner.onSkip = () => this.noteSkip();
    module.runnable.actionSpans.forEach((span, index) => this.watchAction(`action${index + 1}`, span));
  }

  write(text: string): void {
    this.scanner.write(text);
    if (!this.module.runnable.readsOn) this.drain();
  }

  end(text: string): void {
    this.scanner.close(text);
    this.drain();
  }

  /** What is thrown may have no stack trace, and then its action is all that is known of it. */
  private watchAction(name: string, span: Span): void {
    const { actions = {} } = this.scanner;
    const action = actions[name];
    if (!action) return;
    actions[name] = () => {
      this.depth++;
      const outer = this.thrower;
      this.thrower = span;
      try {
        const result = action.call(actions);
        this.thrower = outer;
        return result;
      } finally {
        this.depth--;
      }
    };
  }

  private token(): ValuedToken {
    const parts = this.showsParts ? this.scanner.parts?.() : undefined;
    return parts?.length ? { ...this.scanner.token(), parts } : this.scanner.token();
  }

  private noteSkip(): void {
    if (this.depth > 1 || this.scanner.isKept) return;
    const token = this.token();
    const { modes } = this.module.runnable.lexicon;
    const mode = modes.find(({ name }) => name === this.scanner.mode) ?? modes[0]!;
    // The end of the input is a token only where it has an action, or takes kept text.
    if (token.kind !== "END_OF_INPUT" || token.text !== "" || mode.actions.has(token.kind))
      this.skipped.push(token);
  }

  private drain(): void {
    try {
      while (this.advance()) {
        const token = this.token();
        // A token that an action inserts comes before the match that the action skips.
        const isInserted = token.text === "" && token.start === this.skipped.at(-1)?.start;
        this.deliverSkipped(isInserted ? 1 : 0);
        this.sink(token, false);
      }
    } finally {
      this.deliverSkipped(0);
    }
  }

  private deliverSkipped(held: number): void {
    for (const token of this.skipped.splice(0, this.skipped.length - held)) this.sink(token, true);
  }

  private advance(): boolean {
    try {
      return this.scanner.advance();
    } catch (error) {
      const place = this.module.placeOf(error) ?? this.thrower;
      throw new CodeException(error, place, { token: place && this.scanner.token() });
    }
  }
}
