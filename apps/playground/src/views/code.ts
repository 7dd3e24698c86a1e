import { EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import type { GeneratedFile } from "@lexgen/compiler";
import { byId, copyToClipboard, element, setOptions } from "../dom";
import { lexiconHighlighting, typescriptHighlighting } from "../highlighting";
import type { Request } from "../protocol";

export class CodeView {
  private readonly target = byId<HTMLSelectElement>("target");
  private readonly menu = byId<HTMLSelectElement>("file");
  private readonly view = new EditorView({ parent: byId("output") });
  private files: readonly GeneratedFile[] = [];

  constructor(onChoice: () => void) {
    this.target.onchange = onChoice;
    this.menu.onchange = () => this.showFile();
    byId("copy").onclick = () => this.file && copyToClipboard(this.file.text, this.file.name);
    byId("download").onclick = () => this.file && download(this.file);
  }

  get request(): Request["code"] {
    const [target = "ada", encoding] = this.target.value.split(" ");
    return { target, encoding };
  }

  private get file(): GeneratedFile | undefined {
    return this.files.find(({ name }) => name === this.menu.value);
  }

  show(files: readonly GeneratedFile[]): void {
    this.files = files;
    // The body is what people come to see.
    setOptions(this.menu, files.map(({ name }) => [name, name] as const).reverse());
    this.menu.hidden =
      byId<HTMLButtonElement>("copy").disabled =
      byId<HTMLButtonElement>("download").disabled =
        files.length === 0;
    this.showFile();
  }

  private showFile(): void {
    const { name = "", text = "" } = this.file ?? {};
    if (text === this.view.state.doc.toString()) return;
    const extensions = [
      lineNumbers(),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ "aria-label": "Generated code" }),
      name.endsWith(".ts") ? typescriptHighlighting : lexiconHighlighting,
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }
}

function download({ name, text, encoding }: GeneratedFile): void {
  const link = element("a", "");
  link.href = URL.createObjectURL(
    new Blob([encoding === "latin1" ? Uint8Array.from(text, (character) => character.charCodeAt(0)) : text]),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
