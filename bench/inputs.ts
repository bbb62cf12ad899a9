import { createRequire } from "node:module";
import * as z from "zod";

const COUNT = 300;

let seed = 1;
export function below(limit: number): number {
  seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
  return (seed >>> 8) % limit;
}
export const pick = <Item>(items: readonly Item[]): Item => items[below(items.length)] as Item;

export const STATUSES = ["pending", "paid", "shipped"] as const;

/** A function, so that each contender gets schemas that no other has warmed up or compiled. */
export const orderSchema = (): z.ZodType<Order, Order> =>
  z.object({
    id: z.int().positive(),
    status: z.enum(STATUSES),
    customer: z.object({ name: z.string().min(1), city: z.string(), vip: z.boolean() }),
    items: z
      .array(z.object({ sku: z.string().max(20), qty: z.int().min(1), price: z.number().min(0) }))
      .min(1),
    note: z.string().optional(),
  });

export interface Order {
  id: number;
  status: (typeof STATUSES)[number];
  customer: { name: string; city: string; vip: boolean };
  items: { sku: string; qty: number; price: number }[];
  note?: string | undefined;
}

const NOTES = [
  'Leave at the "side" door',
  "Ring twice\nthen wait",
  "Gift wrap, no receipt please",
  "Path C:\\orders\\new",
  "Call before delivery",
];

export const makeOrder = (): Order => ({
  id: 100000 + below(900000),
  status: pick(STATUSES),
  customer: {
    name: `Customer ${below(100000)}`,
    city: pick(["Lisbon", "Oslo", "Nairobi", "Toronto", "Auckland", "Zürich"]),
    vip: below(4) === 0,
  },
  items: Array.from({ length: 8 }, () => ({
    sku: `SKU-${100000 + below(900000)}`,
    qty: 1 + below(12),
    price: below(20000) / 100,
  })),
  note: pick(NOTES),
});

/** Text as it comes off a socket: one flat string. */
export const received = (value: unknown, space?: number): string =>
  Buffer.from(JSON.stringify(value, undefined, space)).toString();

export const fresh = <Value>(make: () => Value): Value[] =>
  Array.from({ length: COUNT }, () => JSON.parse(JSON.stringify(make())));

export const orders: Order[] = fresh(makeOrder);

export function shuffled(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(shuffled);
  if (typeof value !== "object" || !value) return value;
  const entries = Object.entries(value).map(([key, member]) => ({
    rank: below(1000),
    entry: [key, shuffled(member)],
  }));
  return Object.fromEntries(entries.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry));
}

export const webhooks = (): string[] =>
  (createRequire(import.meta.url)("@octokit/webhooks-examples") as { examples: unknown[] }[]).flatMap(
    ({ examples }) => examples.map((payload) => received(payload)),
  );

export const profiles: unknown[] = fresh(() => ({
  user_id: below(1e6),
  display_name: `User ${below(1e4)}`,
  created_at: `2025-0${1 + below(9)}-1${below(9)}`,
  is_admin: below(9) === 0,
  login_count: below(500),
  theme: pick(["dark", "light"]),
  ...(below(2) ? { locale: "en-GB" } : { beta_flags: [1, 2] }),
  referrer: below(1e4),
}));

export const envelopes: unknown[] = fresh(() =>
  pick([
    { id: below(1e6), type: "click", data: { x: below(1e3), y: below(1e3) } },
    { id: below(1e6), type: "key", data: { code: `Key${below(26)}`, shift: below(2) === 0 } },
    { id: below(1e6), type: "scroll", data: { top: below(1e4) } },
    { id: below(1e6), type: "pinch", data: { scale: below(100) / 10 } },
  ]),
);

export const candles: unknown[] = fresh(() =>
  Array.from({ length: 8 }, () => [
    1700000000 + below(1e6),
    below(1e5) / 100,
    below(1e5) / 100,
    `T${below(99)}`,
  ]),
);
