import type { IncomingMessage } from "node:http";
import { wire } from "wireshape";
import { type Problem, readBody } from "wireshape/http";
import * as z from "zod";
import { Draft, payment, WIRE } from "./schema.js";

export interface Reply {
  readonly status: number;
  readonly type: string;
  readonly body: string;
}

/** The server knows a field that the page doesn't. */
const Stored = wire(payment.extend({ riskScore: z.int() })).policy(WIRE);
type Stored = z.output<typeof Stored>;
const StoredList = wire(z.array(Stored));

const declined = new Set(["4000000000000002"]);

/** Stands for a check that only the server can make. */
const Accepted = Draft.refine(
  async ({ method }) => method.type !== "card" || !declined.has(method.cardNumber),
  {
    path: ["method", "cardNumber"],
    error: "The bank declined this card",
  },
);

const json = (status: number, body: string): Reply => ({ status, type: "application/json", body });

const refuse = (problem: Problem | { status: 404; title: string; detail: string }): Reply => ({
  status: problem.status,
  type: "application/problem+json",
  body: JSON.stringify(problem),
});

/** A handler for everything under /api, with a store of its own in memory. */
export function createApi(): (request: IncomingMessage) => Promise<Reply> {
  const first = Stored.parseJson(
    '{"payment_id":9007199254740993,"amount_cents":1250,"currency":"EUR","method":{"type":"wallet","provider":"example"},"risk_score":3}',
  );
  const payments = new Map([[`/api/payments/${first.paymentId}`, first]]);
  const save = (status: number, saved: Stored): Reply => {
    payments.set(`/api/payments/${saved.paymentId}`, saved);
    return json(status, Stored.stringify(saved));
  };

  return async (request) => {
    const { method, url = "" } = request;
    if (url === "/api/payments" && method === "GET")
      return json(200, StoredList.stringify([...payments.values()]));
    if (url === "/api/payments" && method === "POST") {
      const body = await readBody(request, Accepted);
      if (!body.success) return refuse(body.problem);
      return save(201, {
        paymentId: first.paymentId + BigInt(2 * payments.size),
        ...body.data,
        riskScore: 1,
      });
    }
    const current = payments.get(url);
    if (!current || method !== "PATCH")
      return refuse({ status: 404, title: "Not Found", detail: "No such payment or route" });
    // The draft's schema doesn't know the id and the score, so a patch can't touch them and the merge keeps them.
    const body = await readBody(request, Accepted, { current });
    return body.success ? save(200, body.data as Stored) : refuse(body.problem);
  };
}
