// Infers a schema from half of each GitHub event's deliveries, and tries it on the other half.
import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import { transform } from "esbuild";
import { InputData, jsonInputForTargetLanguage, quicktype } from "quicktype-core";
import { infer } from "wireshape/infer";
import * as z from "zod";

/** What a tool made of the samples. */
interface Trained {
  accepts(value: unknown): boolean;
  /** Reads an accepted text and writes it again. */
  roundTrip(text: string): string;
}

export interface Score {
  tried: number;
  accepted: number;
  /** How many of the accepted come back equal. */
  equal: number;
  /** The share of their leaves that are typed. */
  typed: number;
}

export const TOOLS: Record<string, (samples: string[]) => Promise<Trained>> = {
  async wireshape(samples) {
    const { schema } = infer(samples);
    return {
      accepts: (value) => schema.safeParse(value).success,
      roundTrip: (text) => schema.stringify(schema.parseJson(text)),
    };
  },
  async quicktype(samples) {
    const input = jsonInputForTargetLanguage("typescript-zod");
    await input.addSource({ name: "Root", samples });
    const inputData = new InputData();
    inputData.addInput(input);
    const { lines } = await quicktype({ inputData, lang: "typescript-zod" });
    const { code } = await transform(lines.join("\n"), { loader: "ts", format: "cjs" });
    const module = { exports: {} as { RootSchema: z.ZodType } };
    new Function("module", "require", code)(module, () => z);
    const schema = module.exports.RootSchema;
    return {
      accepts: (value) => schema.safeParse(value).success,
      roundTrip: (text) => JSON.stringify(schema.parse(JSON.parse(text))),
    };
  },
};

/** No field of a webhook can be this, so only a place without a type takes it. */
const ALIEN = [[[[false]]], 0];

type Leaf = [holder: Record<string, unknown>, key: string];

/** Where each string, number, boolean and `null` stands. */
const leavesOf = (holder: Leaf[0]): Leaf[] =>
  Object.entries(holder).flatMap(([key, value]) =>
    typeof value === "object" && value ? leavesOf(value as Leaf[0]) : [[holder, key]],
  );

/** Whether `accepts` notices that the leaf has been replaced. */
function isTyped([holder, key]: Leaf, accepts: () => boolean): boolean {
  const value = holder[key];
  holder[key] = ALIEN;
  const isRefused = !accepts();
  holder[key] = value;
  return isRefused;
}

/** `taught` says which half the tool sees. A leaf costs a parse, so a `stride` above 1 tries only some. */
export async function score(tool: string, taught: "even" | "odd", stride = 1): Promise<Score> {
  const events = createRequire(import.meta.url)("@octokit/webhooks-examples") as { examples: unknown[] }[];
  const parity = taught === "even" ? 0 : 1;
  const result = { tried: 0, accepted: 0, equal: 0 };
  const leaves: boolean[] = [];
  for (const { examples } of events.filter((event) => event.examples.length >= 4)) {
    const texts = examples.map((example) => JSON.stringify(example));
    const trained = await (TOOLS[tool] as (typeof TOOLS)[string])(texts.filter((_, i) => i % 2 === parity));
    for (const text of texts.filter((_, i) => i % 2 !== parity)) {
      const value = JSON.parse(text);
      result.tried++;
      if (!trained.accepts(value)) continue;
      result.accepted++;
      if (isDeepStrictEqual(JSON.parse(trained.roundTrip(text)), value)) result.equal++;
      for (const leaf of leavesOf(value).filter((_, i) => (i + result.tried) % stride === 0))
        leaves.push(isTyped(leaf, () => trained.accepts(value)));
    }
  }
  return { ...result, typed: leaves.filter(Boolean).length / leaves.length };
}
