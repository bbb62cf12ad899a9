import type { IncomingMessage } from "node:http";
import { wire } from "wireshape";
import { jsonResponse, problemResponse, readBody } from "wireshape/http";
import * as z from "zod";
import { Draft, payment, WIRE } from "./schema.js";

/** The server knows a field that the page doesn't. */
const Stored = wire(z.object({ ...payment.shape, riskScore: z.int() })).policy(WIRE);
type Stored = z.output<typeof Stored>;
const StoredList = z.array(Stored);

const declined = new Set(["4000000000000002"]);

/** Stands for a check that only the server can make. */
const Accepted = wire(Draft).refine(
  async ({ method }) => method.type !== "card" || !declined.has(method.cardNumber),
  {
    path: ["method", "cardNumber"],
    error: "The bank declined this card",
  },
);

const notFound = (): Response =>
  Response.json(
    { status: 404, title: "Not Found", detail: "No such payment or route" },
    { status: 404, headers: { "content-type": "application/problem+json" } },
  );

/** A handler for everything under /api, with a store of its own in memory. */
export function createApi(): (request: IncomingMessage) => Promise<Response> {
  const first = Stored.parseJson(
    '{"payment_id":9007199254740993,"amount_cents":1250,"currency":"EUR","method":{"type":"wallet","provider":"example"},"risk_score":3}',
  );
  const payments = new Map([[`/api/payments/${first.paymentId}`, first]]);
  const save = (status: number, saved: Stored): Response => {
    payments.set(`/api/payments/${saved.paymentId}`, saved);
    return jsonResponse(Stored, saved, { status });
  };

  return async (request) => {
    const { method, url = "" } = request;
    if (url === "/api/payments" && method === "GET") return jsonResponse(StoredList, [...payments.values()]);
    if (url === "/api/payments" && method === "POST") {
      const body = await readBody(request, Accepted);
      if (!body.success) return problemResponse(body.problem);
      return save(201, {
        paymentId: first.paymentId + BigInt(2 * payments.size),
        ...body.data,
        riskScore: 1,
      });
    }
    const current = payments.get(url);
    if (!current || method !== "PATCH") return notFound();
    // The draft's schema doesn't know the id and the score, so a patch can't touch them and the merge keeps them.
    const body = await readBody(request, Accepted, { current });
    return body.success ? save(200, body.data as Stored) : problemResponse(body.problem);
  };
}
