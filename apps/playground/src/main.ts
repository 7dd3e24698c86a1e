import { languageOf } from "@lexgen/aflex/words";
import { counted, grouped } from "@lexgen/source";
import { BootstrapView } from "./bootstrap/view";
import { CompilerClient } from "./compiler-client";
import { byId, copyToClipboard, notify } from "./dom";
import { EXAMPLES } from "./examples";
import { acceptFiles } from "./files";
import type { Reply, Work } from "./protocol";
import { fromFragment, toFragment } from "./share-link";
import { AutomatonView } from "./views/automaton";
import { CodeView } from "./views/code";
import { SourceEditor } from "./views/source-editor";
import { Tabs } from "./views/tabs";
import { setUpTheme } from "./views/theme";
import { TokensView } from "./views/tokens";

const TYPING_PAUSE_MS = 200;
/** A text area lays out all of its text at once, and far more than this would freeze the page. */
const MOST_INPUT = 1_000_000;

const input = byId<HTMLTextAreaElement>("input");
const menu = byId<HTMLSelectElement>("examples");
const fileName = byId<HTMLInputElement>("file-name");
const encoding = byId<HTMLSelectElement>("encoding");
const compiler = new CompilerClient(receive);
const editor = new SourceEditor("editor", "Lexicon", edited);
const tokens = new TokensView();
const automaton = new AutomatonView(compile);
const code = new CodeView(compile);
const bootstrap = new BootstrapView();
const tabs = new Tabs((panel) => {
  if (document.body.classList.toggle("bootstrapping", panel === "bootstrap")) bootstrap.open();
  else compile();
});
let typing: ReturnType<typeof setTimeout> | undefined;

function work(): Work {
  const texts = { lexicon: editor.text, input: input.value };
  if (languageOf(fileName.value, texts.lexicon) === "lexicon") return texts;
  return {
    ...texts,
    fileName: fileName.value || fileName.placeholder,
    encoding: encoding.value as Work["encoding"],
  };
}

function showLanguage(isLexFile: boolean): void {
  byId("lexicon-title").textContent = isLexFile ? ".l file" : "Lexicon";
  // A name that is being typed can make a lexicon of the text for a moment.
  fileName.hidden = encoding.hidden = !isLexFile && document.activeElement !== fileName;
  if (fileName.hidden) [fileName.value, encoding.value] = ["", "utf-8"];
  editor.highlightAs(isLexFile ? "aflex" : "lexicon");
  code.offerTargets(isLexFile);
}

function compile(): void {
  document.body.ariaBusy = "true";
  menu.selectedIndex = 1 + EXAMPLES.findIndex(({ lexicon }) => lexicon === editor.text);
  const current = work();
  showLanguage(current.fileName !== undefined);
  compiler.send({
    ...current,
    graph: tabs.current === "automaton" ? automaton.request : undefined,
    code: tabs.current === "code" ? code.request : undefined,
  });
}

function edited(): void {
  document.body.ariaBusy = "true";
  clearTimeout(typing);
  typing = setTimeout(() => {
    typing = undefined;
    compile();
    void keepInAddress();
  }, TYPING_PAUSE_MS);
}

async function keepInAddress(): Promise<void> {
  history.replaceState(null, "", await toFragment(work()));
}

function receive(reply: Reply): void {
  switch (reply.type) {
    case "analysis": {
      const { diagnostics, scan } = reply;
      if (reply.lexicon === editor.text) editor.underline(diagnostics);
      editor.list(byId("diagnostics"), diagnostics);
      tokens.show(scan);
      automaton.showScan(scan);
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      return setStatus(
        scan
          ? `${counted(scan.patterns.length, "pattern")}, ${counted(scan.states, "state")}`
          : counted(errors, "error"),
        !scan,
      );
    }
    case "graph":
      return automaton.showGraph(reply);
    case "code":
      editor.list(byId("target-diagnostics"), reply.diagnostics);
      return code.show(reply.files);
    case "done":
      document.body.ariaBusy = String(typing !== undefined);
      if (reply.failure) setStatus(reply.failure, true);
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

/** A new entry in the history lets Back return to the work that this replaces. */
async function replaceWork(opened: Work): Promise<void> {
  document.body.ariaBusy = "true";
  await keepInAddress();
  history.pushState(null, "", await toFragment(opened));
  open(opened);
}

async function openAddress(): Promise<void> {
  if (location.hash === "") return open(EXAMPLES[0]!);
  try {
    open(await fromFragment(location.hash));
  } catch {
    open(EXAMPLES[0]!);
    notify("That link is damaged, too large, or from a newer lexgen. This is the first example.");
  }
}

menu.append(new Option("Your own", ""), ...EXAMPLES.map(({ title }) => new Option(title)));
menu.options[0]!.disabled = menu.options[0]!.hidden = true;
menu.onchange = () => replaceWork(EXAMPLES[menu.selectedIndex - 1]!);
acceptFiles(async ({ name, text, isLatin1 }) => {
  const asLexFile = { fileName: name, encoding: isLatin1 ? "latin-1" : "utf-8" } as const;
  await replaceWork({
    lexicon: text,
    input: input.value,
    ...(languageOf(name, text) === "aflex" && asLexFile),
  });
  notify(`Opened ${name}${isLatin1 ? ", as Latin-1" : ""}.`);
});
input.maxLength = MOST_INPUT;
input.oninput = fileName.oninput = encoding.onchange = edited;
byId("share").onclick = async () => {
  await keepInAddress();
  await copyToClipboard(location.href, "a link to this lexicon and input");
};
byId("widen").onclick = () => {
  byId("widen").textContent = document.querySelector("main")!.classList.toggle("wide")
    ? "Show lexicon"
    : "Hide lexicon";
};
onhashchange = openAddress;
setUpTheme();
void openAddress();
