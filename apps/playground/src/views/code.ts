import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { byId, copyToClipboard, element, setOptions } from "../dom";
import { typescriptHighlighting } from "../highlighting";
import { LANGUAGES } from "../languages";
import type { ShownFile } from "../protocol";

export class CodeView {
  private readonly menu = byId<HTMLSelectElement>("file");
  private readonly view = new EditorView({ parent: byId("output") });
  private files: readonly ShownFile[] = [];

  constructor() {
    this.menu.onchange = () => this.showFile();
    byId("copy").onclick = () =>
      this.file && copyToClipboard(this.file.shown ?? this.file.text, this.file.name);
    byId("download").onclick = () => this.file && download(this.file);
  }

  private get file(): ShownFile | undefined {
    return this.files.find(({ name }) => name === this.menu.value);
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
    this.menu.hidden = files.length === 0;
    for (const id of ["copy", "download"]) byId<HTMLButtonElement>(id).disabled = files.length === 0;
    this.showFile();
  }

  private showFile(): void {
    const { name = "", text = "", shown = text } = this.file ?? {};
    if (shown === this.view.state.doc.toString()) return;
    const extensions = [
      lineNumbers(),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ "aria-label": "Generated code" }),
      // That of a lexicon serves for Ada too.
      name.endsWith(".ts") ? typescriptHighlighting : LANGUAGES.lexicon.highlighting,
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
