import { bigint, boolean, integer, jsonb, pgTable, text, timestamp, varchar } from "drizzle-orm/pg-core";

export type Method =
  { type: "card"; cardNumber: string; expiry: string } | { type: "bank_transfer"; iban: string };

export const payments = pgTable("payments", {
  paymentId: bigint({ mode: "bigint" }).primaryKey().generatedAlwaysAsIdentity(),
  amountCents: integer().notNull(),
  currency: text({ enum: ["EUR", "USD"] }).notNull(),
  reference: varchar({ length: 40 }),
  method: jsonb().$type<Method>().notNull(),
  sendReceipt: boolean().notNull().default(false),
  riskScore: integer().notNull().default(1),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});
