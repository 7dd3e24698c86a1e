import { languageOf } from "@lexgen/aflex/words";
import type { Language } from "@lexgen/editing/highlight";
import { counted, grouped } from "@lexgen/source";
import { Address } from "./address";
import { BootstrapView } from "./bootstrap/view";
import { CompilerClient } from "./compiler-client";
import { byId, copyToClipboard, notify, setOptions } from "./dom";
import { EXAMPLES } from "./examples";
import { acceptFiles } from "./files";
import { LANGUAGES } from "./languages";
import type { Analysis, Reply, Work } from "./protocol";
import { AutomatonView } from "./views/automaton";
import { CodeView } from "./views/code";
import { SourceEditor } from "./views/source-editor";
import { Tabs } from "./views/tabs";
import { setUpTheme } from "./views/theme";
import { showTokens } from "./views/tokens";

const TYPING_PAUSE_MS = 200;
/** A text area lays out all of its text at once, and far more than this would freeze the page. */
const MOST_INPUT = 1_000_000;

const input = byId<HTMLTextAreaElement>("input");
const menu = byId<HTMLSelectElement>("examples");
const fileName = byId<HTMLInputElement>("file-name");
const encoding = byId<HTMLSelectElement>("encoding");
/** Empty until the targets are known. */
const target = byId<HTMLSelectElement>("target");
const address = new Address(work, open);
const compiler = new CompilerClient(receive);
const editor = new SourceEditor("editor", "Lexicon", edited);
const automaton = new AutomatonView(compile);
const code = new CodeView();
const bootstrap = new BootstrapView();
const tabs = new Tabs((panel) => {
  if (document.body.classList.toggle("bootstrapping", panel === "bootstrap")) bootstrap.open();
  else compile();
});
let typing: ReturnType<typeof setTimeout> | undefined;
/** Whether the views show the analysis of the latest request. */
let isAnalysed = false;

function work(): Work {
  const texts = { lexicon: editor.text, input: input.value };
  if (!LANGUAGES[languageOf(fileName.value, texts.lexicon)].hasFileSettings) return texts;
  return {
    ...texts,
    fileName: fileName.value || fileName.placeholder,
    encoding: encoding.value as Work["encoding"],
  };
}

function showLanguage(language: Language): void {
  const { title, hasFileSettings } = LANGUAGES[language];
  byId("lexicon-title").textContent = title;
  // A name that is being typed can make a lexicon of the text for a moment.
  fileName.hidden = encoding.hidden = !hasFileSettings && document.activeElement !== fileName;
  if (fileName.hidden) [fileName.value, encoding.value] = ["", "utf-8"];
  editor.highlightAs(language);
}

function compile(): void {
  document.body.ariaBusy = "true";
  isAnalysed = false;
  const current = work();
  const language = languageOf(fileName.value, current.lexicon);
  menu.selectedIndex = 1 + EXAMPLES.findIndex(({ lexicon }) => lexicon === current.lexicon);
  showLanguage(language);
  compiler.send({
    ...current,
    language,
    graph: tabs.current === "automaton" ? automaton.request : undefined,
    target: tabs.current === "code" ? target.value : undefined,
  });
}

function edited(): void {
  document.body.ariaBusy = "true";
  clearTimeout(typing);
  typing = setTimeout(() => {
    typing = undefined;
    compile();
    void address.keep();
  }, TYPING_PAUSE_MS);
}

function showAnalysis({ lexicon, diagnostics, scan, tests }: Analysis): void {
  if (lexicon === editor.text) editor.underline(diagnostics);
  // The status counts the tests that are not run, and each has its mark in the editor.
  editor.list(
    byId("diagnostics"),
    diagnostics.filter(({ code }) => code !== "test-not-run"),
  );
  showTally(tests);
  showTokens(scan);
  automaton.showScan(scan);
  if (scan) setStatus(`${counted(scan.patterns.length, "pattern")}, ${counted(scan.states, "state")}`, false);
  else setStatus(counted(diagnostics.filter(({ severity }) => severity === "error").length, "error"), true);
  isAnalysed = true;
}

function showTally({ passed = 0, failed = 0, notRun = 0 }: Partial<Analysis["tests"]> = {}): void {
  const total = passed + failed + notRun;
  const count = passed === total ? counted(total, "test") : `${grouped(passed)} of ${counted(total, "test")}`;
  const tally = byId("tally");
  tally.textContent = `${count} ${total === 1 ? "passes" : "pass"}${notRun > 0 ? `, ${grouped(notRun)} not run` : ""}`;
  tally.className = failed > 0 ? "error" : "";
  tally.hidden = total === 0;
}

/** What is still on show came from an earlier text. */
function showFailure(failure: string): void {
  if (!isAnalysed) showAnalysis({ lexicon: editor.text, diagnostics: [] });
  receive({ type: "graph", advice: failure });
  receive({ type: "code", diagnostics: [] });
  setStatus(failure, true);
}

function receive(reply: Reply): void {
  switch (reply.type) {
    case "analysis":
      setOptions(target, reply.targets);
      return showAnalysis(reply);
    case "graph":
      return automaton.showGraph(reply);
    case "code":
      editor.list(byId("target-diagnostics"), reply.diagnostics);
      return code.show(reply.result ?? []);
    case "done":
      document.body.ariaBusy = String(typing !== undefined);
      if (reply.failure) showFailure(reply.failure);
  }
}

function setStatus(text: string, isError: boolean): void {
  byId("status").textContent = text;
  byId("status").className = isError ? "error" : "";
}

function open(opened: Work): void {
  editor.text = opened.lexicon;
  fileName.value = opened.fileName ?? "";
  encoding.value = opened.encoding ?? "utf-8";
  input.value = opened.input.slice(0, MOST_INPUT);
  if (opened.input.length > MOST_INPUT) notify(`The input was cut to ${grouped(MOST_INPUT)} characters.`);
  clearTimeout(typing);
  typing = undefined;
  tabs.open(tabs.current === "bootstrap" ? "tokens" : tabs.current);
}

function replaceWork(opened: Work): void {
  document.body.ariaBusy = "true";
  void address.replaceWork(opened);
}

menu.append(new Option("Your own", ""), ...EXAMPLES.map(({ title }) => new Option(title)));
menu.options[0]!.disabled = menu.options[0]!.hidden = true;
menu.onchange = () => replaceWork(EXAMPLES[menu.selectedIndex - 1]!);
acceptFiles(({ lexicon, ...settings }) => {
  notify(`Opened ${settings.fileName}${settings.encoding === "latin-1" ? ", as Latin-1" : ""}.`);
  const { hasFileSettings } = LANGUAGES[languageOf(settings.fileName, lexicon)];
  replaceWork({ lexicon, input: input.value, ...(hasFileSettings && settings) });
});
target.onchange = compile;
input.maxLength = MOST_INPUT;
input.oninput = fileName.oninput = encoding.onchange = edited;
byId("share").onclick = async () => {
  if (await address.keep()) await copyToClipboard(location.href, "a link to this lexicon and input");
};
byId("widen").onclick = () => {
  byId("widen").textContent = document.querySelector("main")!.classList.toggle("wide")
    ? "Show lexicon"
    : "Hide lexicon";
};
onhashchange = () => address.follow(EXAMPLES[0]!);
setUpTheme();
void address.follow(EXAMPLES[0]!);
