// People keep these links, so every version of the format must stay readable. See docs/playground.md.
import type { Work } from "./protocol";

const PREFIX = "#v1=";
/** A short link can unpack into gigabytes. */
const MOST_BYTES = 16_000_000;

export async function toFragment({ lexicon, input, fileName, encoding }: Work): Promise<string> {
  const packed = new Blob([JSON.stringify({ lexicon, input, fileName, encoding })])
    .stream()
    .pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws when the fragment is damaged, too large or of an unknown version. */
export async function fromFragment(fragment: string): Promise<Work> {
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
