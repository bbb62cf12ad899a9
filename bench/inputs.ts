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

/** Text as it comes off a socket: one flat string, made by a decoder. */
export const asReceived = (text: string): string => new TextDecoder().decode(new TextEncoder().encode(text));

export const received = (value: unknown, space?: number): string =>
  asReceived(JSON.stringify(value, undefined, space));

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

export const webhookEvents = (): { name: string; examples: { action?: string }[] }[] =>
  createRequire(import.meta.url)("@octokit/webhooks-examples");

export const BUSY_EVENTS = ["push", "issue_comment", "check_run", "workflow_job"];

export const webhooks = (): string[] =>
  webhookEvents().flatMap(({ examples }) => examples.map((payload) => received(payload)));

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

export const signUpSchema = (): z.ZodType =>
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

export const signUps = (): string[] =>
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
