// The only place where generated code is run. `runStage` refuses a lexicon that would add any code of its own.
import { ANTLR, type Reader, runStage, runStages, type Stage, StageFailure } from "@lexgen/bootstrap";
import { Compilation } from "@lexgen/compiler";
import { shippedLexer } from "@lexgen/lexgen/shipped-lexer";
import { grouped } from "@lexgen/source";
import { compare, cutsInExamples, cutsOf, FILE_NAME, type Scanner } from "./bootstrap/comparing";
import type { BootstrapReply, Cuts, Trial, Verdict } from "./bootstrap/protocol";
import { LEXICON_EXAMPLES, OWN_LEXICON } from "./examples";
import { capitalized } from "./wording";

/** Filled in by tools/build/playground.ts. */
declare const LEXGEN_SHIPPED_SCANNER: string;

const reply = (message: BootstrapReply): void => postMessage(message);

async function factsOf(source: string, milliseconds: number): Promise<string> {
  const bytes = new TextEncoder().encode(source);
  const facts = [`${grouped(bytes.length)} bytes`];
  // Browsers offer SHA-256 only to pages on localhost or HTTPS.
  if (isSecureContext) {
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 8);
    facts.push(`SHA-256 ${Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("")}`);
  }
  return [...facts, `${Math.round(milliseconds)} ms`].join(" · ");
}

function firstReader(lineage: readonly string[]): Reader {
  return lineage.reduce((reader: Reader, lexicon) => {
    const { lexer } = runStage(0, reader, lexicon, FILE_NAME);
    reply({ type: "progress" });
    return { name: "the kept scanner", lexer };
  }, ANTLR);
}

/** Gives the stages that passed. */
async function reportStages({ lexicon, lineage }: Trial): Promise<Stage[]> {
  const first = firstReader(lineage);
  const stages: Stage[] = [];
  const cutsOfNextReader = (): Cuts | undefined => {
    const last = stages.at(-1);
    return last && cutsOf(last.reader, last, lexicon);
  };
  try {
    let started = performance.now();
    for (const stage of runStages(lexicon, FILE_NAME, first)) {
      const { number, reader, name, source, diagnostics } = stage;
      const facts = await factsOf(source, performance.now() - started);
      const story = `${capitalized(reader.name)} reads the lexicon, and lexgen writes ${name}.`;
      reply({ type: "stage", number, story, facts, diagnostics, cuts: cutsOfNextReader() });
      stages.push(stage);
      started = performance.now();
    }
  } catch (error) {
    if (!(error instanceof StageFailure)) throw error;
    const { number, reason, diagnostics } = error;
    reply({ type: "stage", number, story: `${capitalized(reason)}.`, diagnostics, cuts: cutsOfNextReader() });
  }
  return stages;
}

function judge(stages: readonly Stage[]): Verdict {
  const [first, second, third] = stages;
  if (!first || !second || !third) {
    const details = first
      ? `Scanner ${stages.length} came from this file, yet no next scanner comes from its reading of it.`
      : "No scanner came out, so there is nothing to read the file with next.";
    return { outcome: "failed", headline: `Stage ${stages.length} fails.`, details };
  }
  if (second.source !== third.source) {
    const details =
      first.source === third.source
        ? "Scanner 3 is scanner 1 again, so the two scanners would take turns for ever."
        : "Each scanner reads the file in its own way.";
    return { outcome: "unsettled", headline: "No fixed point.", details };
  }
  if (first.source !== second.source) {
    const details = `Scanners 2 and 3 are the same bytes, but scanner 1 is not: it does not read the file as ${first.reader.name} does.`;
    return { outcome: "unsettled", headline: "A fixed point, one stage late.", details };
  }
  const parting = cutsInExamples(ANTLR, third);
  const agreement = parting
    ? `But they disagree with the ANTLR lexer on ${parting.textName}.`
    : `They also agree with the ANTLR lexer, token for token, on all ${LEXICON_EXAMPLES.length} example lexicons.`;
  const details = `The three scanners are the same bytes, so every further stage would be too. ${agreement}`;
  return { outcome: "fixed", headline: "A fixed point.", details };
}

async function run(trial: Trial): Promise<void> {
  const stages = await reportStages(trial);
  reply({ type: "verdict", ...judge(stages) });
  const shipped: Scanner = {
    name: "the shipped scanner",
    lexer: shippedLexer,
    source: LEXGEN_SHIPPED_SCANNER,
    get compilation() {
      return new Compilation(OWN_LEXICON, shippedLexer);
    },
  };
  stages.forEach((stage, index) => {
    const before = stages[index - 1];
    if (before) reply({ type: "comparison", ...compare(before, stage, trial) });
    const isNovel = stages.findIndex(({ source }) => source === stage.source) === index;
    if (isNovel) reply({ type: "comparison", ...compare(shipped, stage, trial) });
  });
}

onmessage = ({ data }: MessageEvent<Trial>) => {
  void run(data)
    .catch(({ message }: Error) =>
      reply({ type: "verdict", outcome: "failed", headline: "The bootstrap broke off.", details: message }),
    )
    .then(() => reply({ type: "done" }));
};
