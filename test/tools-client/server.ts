import swagger from "@fastify/swagger";
import Fastify, { type FastifyInstance } from "fastify";
import { tagged, wire } from "wireshape";
import wireshape from "wireshape/fastify";
import * as z from "zod";

const Address = z.object({ zipCode: z.string(), floor: z.int().nullable() }).meta({ id: "Address" });
const Line = z.object({ sku: z.string(), qty: z.int().positive().default(1) }).meta({ id: "Line" });
const Payment = tagged("payType", {
  card: z.object({ lastFour: z.string() }).meta({ id: "Card" }),
  bank: z.object({ iban: z.string() }).meta({ id: "Bank" }),
});

export const Order = wire(
  z.object({
    orderId: z.uuid(),
    placedAt: z.date(),
    status: z.enum(["open", "paid"]).nullable(),
    note: z.string().optional(),
    isGift: z.boolean().default(false),
    shipTo: Address,
    lines: wire(z.array(Line)).reuseOnMerge({ by: "sku" }),
    payment: Payment,
    labels: z.record(z.string(), z.string()),
  }),
)
  .policy({ casing: "snake_case", dates: "iso" })
  .meta({ id: "Order" });

/** A server whose document is of this version of OpenAPI. */
export async function serve(openapi: string): Promise<FastifyInstance> {
  const app = Fastify();
  await app.register(swagger, { openapi: { openapi } });
  await app.register(wireshape);
  const schema = { body: Order, response: { 200: Order } };
  app.post("/orders", { schema }, (request) => request.body);
  app.patch(
    "/orders",
    { schema, config: { wireshape: { current: () => undefined } } },
    (request) => request.body,
  );
  await app.ready();
  return app;
}
