import type { TraceStep } from "@lexgen/compiler";
import { byId, element, setOptions } from "../dom";
import type { GraphChoice, Reply, Scan } from "../protocol";
import { capitalized } from "../wording";
import { Stepper } from "./stepper";

const MOST_LISTED_PATTERNS = 1000;

export class AutomatonView {
  private readonly stage = byId<HTMLSelectElement>("stage");
  /** Its values are `mode 0` or `pattern Name`. */
  private readonly subject = byId<HTMLSelectElement>("subject");
  private readonly graph = byId("graph");
  private readonly stepper = new Stepper((step) => this.follow(step));
  private svg?: string;
  /** The mode whose minimal DFA is drawn, if that is what is drawn. */
  private drawnMode?: number;

  constructor(private readonly onChoice: () => void) {
    this.stage.onchange = this.subject.onchange = onChoice;
    byId("fit").onchange = () => {
      this.graph.classList.toggle("fitted", byId<HTMLInputElement>("fit").checked);
      this.highlight();
    };
  }

  get request(): GraphChoice {
    const [kind, name = "0"] = this.subject.value.split(" ");
    const stage = this.stage.value as GraphChoice["stage"];
    return kind === "pattern" ? { stage, pattern: name, mode: 0 } : { stage, mode: Number(name) };
  }

  showScan(scan: Scan | undefined): void {
    this.stepper.show(scan);
    if (!scan) return;
    const { modes, patterns, wording } = scan;
    const titleOf = (mode: string): string =>
      modes.length > 1 ? `${capitalized(wording.mode)} ${mode}` : `The whole ${wording.whole}`;
    setOptions(this.subject, [
      ...modes.map((name, index) => [`mode ${index}`, titleOf(name)] as const),
      ...patterns.slice(0, MOST_LISTED_PATTERNS).map((name) => [`pattern ${name}`, name] as const),
    ]);
  }

  showGraph({ svg, advice, mode }: Reply & { type: "graph" }): void {
    this.drawnMode = mode;
    if (!svg) this.graph.replaceChildren(element("p", "advice", advice ?? ""));
    else if (svg !== this.svg) {
      // Graphviz made this markup, and escaped every label in it.
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg")!;
      picture.querySelectorAll("title").forEach((title) => title.remove());
      picture.style.setProperty("--width", String(picture.viewBox.baseVal.width));
      picture.style.setProperty("--height", String(picture.viewBox.baseVal.height));
      picture.role = "img";
      picture.ariaLabel = "A drawing of its states and edges";
      this.graph.replaceChildren(picture);
    }
    this.svg = svg;
    this.highlight();
  }

  /** The stepper's states are those of one mode's minimal DFA, so stepping brings that into view. */
  private follow({ mode }: TraceStep): void {
    if (this.stage.value === "minimal" && this.subject.value === `mode ${mode}`) return this.highlight();
    this.stage.value = "minimal";
    this.subject.value = `mode ${mode}`;
    this.onChoice();
  }

  private highlight(): void {
    this.graph.querySelectorAll(".current").forEach((part) => part.classList.remove("current"));
    const { step } = this.stepper;
    if (!step || step.mode !== this.drawnMode) return;
    const node = this.graph.querySelector(`#m${step.mode}s${step.state}`);
    if (!node) return;
    node.classList.add("current");
    this.graph.querySelector(`#m${step.mode}s${step.from}to${step.state}`)?.classList.add("current");
    // Not `scrollIntoView`, which on a narrow screen would move the page away from the editor.
    const [box, frame] = [node.getBoundingClientRect(), this.graph.getBoundingClientRect()];
    const below = box.bottom - frame.top - this.graph.clientHeight;
    this.graph.scrollBy(
      (box.left + box.right - frame.left - frame.right) / 2,
      Math.min(box.top - frame.top, Math.max(0, below)),
    );
  }
}
