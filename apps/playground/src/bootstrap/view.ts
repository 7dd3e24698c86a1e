import { byId, element, notify, startWorker } from "../dom";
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

function isSameTrial(a: Trial | undefined, b: Trial): boolean {
  return a !== undefined && isSameRun(a, b) && a.sample === b.sample;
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
    // Last, since it calls `changed`.
    this.editor.text = lexicon;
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
    const current = this.trial;
    // Keeping a scanner is no edit, and must not cost the edits that were stored.
    const alike = EXPERIMENTS.filter(({ lexicon }) => lexicon === current.lexicon);
    const experiment = alike.find((it) => isSameRun(it, current)) ?? alike[0];
    const isNewWork = !experiment && !isSameTrial(this.own, current);
    if (isNewWork) this.own = current;
    this.menu.options[EXPERIMENTS.length]!.disabled = !this.own;
    this.menu.selectedIndex = experiment ? EXPERIMENTS.indexOf(experiment) : EXPERIMENTS.length;
    byId("lesson").textContent =
      experiment?.lesson ?? "Your edits are kept in this browser, until you edit another experiment.";
    byId("kept").hidden = current.lineage.length === 0;
    const isStale = !isSameTrial(this.ran, current);
    byId("results").classList.toggle("stale", isStale);
    byId("own-status").textContent = isStale ? "Ctrl-Enter runs the stages" : "";
    if (!save({ current, own: this.own }, isNewWork))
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
    const worker = startWorker("bootstrap-worker.js", this.receive.bind(this), this.abandon.bind(this));
    worker?.postMessage(this.ran);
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
