import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { byId, copyToClipboard, element, setOptions } from "../dom";
import { HIGHLIGHTING, typescriptHighlighting } from "../highlighting";
import type { Request, ShownFile } from "../protocol";

/** Each value is a target, and perhaps an encoding. */
const LEXICON_TARGETS = [
  ["ada", "Ada, as in 1989"],
  ["ada utf-8", "Ada, as in 1989, for UTF-8"],
  ["ada2012", "Ada 2012"],
  ["typescript", "TypeScript"],
] as const;
const LEX_FILE_TARGETS = [
  ["aflex", "Ada (lexgen aflex)"],
  ["convert", "A lexicon (lexgen convert)"],
] as const;

export class CodeView {
  private readonly target = byId<HTMLSelectElement>("target");
  private readonly menu = byId<HTMLSelectElement>("file");
  private readonly view = new EditorView({ parent: byId("output") });
  private files: readonly ShownFile[] = [];

  constructor(onChoice: () => void) {
    this.target.onchange = onChoice;
    this.menu.onchange = () => this.showFile();
    byId("copy").onclick = () =>
      this.file && copyToClipboard(this.file.shown ?? this.file.text, this.file.name);
    byId("download").onclick = () => this.file && download(this.file);
  }

  get request(): Request["code"] {
    const [target = "ada", encoding] = this.target.value.split(" ");
    return { target, encoding };
  }

  private get file(): ShownFile | undefined {
    return this.files.find(({ name }) => name === this.menu.value);
  }

  offerTargets(isLexFile: boolean): void {
    setOptions(this.target, isLexFile ? LEX_FILE_TARGETS : LEXICON_TARGETS);
  }

  show(files: readonly ShownFile[]): void {
    this.files = files;
    // The body is what people come to see; of aflex's files, the one with the actions.
    const names = files.map(({ name }) => name).reverse();
    names.sort((a, b) => Number(b.endsWith(".ada")) - Number(a.endsWith(".ada")));
    setOptions(
      this.menu,
      names.map((name) => [name, name]),
    );
    this.menu.hidden =
      byId<HTMLButtonElement>("copy").disabled =
      byId<HTMLButtonElement>("download").disabled =
        files.length === 0;
    this.showFile();
  }

  private showFile(): void {
    const { name = "", text = "", shown = text } = this.file ?? {};
    if (shown === this.view.state.doc.toString()) return;
    const extensions = [
      lineNumbers(),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ "aria-label": "Generated code" }),
      name.endsWith(".ts") ? typescriptHighlighting : HIGHLIGHTING.lexicon,
    ];
    this.view.setState(EditorState.create({ doc: shown, extensions }));
  }
}

function download({ name, text, encoding }: ShownFile): void {
  const link = element("a", "");
  link.href = URL.createObjectURL(
    new Blob([encoding === "latin1" ? Uint8Array.from(text, (character) => character.charCodeAt(0)) : text]),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
