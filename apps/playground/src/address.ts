// People keep these links, so every version of the format must stay readable. See docs/playground.md.
import { notify } from "./dom";
import type { Work } from "./protocol";

const PREFIX = "#v1=";
/** A short link can unpack into gigabytes. */
const MOST_BYTES = 16_000_000;
/** Chromium takes an address beyond 2 MiB without a word, and forgets it at a reload. */
const MOST_LENGTH = 2_000_000;

type Method = "replaceState" | "pushState";

/** Keeps the work in the page's address. Packing takes time, so each change waits for the one before. */
export class Address {
  private queue: Promise<unknown> = Promise.resolve();
  /** That of the history entry which the work on the page belongs to. */
  private fragment?: string;

  constructor(
    private readonly work: () => Work,
    private readonly open: (work: Work) => void,
  ) {}

  /** False if the address does not hold the work. */
  keep(): Promise<boolean> {
    return this.inTurn(() => this.write(this.work(), "replaceState"));
  }

  /** A new entry in the history lets Back return to the work that this replaces. */
  replaceWork(opened: Work): Promise<void> {
    return this.inTurn(async () => {
      await this.write(this.work(), "replaceState");
      await this.write(opened, "pushState");
      this.open(opened);
    });
  }

  /** Opens the work in the address, or else `first`. */
  follow(first: Work): Promise<void> {
    return this.inTurn(async () => {
      this.fragment = location.hash;
      const refuse = (): Work => {
        notify("That link is damaged, too large, or from a newer lexgen. This is the first example.");
        return first;
      };
      this.open(this.fragment === "" ? first : await fromFragment(this.fragment).catch(refuse));
    });
  }

  private inTurn<Result>(change: () => Promise<Result>): Promise<Result> {
    return (this.queue = this.queue.then(change, change)) as Promise<Result>;
  }

  private async write(work: Work, method: Method): Promise<boolean> {
    const fragment = await toFragment(work);
    // Back or Forward has led to an entry that holds other work.
    if (location.hash !== this.fragment) return false;
    const fits = fragment.length <= MOST_LENGTH && record(method, fragment);
    if (!fits) notify("This is too large for a link, so a reload or Back will not bring it back.");
    if (!fits && method === "pushState") record(method, "#too-large");
    this.fragment = location.hash;
    return fits;
  }
}

/** A browser may refuse. */
function record(method: Method, fragment: string): boolean {
  try {
    history[method](null, "", fragment);
    return true;
  } catch {
    return false;
  }
}

async function toFragment({ lexicon, input, fileName, encoding }: Work): Promise<string> {
  const packed = new Blob([JSON.stringify({ lexicon, input, fileName, encoding })])
    .stream()
    .pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws when the fragment is damaged, too large or of an unknown version. */
async function fromFragment(fragment: string): Promise<Work> {
  if (!fragment.startsWith(PREFIX)) throw new Error("unknown version");
  const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, stream) =>
      (size += chunk.length) > MOST_BYTES ? stream.error(new Error("too large")) : stream.enqueue(chunk),
  });
  const packed = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]).stream();
  const { lexicon, input, fileName, encoding } = (await new Response(
    packed.pipeThrough(new DecompressionStream("deflate-raw")).pipeThrough(bounded),
  ).json()) as Partial<Work>;
  if (typeof lexicon !== "string" || typeof input !== "string") throw new Error("not a lexicon and an input");
  return {
    lexicon,
    input,
    fileName: typeof fileName === "string" ? fileName : undefined,
    encoding: encoding === "latin-1" ? encoding : undefined,
  };
}
