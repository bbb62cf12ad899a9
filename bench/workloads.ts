import { parse as losslessParse } from "lossless-json";
import { type ParseJsonOptions, wire } from "wireshape";
import * as z from "zod";
import { COMPILED, encoding, flat, fromText, parsing, reading, readingBytes } from "./against-zod.js";
import {
  candles,
  envelopes,
  type Order,
  orderSchema,
  orders,
  profiles,
  received,
  shuffled,
  signUpSchema,
  signUps,
  webhooks,
} from "./inputs.js";
import type { Workload, Workloads } from "./measure.js";
import { textPeers, valuePeers, writerPeers } from "./peers.js";

const RECIPE = "Zod recipe + `z.compile`";

const compile = <Schema extends z.ZodType>(schema: Schema): Schema => z.compile(schema, { strict: true });

const fewFields = (): z.ZodType =>
  z.object({
    action: z.string().optional(),
    repository: z.object({ id: z.number(), full_name: z.string(), private: z.boolean() }).optional(),
    sender: z.object({ id: z.number(), login: z.string() }).optional(),
  });

const texts = (): string[] => orders.map((order) => received(order));

function refined(): Workload {
  const make = (): z.ZodType => orderSchema().refine((order) => order.items.length < 100);
  const read = fromText(make());
  return {
    inputs: texts(),
    ours: wire(make()).parseJsonAsync,
    peers: { [COMPILED]: async (text: never) => read(text) },
    target: { must: 1.3, aim: 2 },
  };
}

function withOptions(options: ParseJsonOptions): Workload {
  const Order = wire(orderSchema());
  return {
    ...reading(orderSchema, texts(), { must: 1.3, aim: 2 }),
    ours: (text: string) => Order.parseJson(text, options),
  };
}

function refused(): Workload {
  const [Order, compiled] = [wire(orderSchema()), compile(orderSchema())];
  const paths = (error: z.ZodError | undefined): unknown => error?.issues.map((issue) => issue.path);
  return {
    inputs: orders.map((order, i) =>
      received({
        ...order,
        items: order.items.map((item, at) => (at === i % 8 ? { ...item, qty: 0 } : item)),
      }),
    ),
    ours: (text: string) => paths(Order.safeParseJson(text).error),
    peers: { [COMPILED]: (text: string) => paths(compiled.safeParse(JSON.parse(text)).error) },
    target: { must: 0.6, aim: 1 },
  };
}

const textWorkloads: Workloads = {
  "text: a sign-up": () => reading(signUpSchema, signUps(), { must: 1, aim: 1.5 }),
  "text: the order": () => ({
    inputs: texts(),
    ours: wire(orderSchema()).parseJson,
    peers: {
      [COMPILED]: fromText(orderSchema()),
      ...textPeers,
      "`JSON.parse` alone": (text: string) => JSON.parse(text),
    },
    target: { must: 1.5, aim: 2.5 },
  }),
  "text: the order, indented and shuffled": () =>
    reading(
      orderSchema,
      orders.map((order) => received(shuffled(order), 2)),
      { must: 1, aim: 1.5 },
    ),
  "text: the order with a refinement, async": refined,
  "text: the order with `duplicateKeys`": () => withOptions({ duplicateKeys: "last" }),
  "text: the order with `protoKeys`": () => withOptions({ protoKeys: "keep" }),
  "text: the order with `unsafeIntegers`": () => withOptions({ unsafeIntegers: "round" }),
  "text: the order, refused": refused,
  "bytes: the order": () => readingBytes(orderSchema, texts()),
  "text: a few fields of each webhook": () => reading(fewFields, webhooks(), { must: 1, aim: 1.5 }),
  "text: the webhooks into `z.unknown()`": () => ({
    inputs: webhooks(),
    ours: wire(z.unknown()).parseJson,
    peers: {
      "`JSON.parse` alone": (text: string) => JSON.parse(text),
      "lossless-json": (text: string) => losslessParse(text, undefined, Number),
    },
    target: { must: 0.6, aim: 1 },
  }),
};

function capture(): Workload {
  const [userId, displayName, createdAt, isAdmin, loginCount] = [
    z.int(),
    z.string(),
    z.string(),
    z.boolean(),
    z.int(),
  ];
  const recipe = z
    .looseObject({
      user_id: userId,
      display_name: displayName,
      created_at: createdAt,
      is_admin: isAdmin,
      login_count: loginCount,
    })
    .transform(({ user_id, display_name, created_at, is_admin, login_count, ...extra }) => ({
      userId: user_id,
      displayName: display_name,
      createdAt: created_at,
      isAdmin: is_admin,
      loginCount: login_count,
      extra,
    }));
  const compiled = compile(recipe);
  const ours = wire(z.object({ userId, displayName, createdAt, isAdmin, loginCount }))
    .policy({ casing: "snake_case" })
    .passthroughInto("extra");
  return {
    inputs: profiles,
    ours: (input) => ours.parse(input),
    peers: { [RECIPE]: (input) => compiled.parse(input) },
    target: { must: 2, aim: 4 },
  };
}

function envelope(): Workload {
  const id = z.int();
  const variants = {
    click: z.object({ x: z.int(), y: z.int() }),
    key: z.object({ code: z.string(), shift: z.boolean() }),
    scroll: z.object({ top: z.number() }),
    pinch: z.object({ scale: z.number() }),
  };
  const options = Object.entries(variants).map(([tag, data]) => z.object({ type: z.literal(tag), id, data }));
  const recipe = z.discriminatedUnion("type", options as [(typeof options)[number]]);
  const compiled = compile(recipe);
  const ours = wire(z.object({ id })).tagged("type", variants, { content: "data" });
  return {
    inputs: envelopes,
    ours: (input) => ours.parse(input),
    peers: { [RECIPE]: (input) => compiled.parse(input) },
    target: { must: 1, aim: 4 },
  };
}

function tuples(): Workload {
  const shape = { time: z.int(), open: z.number(), close: z.number(), ticker: z.string() };
  const recipe = z
    .tuple([shape.time, shape.open, shape.close, shape.ticker])
    .transform(([time, open, close, ticker]) => ({ time, open, close, ticker }));
  const compiled = compile(z.array(recipe));
  const ours = wire(z.array(wire(z.object(shape)).tuple()));
  return {
    inputs: candles,
    ours: (input) => ours.parse(input),
    peers: { [RECIPE]: (input) => compiled.parse(input) },
    target: { must: 1, aim: 4 },
  };
}

function valueWorkloads(): Workloads {
  const Order = wire(orderSchema());
  const plain = orderSchema();
  const writers = Object.entries(writerPeers).map(([name, write]) => [
    name,
    (order: never) => flat(write(order) as string),
  ]);
  const patch = { status: "shipped", customer: { vip: true } } as const;
  const compiled = compile(orderSchema());
  return {
    "`parse`: a sign-up": () => parsing(signUpSchema, signUps(), { must: 0.9, aim: 1.2 }),
    "`parse`: the order": () => ({
      inputs: orders,
      ours: (input) => Order.parse(input),
      peers: { "`z.compile`": (input) => compiled.parse(input), ...valuePeers },
      target: { must: 0.95, aim: 1.2 },
    }),
    "`parse`: casing and capture": capture,
    "`parse`: a tagged envelope": envelope,
    "`parse`: tuples": tuples,
    "`encode`: the order": () => encoding(orderSchema, texts(), { must: 2, aim: 5 }),
    "`stringify`: the order": () => ({
      inputs: orders,
      ours: (order: Order) => flat(Order.stringify(order)),
      peers: {
        "`JSON.stringify(z.encode(…))`": (order: Order) => flat(JSON.stringify(z.encode(plain, order))),
        ...Object.fromEntries(writers),
        "`JSON.stringify` alone": (order: Order) => flat(JSON.stringify(order)),
      },
      target: { must: 2, aim: 4 },
    }),
    "`merge`: two fields of the order": () => ({
      inputs: orders,
      ours: (order: Order) => Order.merge(order, patch),
      peers: {
        "Spread by hand + `z.compile`": (order: Order) =>
          compiled.parse({ ...order, ...patch, customer: { ...order.customer, ...patch.customer } }),
      },
    }),
  };
}

export const workloads = (): Workloads => ({ ...textWorkloads, ...valueWorkloads() });
