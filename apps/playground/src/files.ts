import { grouped, MAX_LEXICON_LENGTH } from "@lexgen/source";
import { byId, notify } from "./dom";
import type { Work } from "./protocol";

/** No encoding takes more than four bytes for a character. */
const MOST_BYTES = 4 * MAX_LEXICON_LENGTH;

type OpenedFile = Required<Omit<Work, "input">>;

function decode(bytes: Uint8Array): Omit<OpenedFile, "fileName"> {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return { lexicon: new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes), encoding: "utf-8" };
  } catch {
    // A browser's own "latin1" is Windows-1252, which would not give every byte back.
    return { lexicon: new TextDecoder("utf-16le").decode(Uint16Array.from(bytes)), encoding: "latin-1" };
  }
}

async function read(file: File): Promise<OpenedFile> {
  if (file.size > MOST_BYTES) throw new Error(`it has more than ${grouped(MOST_BYTES)} bytes.`);
  const decoded = decode(new Uint8Array(await file.arrayBuffer()));
  if (decoded.lexicon.includes("\0")) throw new Error("it is not a text file.");
  return { fileName: file.name, ...decoded };
}

/** Takes files from the button, and from a drop anywhere on the page. */
export function acceptFiles(open: (file: OpenedFile) => void): void {
  const take = (file: File | undefined): void => {
    if (file) read(file).then(open, ({ message }: Error) => notify(`Cannot open ${file.name}: ${message}`));
  };
  const chooser = byId<HTMLInputElement>("chooser");
  byId("open").onclick = () => chooser.click();
  chooser.onchange = () => {
    take(chooser.files![0]);
    // Or else the same file could not be chosen again.
    chooser.value = "";
  };

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    // The editor would insert the file into its text.
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer.files[0]);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, onDrag, true);
}
