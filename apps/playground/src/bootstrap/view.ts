import { byId, element, notify } from "../dom";
import { OWN_LEXICON } from "../examples";
import { SourceEditor } from "../views/source-editor";
import { EXPERIMENTS } from "./experiments";
import type { BootstrapReply, Trial, Verdict } from "./protocol";
import { comparisonPart, stagePart } from "./results";
import { restore, save } from "./storage";

/** For each stage, and each comparison. */
const TIME_LIMIT_MS = 20_000;

function isSameRun(a: Trial, b: Trial): boolean {
  return a.lexicon === b.lexicon && a.lineage.join("\0") === b.lineage.join("\0");
}

/** lexicon.lexicon in an editor of its own, and the stages that it gives. */
export class BootstrapView {
  private readonly editor = new SourceEditor("own-editor", "lexicon.lexicon", () => this.changed());
  private readonly menu = byId<HTMLSelectElement>("experiments");
  private readonly sample = byId<HTMLTextAreaElement>("sample");
  private lineage: readonly string[] = [];
  private own?: Trial;
  /** What the results on show are for. */
  private ran?: Trial;
  private isLoading = false;
  private worker?: Worker;
  private timer?: ReturnType<typeof setTimeout>;

  constructor() {
    this.menu.append(...EXPERIMENTS.map(({ title }) => new Option(title)), new Option("Your own edits"));
    this.menu.onchange = () => this.load(EXPERIMENTS[this.menu.selectedIndex] ?? this.own!);
    this.sample.oninput = () => this.changed();
    byId("restore").onclick = () => this.load(EXPERIMENTS[0]!);
    byId("run-bootstrap").onclick = () => this.run();
    byId("stop-bootstrap").onclick = () => this.worker && this.abandon("You stopped it.");
    byId("keep").onclick = () => this.startFrom([...this.ran!.lineage, this.ran!.lexicon]);
    byId("forget").onclick = () => this.startFrom([]);
    const runOnKey = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      this.run();
    };
    for (const id of ["own-pane", "bootstrap"]) byId(id).addEventListener("keydown", runOnKey, true);
  }

  open(): void {
    if (this.ran) return;
    const saved = restore();
    this.own = saved?.own;
    this.load(saved?.current ?? EXPERIMENTS[0]!);
  }

  private get trial(): Trial {
    return { lexicon: this.editor.text, sample: this.sample.value, lineage: this.lineage };
  }

  private load({ lexicon, sample, lineage }: Trial): void {
    this.lineage = lineage;
    this.sample.value = sample;
    this.isLoading = true;
    this.editor.text = lexicon;
    this.isLoading = false;
    this.editor.showChangeFrom(OWN_LEXICON);
    this.run();
  }

  private startFrom(lineage: readonly string[]): void {
    this.lineage = lineage;
    // The button that was pressed is about to vanish.
    byId("run-bootstrap").focus();
    this.run();
  }

  private changed(): void {
    if (this.isLoading) return;
    const current = this.trial;
    const index = EXPERIMENTS.findIndex((experiment) => isSameRun(experiment, current));
    if (index < 0) this.own = current;
    this.menu.options[EXPERIMENTS.length]!.disabled = !this.own;
    this.menu.selectedIndex = index < 0 ? EXPERIMENTS.length : index;
    byId("lesson").textContent =
      EXPERIMENTS[index]?.lesson ?? "Your edits are kept in this browser, until you edit another experiment.";
    byId("kept").hidden = current.lineage.length === 0;
    const isStale = !this.ran || !isSameRun(this.ran, current) || this.ran.sample !== current.sample;
    byId("results").classList.toggle("stale", isStale);
    byId("own-status").textContent = isStale ? "Ctrl-Enter runs the stages" : "";
    if (!save({ current, own: this.own }))
      notify("The browser will not store your edits: a reload loses them.");
  }

  private run(): void {
    this.worker?.terminate();
    this.ran = this.trial;
    this.changed();
    for (const id of ["stages", "comparisons", "own-diagnostics"]) byId(id).replaceChildren();
    this.editor.underline([]);
    byId("keep").hidden = true;
    byId("verdict").className = "";
    byId("verdict").textContent = "Running…";
    const worker = new Worker("bootstrap-worker.js");
    worker.onmessage = ({ data }: MessageEvent<BootstrapReply>) =>
      worker === this.worker && this.receive(data);
    worker.onerror = () => this.abandon("Its worker could not run.");
    worker.postMessage(this.ran);
    this.watch(worker);
  }

  /** Gives a worker the time for its next step; with none, the run is over. */
  private watch(worker: Worker | undefined): void {
    clearTimeout(this.timer);
    if (!worker) this.worker?.terminate();
    else
      this.timer = setTimeout(
        () => this.abandon(`It took over ${TIME_LIMIT_MS / 1000} seconds.`),
        TIME_LIMIT_MS,
      );
    this.worker = worker;
    byId("results").ariaBusy = String(worker !== undefined);
    byId("stop-bootstrap").ariaDisabled = String(!worker);
  }

  private abandon(details: string): void {
    const next = byId("stages").childElementCount;
    const isInStage = next < 3 && !byId("stages").querySelector(".failed");
    const headline = `${isInStage ? `Stage ${next}` : "The comparison"} did not finish.`;
    showVerdict({ outcome: "failed", headline, details });
    this.watch(undefined);
  }

  private receive(reply: BootstrapReply): void {
    this.watch(reply.type === "done" ? undefined : this.worker);
    if (reply.type === "verdict") {
      showVerdict(reply);
      byId("keep").hidden = reply.outcome !== "fixed";
    } else if (reply.type === "stage") {
      byId("stages").append(stagePart(reply, this.editor));
      const diagnostics = reply.diagnostics.filter(({ severity }) => severity !== "note");
      this.editor.list(byId("own-diagnostics"), diagnostics);
      if (this.ran!.lexicon === this.editor.text) this.editor.underline(diagnostics);
    } else if (reply.type === "comparison") {
      const isFirstDifference = !byId("comparisons").querySelector("details");
      byId("comparisons").append(comparisonPart(reply, this.editor, isFirstDifference));
    }
  }
}

function showVerdict({ outcome, headline, details }: Verdict): void {
  byId("verdict").className = outcome;
  byId("verdict").replaceChildren(element("b", "", `${headline} `), details);
}
