// The one schema module that the page and the API both import. It uses the small entries, for the page's sake.
import { type Policy, tagged, wire } from "wireshape/mini";
import * as z from "zod/mini";

export const WIRE = { casing: "snake_case" } as const satisfies Policy;

const Method = tagged(
  "type",
  {
    card: z.object({
      cardNumber: z.string().check(z.regex(/^\d{12,19}$/, "Enter 12 to 19 digits")),
      expiry: z.string().check(z.regex(/^(0[1-9]|1[0-2])\/\d\d$/, "Enter MM/YY")),
    }),
    bank_transfer: z.object({
      iban: z.string().check(z.regex(/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/, "Enter an IBAN without spaces")),
    }),
  },
  { fallback: "unknown" },
);

/** What a user may set. */
export const draft = z.object({
  amountCents: z.int64("Enter a whole number of cents").check(z.positive("Enter more than 0")),
  currency: z.enum(["EUR", "USD"], "Choose EUR or USD"),
  reference: z.optional(z.string().check(z.maxLength(40, "Use at most 40 characters"))),
  method: Method,
});

export const payment = z.object({ paymentId: z.int64(), ...draft.shape });

/** Strict: both sides check what is sent with this. */
export const Draft = wire(draft).policy(WIRE).strict();

/** Tolerant: the page keeps whatever a newer server adds. */
export const ReceivedPayment = wire(payment).policy(WIRE).passthroughInto("extra");
