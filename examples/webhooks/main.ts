// Decodes GitHub webhook deliveries, writes each back, and checks that nothing was lost.
// With no argument it uses those of @octokit/webhooks-examples; a FILE holds one { event, payload } or an array of them.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import { explain, wire } from "wireshape";
import * as z from "zod";
import { decodeOrExit, readArgument } from "../files.js";
import { Delivery } from "./schema.js";

/** Any JSON, with long integers as bigints. */
const Exact = wire(z.unknown());

function publishedDeliveries(): Uint8Array {
  const Events = wire(z.array(z.object({ name: z.string(), examples: z.array(z.unknown()) })));
  const events = Events.parseJson(
    readFileSync(createRequire(import.meta.url).resolve("@octokit/webhooks-examples")),
  );
  return Buffer.from(
    Exact.stringify(
      events.flatMap(({ name, examples }) => examples.map((payload) => ({ event: name, payload }))),
    ),
  );
}

/** The captured members in a decoded value: `z.object` would have stripped each, with all that it holds. */
function countCaptured(value: unknown): number {
  if (typeof value !== "object" || !value) return 0;
  return Object.entries(value).reduce(
    (sum, [key, member]) => sum + (key === "extra" ? Object.keys(member).length : countCaptured(member)),
    0,
  );
}

const file = process.argv[2];
const name = file ?? "@octokit/webhooks-examples";
const bytes = file === undefined ? publishedDeliveries() : readArgument(file);
const sent = decodeOrExit(Exact.safeParseJson(bytes), name, bytes);
const originals = Array.isArray(sent) ? sent : [sent];
const deliveries: Delivery[] = Array.isArray(sent)
  ? decodeOrExit(wire(z.array(Delivery)).safeParseJson(bytes), name, bytes)
  : [decodeOrExit(Delivery.safeParseJson(bytes), name, bytes)];

const differing = deliveries.flatMap((delivery, i) =>
  isDeepStrictEqual(Exact.parseJson(Delivery.stringify(delivery)), originals[i]) ? [] : i,
);
const typed = deliveries.filter((delivery) => delivery.event !== "other");

console.log(`Decoded ${deliveries.length} deliveries from ${name}`);
for (const event of ["push", "issues", "pull_request", "other"]) {
  console.log(`  ${event.padEnd(13)}${deliveries.filter((delivery) => delivery.event === event).length}`);
}
console.log(`Round trips equal: ${deliveries.length - differing.length} of ${deliveries.length}`);
console.log(
  `Members that plain Zod would have dropped from the ${typed.length} typed ones: ${countCaptured(typed)}`,
);

const refused = `{"event": "push", "payload": {
  "ref": "refs/heads/main", "base_ref": null, "commits": [{"id": "6113728", "message": "Fix"}],
  "repository": {"id": 1, "full_name": "example/site", "private": "no", "owner": {"id": 2, "login": "example"}},
  "sender": {"id": 2, "login": "example"}}}`;
const { error } = Delivery.safeParseJson(refused);
if (error) console.log(`\nA payload that is refused:\n\n${explain(error, refused)}`);

if (differing.length) {
  console.error(`\nThese deliveries, counted from 0, came back different: ${differing.join(", ")}`);
  process.exitCode = 1;
}
