// Prints one runtime's table of the portable workloads.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chats, PHRASES } from "./chats.js";
import { BUSY_EVENTS, orders, webhookEvents } from "./inputs.js";
import { RUNTIMES } from "./launch.js";
import { noteFloor, table } from "./measure.js";
import type { Documents, Operation } from "./portable.js";

/** For each operation, the floors of its mean and of each document. They are for Chromium and workerd, and the aim is 1. */
const FLOORS: Record<Operation, { mean: number; each: number }> = {
  "`parseJson`": { mean: 0.75, each: 0.6 },
  "without `eval`": { mean: 0.85, each: 0.6 },
  "mini's `parseJson`": { mean: 0.5, each: 0.4 },
  "`stringify`": { mean: 0.8, each: 0.8 },
};

function allDocuments(): Record<string, Documents> {
  const folder = process.env.JSON_CORPUS;
  const files = (folder ? ["twitter.json", "citm_catalog.json", "canada.json"] : []).map((file) => [
    file,
    { schema: "inferred", groups: [[readFileSync(join(folder as string, file), "utf8")]] },
  ]);
  const textsOf = (values: unknown[]): string[] => values.map((value) => JSON.stringify(value));
  const deliveries = webhookEvents()
    .filter(({ name }) => BUSY_EVENTS.includes(name))
    .map(({ examples }) => textsOf(examples));
  return {
    ...Object.fromEntries(files),
    webhooks: { schema: "inferred", groups: deliveries },
    "webhooks with dates": { schema: "dates", groups: deliveries },
    orders: { schema: "order", groups: [textsOf(orders)] },
    "chat in English": { schema: "chat", groups: [chats(PHRASES.English)] },
    "chat in Japanese": { schema: "chat", groups: [chats(PHRASES.Japanese)] },
    "webhooks with `z.int64()`": { isWorst: true, schema: "ids", groups: deliveries },
    // A repeated name or an unsafe integer goes the same way, but the peer would give another result.
    "webhooks that fail the proof": {
      isWorst: true,
      schema: "inferred",
      groups: deliveries.map((texts) => texts.map((text) => `{"separator":": ",${text.slice(1)}`)),
    },
    "chat in Japanese with `z.int64()`": {
      isWorst: true,
      schema: "ids",
      groups: [chats(PHRASES.Japanese).map((text, id) => `{"id":${id},${text.slice(1)}`)],
    },
  };
}

const geometricMean = (ratios: number[]): number =>
  ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length);

/** `filters` choose documents and operations by a part of their names. Where none matches, all are run. */
export async function printRuntime(name: string, filters: string[]): Promise<void> {
  const [path, start] = RUNTIMES[name] ?? [];
  if (!path || !start) return console.log(`${name} is not on PATH, so it is left out.\n`);
  const chosen = <Name extends string>(names: Name[]): Name[] => {
    const matches = names.filter((name) => filters.some((filter) => name.includes(filter)));
    return matches.length ? matches : names;
  };
  const documents = allDocuments();
  const rows: [label: string, ratios: number[]][] = [];
  const runtime = await start(path);
  const operations = chosen(runtime.operations ?? (Object.keys(FLOORS) as Operation[]));
  try {
    for (const label of chosen(Object.keys(documents))) {
      const given = documents[label] as Documents;
      const ratios = [];
      for (const operation of operations)
        ratios.push(
          given.isWorst && operation === "`stringify`" ? Number.NaN : await runtime.ratioOf(operation, given),
        );
      rows.push([label, ratios]);
    }
  } finally {
    await runtime.close?.();
  }
  const [alike = [], others = []] = [false, true].map((isWorst) =>
    rows.filter(([label]) => !!documents[label]?.isWorst === isWorst),
  );
  const MEAN = "geometric mean";
  if (alike.length > 1)
    alike.push([
      MEAN,
      operations.map((_, i) => geometricMean(alike.map(([, ratios]) => ratios[i] as number))),
    ]);
  const title = `${name.charAt(0).toUpperCase()}${name.slice(1)} ${runtime.version}`;
  const cells = [...alike, ...others].map(([label, ratios]) => [
    label,
    ...ratios.map((ratio) => (ratio ? ratio.toFixed(2) : "")),
  ]);
  console.log(`${table([title, ...operations], cells)}\n`);
  for (const [label, ratios] of name === "chromium" || name === "workerd" ? alike : [])
    for (const [i, operation] of operations.entries())
      noteFloor(
        `${operation}, ${label}`,
        ratios[i] as number,
        FLOORS[operation][label === MEAN ? "mean" : "each"],
      );
}
