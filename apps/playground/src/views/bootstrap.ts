import { grouped } from "@lexgen/source";
import { byId, element } from "../dom";
import type { BootstrapReply } from "../protocol";

export class BootstrapView {
  private worker?: Worker;

  constructor() {
    byId("run-bootstrap").onclick = () => this.run();
  }

  open(): void {
    if (!this.worker) this.run();
  }

  private run(): void {
    this.worker?.terminate();
    byId("stages").replaceChildren();
    byId("verdict").textContent = "Running…";
    this.worker = new Worker("bootstrap-worker.js");
    this.worker.onmessage = ({ data }: MessageEvent<BootstrapReply>) => show(data);
    this.worker.onerror = () => show({ type: "verdict", failure: "Its worker could not run.", lexicons: 0 });
  }
}

function show(reply: BootstrapReply): void {
  if (reply.type === "stage") {
    const { number, reader, bytes, hash, milliseconds } = reply;
    const story = `${reader[0]!.toUpperCase()}${reader.slice(1)} reads the lexicon, and lexgen writes scanner ${number + 1}.`;
    const facts = [
      `${grouped(bytes)} bytes`,
      ...(hash ? [`SHA-256 ${hash}`] : []),
      `${milliseconds} ms`,
    ].join(" · ");
    byId("stages").append(
      element(
        "li",
        "",
        element("strong", "", `Stage ${number}`),
        element("span", "", story),
        element("code", "", facts),
      ),
    );
  } else if (reply.failure) {
    byId("verdict").replaceChildren(element("b", "error", "The bootstrap failed. "), reply.failure);
  } else {
    const details = `The three scanners are the same bytes, so every further stage would be too. They also agree with the ANTLR lexer, token for token, on all ${reply.lexicons} examples.`;
    byId("verdict").replaceChildren(element("b", "", "A fixed point. "), details);
  }
}
