// Workloads on other people's documents, and on generated ones of common kinds.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { wire } from "wireshape";
import * as z from "zod";
import { COMPILED, encoding, fromText, reading, readingBytes, writing } from "./against-zod.js";
import { chatSchema, chats, PHRASES } from "./chats.js";
import { fullSchema } from "./full-schema.js";
import { BUSY_EVENTS, received, webhookEvents } from "./inputs.js";
import type { Contender, Workload, Workloads } from "./measure.js";

/** Each file's floor as published, its floor minified, and its aim. */
const CORPUS = {
  "twitter.json": [0.75, 0.75, 1.5],
  "citm_catalog.json": [0.8, 1.4, 2],
  "canada.json": [0.95, 0.95, 1.5],
} as const;

const WRITING = { must: 0.9, aim: 1.5 };

function corpus(folder: string): Workloads {
  const workloads: Workloads = {};
  for (const [file, [asPublished, asMinified, aim]] of Object.entries(CORPUS)) {
    const published = (): string => readFileSync(join(folder, file), "utf8");
    // The digits stay as they were published.
    const minified = (): string =>
      Buffer.from(published().replace(/("(?:[^"\\]|\\.)*")|\s+/g, "$1")).toString();
    const make = (): z.ZodType => fullSchema([JSON.parse(published())]);
    for (const [form, text, must] of [
      ["as published", published, asPublished],
      ["minified", minified, asMinified],
    ] as const) {
      workloads[`text: ${file}, ${form}`] = () => reading(make, [text()], { must, aim });
      workloads[`bytes: ${file}, ${form}`] = () => readingBytes(make, [text()], { must, aim: 2 });
    }
    workloads[`\`stringify\`: ${file}`] = () => writing(make, [published()], WRITING);
    workloads[`\`encode\`: ${file}`] = () => encoding(make, [published()], { must: 2, aim: 5 });
  }
  return workloads;
}

/** The deliveries that GitHub's own schema for their event accepts, each read by that schema. */
function typedWebhooks(): Workload {
  const { definitions } = createRequire(import.meta.url)("@octokit/webhooks-schemas");
  const inputs = webhookEvents()
    .filter(({ name }) => BUSY_EVENTS.includes(name))
    .flatMap(({ name, examples }) => {
      const readers = new Map<unknown, { ours: Contender; peer: Contender }>();
      return examples.flatMap((payload) => {
        const definition = definitions[`${name}$${payload.action}`] ?? definitions[`${name}$event`];
        const make = (): z.ZodType =>
          z.fromJSONSchema({ ...definition, definitions }, { defaultTarget: "draft-7" });
        if (!definition || !make().safeParse(payload).success) return [];
        const known = readers.get(definition) ?? { ours: wire(make()).parseJson, peer: fromText(make()) };
        readers.set(definition, known);
        return { text: received(payload) as never, ours: known.ours, peer: known.peer };
      });
    });
  type Input = (typeof inputs)[number];
  return {
    inputs,
    ours: ({ ours, text }: Input) => ours(text),
    peers: { [COMPILED]: ({ peer, text }: Input) => peer(text) },
    warmMs: 5000,
  };
}

export function documents(): Workloads {
  const workloads = process.env.JSON_CORPUS ? corpus(process.env.JSON_CORPUS) : {};
  for (const [language, phrases] of Object.entries(PHRASES)) {
    const name = `chat in ${language}`;
    workloads[`text: ${name}`] = () => reading(chatSchema, chats(phrases), { must: 0.9, aim: 1.2 });
    workloads[`bytes: ${name}`] = () => readingBytes(chatSchema, chats(phrases), { must: 0.9, aim: 2 });
    workloads[`\`stringify\`: ${name}`] = () => writing(chatSchema, chats(phrases), WRITING);
  }
  return { ...workloads, "text: GitHub's webhooks, fully typed": typedWebhooks };
}
