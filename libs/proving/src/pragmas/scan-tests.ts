// `pragma Expect`.
import { Interpreter, type Match, ScannerFault, type Token } from "@lexgen/compiler";
import {
  type Action,
  type ExpectedToken,
  holdsAda,
  type Machine,
  type ScanTest,
  spellText,
} from "@lexgen/model";
import { counted, type Problems, resultOrFault } from "@lexgen/source";
import { Causes } from "./causes";
import { helpFor, lineOf, shown } from "./wording";

/** A longer list of tokens is no help in a message. */
const LONGEST_LIST = 200;

interface Scan {
  readonly tokens: readonly Token[];
  /** Empty if copied code may have made others. */
  readonly matches: readonly Match[];
  /** Why it came to no end. */
  readonly fault?: Error;
}

export class ScanTester {
  constructor(
    private readonly machine: Machine,
    private readonly steering: ReadonlySet<Action>,
    private readonly problems: Problems,
    private readonly scanWithCode?: (text: string) => Token[],
  ) {}

  run(test: ScanTest): "passed" | "failed" | "notRun" {
    const { text } = test.input;
    let scan = this.interpret(text);
    const steered = scan.matches.find(({ action }) => action && this.steering.has(action));
    if (this.scanWithCode) {
      const result = resultOrFault(Error, () => this.scanWithCode!(text));
      const matches = steered ? [] : scan.matches;
      scan = result instanceof Error ? { tokens: [], matches, fault: result } : { tokens: result, matches };
    } else if (steered) {
      this.noteNotRun(test, steered.action!);
      return "notRun";
    }

    if (scan.fault) {
      this.problems.error("test-failed", test.input, `scanning ${shown(text)} fails: ${scan.fault.message}`);
      return "failed";
    }
    let place = 0;
    while (agrees(test.tokens[place], scan.tokens[place])) place++;
    if (place === test.tokens.length && place === scan.tokens.length) return "passed";
    if (!this.problems.isFlooded) this.report(test, scan, place);
    return "failed";
  }

  private interpret(text: string): Scan {
    const tokens: Token[] = [];
    const matches: Match[] = [];
    const interpreter = new Interpreter(
      this.machine,
      (token, isSkipped) => void (isSkipped || tokens.push(token)),
      (match) => matches.push(match),
    );
    const fault = resultOrFault(ScannerFault, () => interpreter.end(text));
    return { tokens, matches, fault: fault ?? undefined };
  }

  private noteNotRun({ input }: ScanTest, action: Action): void {
    const { lexicon } = this.machine;
    const message = `this test is not run, as the code of the action on ${lineOf(lexicon, action.span)} may change its tokens`;
    const help = lexicon.actions.some(holdsAda)
      ? "lexgen cannot run a lexicon whose actions hold Ada, even under --run"
      : "`lexgen test --run` runs it, with the lexicon's TypeScript";
    this.problems.minorNote("test-not-run", input, message, help);
  }

  /** `place` is that of the first token that differs. */
  private report({ input, tokens: listed, close }: ScanTest, { tokens, matches }: Scan, place: number): void {
    const [expected, found] = [listed[place], tokens[place]];
    const scanning = `scanning ${shown(input.text)} gives`;
    const wanted =
      expected && expected.kind + (expected.text === undefined ? "" : ` ${shown(expected.text)}`);
    const given = found && `${found.kind} ${shown(found.text)}`;
    let message = `${scanning} ${given} as token ${place + 1}, and not ${wanted}`;
    if (!found)
      message = `${scanning} ${place === 0 ? "no token" : `only ${counted(place, "token")}`}, and so no ${wanted}`;
    if (!expected) {
      const surplus = tokens.length - place;
      message = `${scanning} ${counted(surplus, "token")} more than the test lists${surplus > 1 ? ", starting with" : ":"} ${given}`;
    }
    const causes = new Causes(this.machine, input.text, matches).of(expected, found, tokens[place - 1]);
    const help = helpFor(input.text, ...causes, mendOf(listed, tokens));
    this.problems.error("test-failed", expected ?? close, message, help);
  }
}

function agrees(expected: ExpectedToken | undefined, found: Token | undefined): boolean {
  return (
    !!expected && !!found && expected.kinds.has(found.kind) && (expected.text ?? found.text) === found.text
  );
}

/** The arguments that would pass, as near to those of the test as can be. */
function mendOf(listed: readonly ExpectedToken[], tokens: readonly Token[]): string | undefined {
  if (tokens.length === 0) return "if the scan is right, list no token";
  if (tokens.length > LONGEST_LIST) return undefined;
  const list = tokens
    .map(({ kind, text }, place) => {
      const expected = listed[place];
      const name = expected?.kinds.has(kind) ? expected.kind : kind;
      return expected?.text === undefined ? name : `${name} => ${spellText(text)}`;
    })
    .join(", ");
  return list.length > LONGEST_LIST ? undefined : `if the scan is right, list \`${list}\``;
}
