// Runs a lexicon's real scanner, with its code, on text that comes in pieces.
import type { Runnable, Token } from "@lexgen/compiler";
import type { Span } from "@lexgen/source";
import { CodeException, placeInStack } from "./exceptions";
import { ScannerModule } from "./scanner-module";

export type ValuedToken = Token & { readonly value?: unknown };
type Sink = (token: ValuedToken, isSkipped: boolean) => void;

/** The generated class, with the two protected members that are needed here. */
interface ChunkScanner {
  write(text: string): void;
  close(text: string): void;
  advance(): boolean;
  token(): ValuedToken;
  readonly mode?: string;
  readonly isKept?: boolean;
  readonly actions?: Record<string, () => unknown>;
  onSkip?(): void;
}

export class RunningScanner {
  /** How many actions are running. What an action passes by looking ahead is not shown. */
  private depth = 0;
  private readonly skipped: Token[] = [];
  /** The action that is running, or that an exception has left. */
  private thrower?: Span;

  static async load(
    runnable: Runnable,
    path: string,
    sink: Sink,
    onStray: (exception: CodeException) => void,
  ): Promise<RunningScanner> {
    // The lexicon's line must be in the trace, however deep in a library the exception starts.
    Error.stackTraceLimit = 1000;
    const module = new ScannerModule(runnable, path);
    const scanner = await module.start(onStray);
    return new RunningScanner(scanner as ChunkScanner, runnable, module.name, sink);
  }

  private constructor(
    private readonly scanner: ChunkScanner,
    private readonly runnable: Runnable,
    private readonly moduleName: string,
    private readonly sink: Sink,
  ) {
    this.scanner.onSkip = () => this.noteSkip();
    runnable.actionSpans.forEach((span, index) => this.watchAction(`action${index + 1}`, span));
  }

  write(text: string): void {
    this.scanner.write(text);
    if (!this.runnable.readsOn) this.drain();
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

  private noteSkip(): void {
    if (this.depth > 1 || this.scanner.isKept) return;
    const token = this.scanner.token();
    const { modes } = this.runnable.lexicon;
    const mode = modes.find(({ name }) => name === this.scanner.mode) ?? modes[0]!;
    // The end of the input is a token only where it has an action, or takes kept text.
    if (token.kind !== "END_OF_INPUT" || token.text !== "" || mode.actions.has(token.kind))
      this.skipped.push(token);
  }

  private drain(): void {
    try {
      while (this.advance()) {
        const token = this.scanner.token();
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
      const place = placeInStack(error, this.moduleName, this.runnable) ?? this.thrower;
      throw new CodeException(error, place, { token: place && this.scanner.token() });
    }
  }
}
