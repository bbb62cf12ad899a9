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

/** For each string, number, boolean and `null` in `holder`, whether `accepts` notices its replacement. */
function probe(holder: Record<string, unknown>, accepts: () => boolean): boolean[] {
  return Object.entries(holder).flatMap(([key, value]) => {
    if (typeof value === "object" && value) return probe(value as Record<string, unknown>, accepts);
    holder[key] = ALIEN;
    const isTyped = !accepts();
    holder[key] = value;
    return [isTyped];
  });
}

/** `taught` says which half the tool sees. */
export async function score(tool: string, taught: "even" | "odd"): Promise<Score> {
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
      leaves.push(...probe(value, () => trained.accepts(value)));
    }
  }
  return { ...result, typed: leaves.filter(Boolean).length / leaves.length };
}
