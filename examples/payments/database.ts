import { PGlite } from "@electric-sql/pglite";
import { drizzle, type PgliteDatabase } from "drizzle-orm/pglite";
import { payments } from "./table.js";

// A larger service would have drizzle-kit write this from table.ts. The ids start past 2^53.
const CREATE_TABLE = `create table payments (
  payment_id bigint primary key generated always as identity (start with 9007199254740993),
  amount_cents integer not null,
  currency text not null,
  reference varchar(40),
  method jsonb not null,
  send_receipt boolean not null default false,
  risk_score integer not null default 1,
  created_at timestamptz not null default now()
)`;

/** A PostgreSQL in memory, with one payment. */
export async function openDatabase(): Promise<PgliteDatabase & { $client: PGlite }> {
  const db = drizzle(new PGlite(), { casing: "snake_case" });
  await db.execute(CREATE_TABLE);
  await db.insert(payments).values({
    amountCents: 1250,
    currency: "USD",
    method: { type: "bank_transfer", iban: "DE02120300000000202051" },
    riskScore: 3,
    createdAt: new Date("2024-05-31T12:00:00Z"),
  });
  return db;
}
