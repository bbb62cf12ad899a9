// The schemas that the page and the API both import. They come from the table.
import { createSelectSchema } from "drizzle-zod";
import { fromQuery, type Policy, tagged, wire } from "wireshape";
import * as z from "zod";
import { payments } from "./table.js";

const WIRE = { casing: "snake_case", nulls: "omit" } as const satisfies Policy;

const method = tagged("type", {
  card: z.object({
    cardNumber: z.string().regex(/^\d{12,19}$/, "Enter 12 to 19 digits"),
    expiry: z.string().regex(/^(0[1-9]|1[0-2])\/\d\d$/, "Enter MM/YY"),
  }),
  bank_transfer: z.object({
    iban: z.string().regex(/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/, "Enter an IBAN without spaces"),
  }),
});

const row = createSelectSchema(payments, {
  amountCents: z.int32("Enter a whole number of cents").positive("Enter more than 0"),
  sendReceipt: (column) => column.default(false),
  method,
});

/** What the API answers with. */
export const Payment = wire(row).policy(WIRE);
export type Payment = z.output<typeof Payment>;

/** What a client may set on a new payment. The database fills in the rest. */
export const Draft = Payment.omit({ paymentId: true, riskScore: true, createdAt: true });
export type Draft = z.output<typeof Draft>;

/** What it may change later. A patch through the full wire could set the amount, or the risk score. */
export const Editable = Payment.pick({ reference: true, method: true, sendReceipt: true }).strict();
export type Editable = z.output<typeof Editable>;

export const Filter = wire(
  z.object({
    currency: z.array(row.shape.currency),
    minCents: row.shape.amountCents.optional(),
    since: row.shape.createdAt.optional(),
  }),
).policy(WIRE);
export type Filter = z.output<typeof Filter>;

export const FilterQuery = fromQuery(Filter);
export const PaymentPath = fromQuery(Payment.pick({ paymentId: true }));

/** The API's own error format: the messages by field, and under "" those about no field. */
export const Failure = wire(z.object({ errors: z.record(z.string(), z.array(z.string())) }));
export type Failure = z.output<typeof Failure>;
