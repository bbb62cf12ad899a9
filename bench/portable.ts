// The workloads that run in every runtime. They use nothing of Node's, and are handed their texts.
import { wire } from "wireshape";
import * as mini from "wireshape/mini";
import * as z from "zod";
import { flat, fromText, type MakeSchema } from "./against-zod.js";
import { chatSchema } from "./chats.js";
import { fullSchema, type Override } from "./full-schema.js";
import { asReceived, orderSchema } from "./inputs.js";
import { type Contender, race } from "./measure.js";

/** Texts in groups, each of which has a schema of its own. */
export interface Documents {
  /** The last two are inferred as well, but with `z.date()` for date-times, or `z.int64()` for each `id`. */
  readonly schema: "order" | "chat" | "inferred" | "dates" | "ids";
  readonly groups: string[][];
  /** One of the worst cases. These have no floor, are only read, and follow the mean. */
  readonly isWorst?: boolean;
}

/** Ours and the peer's, for a schema that is made twice, so that neither warms up the other's. */
type Pair = (ours: z.ZodType, theirs: z.ZodType) => [Contender, Contender];

const plainly =
  (schema: z.ZodType): Contender =>
  (text: string) =>
    schema.parse(JSON.parse(text));

const PAIRS = {
  "`parseJson`": (ours, theirs) => [wire(ours).parseJson, fromText(theirs)],
  "without `eval`": (ours, theirs) => [wire(ours).parseJson, plainly(theirs)],
  "mini's `parseJson`": (ours, theirs) => [(text) => mini.parseJson(ours, text), plainly(theirs)],
  "`stringify`": (ours, theirs) => {
    const [wired, compiled] = [wire(ours), z.compile(theirs)];
    return [(value) => flat(wired.stringify(value)), (value) => flat(JSON.stringify(compiled.parse(value)))];
  },
} satisfies Record<string, Pair>;

export type Operation = keyof typeof PAIRS;

function schemaFor({ schema }: Documents, texts: string[], date: MakeSchema, id: MakeSchema): z.ZodType {
  if (schema === "order") return orderSchema();
  if (schema === "chat") return chatSchema();
  const dateTime = z.iso.datetime({ offset: true });
  const override: Override = (name, values) => {
    if (schema === "dates" && values.every((value) => dateTime.safeParse(value).success)) return date();
    return schema === "ids" && name === "id" && values.every(Number.isInteger) ? id() : undefined;
  };
  return fullSchema(
    texts.map((text) => JSON.parse(text)),
    override,
  );
}

const shown = (value: unknown): string =>
  JSON.stringify(value, (_, member) => (typeof member === "bigint" ? `${member}n` : member));

/** The peer's time over ours. It changes Zod's settings, so it needs a process or a page of its own. */
export async function ratioOf(operation: Operation, documents: Documents): Promise<number> {
  z.config({ jitless: operation === "without `eval`" });
  const writes = operation === "`stringify`";
  const inputs = documents.groups.flatMap((texts) => {
    const coercing = (): z.ZodType => schemaFor(documents, texts, z.coerce.date, z.coerce.bigint);
    const exact = (): z.ZodType => schemaFor(documents, texts, z.date, z.int64);
    const [ours, peer] = PAIRS[operation](exact(), writes ? exact() : coercing());
    const read = writes ? plainly(coercing()) : asReceived;
    return texts.map((text) => ({ input: read(text as never) as never, ours, peer }));
  });
  for (const { input, ours, peer } of inputs)
    if (shown(ours(input)) !== shown(peer(input))) throw new Error("The results differ");
  type Input = (typeof inputs)[number];
  const [row] = await race(operation, {
    inputs,
    ours: ({ ours, input }: Input) => ours(input),
    peers: { peer: ({ peer, input }: Input) => peer(input) },
    // Generated code is optimised late, the more so if there are several large schemas.
    warmMs: operation === "`parseJson`" || writes ? (documents.groups.length > 1 ? 3000 : 1000) : 400,
  });
  return row?.ratio as number;
}
