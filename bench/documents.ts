// Workloads on other people's documents, and on generated ones of common kinds.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { wire } from "wireshape";
import * as z from "zod";
import { COMPILED, encoding, fromText, parsing, reading, readingBytes, writing } from "./against-zod.js";
import { fullSchema } from "./full-schema.js";
import { below, pick, received } from "./inputs.js";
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

const PHRASES = {
  English: [
    "Could you explain why the second request fails? ",
    "The short answer is that the cache was never warmed. ",
    'It prints "connection reset" and then exits.\n',
    "Here is what I would try first:\n\n",
    "- Check the path, such as C:\\data\\in.\n",
    "That depends on how large the batches are, and on how often they arrive. ",
  ],
  Japanese: [
    "二回目のリクエストが失敗する理由を教えてください。",
    "簡単に言うと、キャッシュが準備されていませんでした。",
    '"connection reset" と表示されて終了します。\n',
    "まず次のことを試してください。\n\n",
    "それはバッチの大きさと、届く頻度によって変わります。",
  ],
};

const chatSchema = (): z.ZodType =>
  z.object({
    model: z.string(),
    temperature: z.number(),
    messages: z.array(z.object({ role: z.enum(["system", "user", "assistant"]), content: z.string() })),
  });

function chats(phrases: string[]): string[] {
  const prose = (bytes: number): string => {
    let text = "";
    while (Buffer.byteLength(text) < bytes) text += pick(phrases);
    return text;
  };
  return Array.from({ length: 50 }, () =>
    received({
      model: "small-2",
      temperature: below(10) / 10,
      messages: Array.from({ length: 2 + below(10) }, (_, i) => ({
        role: i % 2 ? "assistant" : "user",
        content: prose(200 + below(2800)),
      })),
    }),
  );
}

const signUpSchema = (): z.ZodType =>
  z
    .object({
      id: z.uuid(),
      email: z.email(),
      website: z.url(),
      createdAt: z.iso.datetime(),
      name: z.string().trim().min(1),
      handle: z.string().regex(/^[a-z\d_]+$/),
      plan: z.enum(["free", "team"]).default("free"),
      born: z.coerce.date(),
      password: z.string().min(8),
      repeated: z.string(),
    })
    .refine((form) => form.password === form.repeated);

const signUps = (): string[] =>
  Array.from({ length: 300 }, (_, i) =>
    received({
      id: `7c9e6679-7425-40de-944b-e07fc1f9${1000 + below(9000)}`,
      email: `person${below(1e5)}@example.com`,
      website: `https://example.com/people/${below(1e5)}`,
      createdAt: new Date(1.7e12 + below(1e7) * 1000).toISOString(),
      name: ` Person ${below(1e4)} `,
      handle: `person_${below(1e4)}`,
      ...(below(2) && { plan: "team" }),
      born: `19${50 + below(50)}-0${1 + below(9)}-1${below(9)}`,
      password: `correct horse ${i}`,
      repeated: `correct horse ${i}`,
    }),
  );

const BUSY_EVENTS = ["push", "issue_comment", "check_run", "workflow_job"];

/** The deliveries that GitHub's own schema for their event accepts, each read by that schema. */
function typedWebhooks(): Workload {
  const require = createRequire(import.meta.url);
  const { definitions } = require("@octokit/webhooks-schemas");
  const events: { name: string; examples: { action?: string }[] }[] = require("@octokit/webhooks-examples");
  const inputs = events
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
  return {
    ...workloads,
    "text: GitHub's webhooks, fully typed": typedWebhooks,
    "text: a sign-up": () => reading(signUpSchema, signUps(), { must: 1, aim: 1.5 }),
    "`parse`: a sign-up": () => parsing(signUpSchema, signUps(), { must: 0.9, aim: 1.2 }),
  };
}
