import type { TraceStep } from "@lexgen/compiler";
import { printable } from "@lexgen/source";
import { byId, element, onKeys } from "../dom";
import type { Scan } from "../protocol";
import { hexOf } from "../wording";
import { narrate } from "./narration";

/** How many characters the tape holds on each side of the one being read. */
const REACH = 60;
const GLYPHS: Readonly<Record<string, string>> = { "\n": "↵", "\t": "→" };

/** Walks through a scan one character at a time. */
export class Stepper {
  private scan?: Scan;
  private index = 0;
  private readonly slider = byId<HTMLInputElement>("moment");
  /** Each button, and the step that it leads to; -1 for none. */
  private readonly moves: Readonly<Record<string, () => number>> = {
    "step-back": () => this.index - 1,
    step: () => this.nextWhere(() => true),
    "next-token": () => this.nextWhere(({ event }) => event === "token"),
    "next-fall-back": () => this.nextWhere(({ event }) => event === "fallBack"),
  };

  constructor(private readonly onMove: (step: TraceStep) => void) {
    for (const [id, move] of Object.entries(this.moves)) byId(id).onclick = () => this.moveTo(move());
    this.slider.oninput = () => this.moveTo(this.slider.valueAsNumber);
    onKeys(byId("stepper"), {
      ArrowLeft: () => byId("step-back").click(),
      ArrowRight: () => byId("step").click(),
    });
  }

  get step(): TraceStep | undefined {
    return this.scan?.steps[this.index];
  }

  show(scan: Scan | undefined): void {
    if (scan?.input !== this.scan?.input || scan?.steps.length !== this.scan?.steps.length) this.index = 0;
    this.scan = scan;
    this.render();
  }

  private nextWhere(test: (step: TraceStep) => boolean): number {
    return this.scan?.steps.findIndex((step, index) => index > this.index && test(step)) ?? -1;
  }

  private moveTo(index: number): void {
    if (!this.scan?.steps[index]) return;
    this.index = index;
    this.render();
    this.onMove(this.step!);
  }

  private render(): void {
    const { step, scan } = this;
    // Not `disabled`, which would take the keyboard's focus away at the last step.
    for (const [id, move] of Object.entries(this.moves)) byId(id).ariaDisabled = String(move() < 0);
    this.slider.max = String(Math.max(0, (scan?.steps.length ?? 0) - 1));
    this.slider.value = String(this.index);
    byId("narration").textContent = step
      ? narrate(step, scan!)
      : scan
        ? "Write some input under “Tokens” to step through it."
        : "";

    const tape = byId("tape");
    tape.replaceChildren(...(step ? this.cells(step, scan!) : []));
    tape.scrollLeft =
      (tape.querySelector<HTMLElement>(".next")?.offsetLeft ?? tape.scrollWidth) - tape.clientWidth * 0.6;
  }

  /** Each character, over the state that it led to. */
  private cells(step: TraceStep, { input, steps, isUtf8 }: Scan): HTMLElement[] {
    const reads = steps
      .slice(Math.max(0, this.index - 8 * REACH), this.index + 1)
      .filter(({ event }) => event === "read");
    const states = new Map(reads.map(({ position, state }) => [position, state]));
    const acceptedTo = step.token?.end ?? step.accepted?.end ?? step.tokenStart;
    let start = Math.max(0, step.position - REACH);
    return [...input.slice(start, step.position + REACH)].map((character) => {
      const at = start;
      start += character.length;
      const beyond = at >= step.position ? "" : step.event === "fallBack" ? "returned" : "ahead";
      const role = at < step.keptStart ? "done" : at < acceptedTo ? "accepted" : beyond;
      const isByte = isUtf8 && character > "\x7f";
      const glyph = isByte
        ? hexOf(character)
        : (GLYPHS[character] ?? (printable(character) === character ? character : "¤"));
      const state = at < step.position ? String(states.get(start) ?? "") : "";
      return element(
        "span",
        `cell ${role}${isByte ? " byte" : ""}${at === step.position ? " next" : ""}`,
        element("b", "", glyph),
        element("small", "", state),
      );
    });
  }
}
