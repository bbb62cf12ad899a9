// What the compiler knows of this service. payments.test.ts checks it with and without `exactOptionalPropertyTypes`.
import { hc, type InferResponseType } from "hono/client";
import { expectTypeOf } from "vitest";
import { type Patch, type Reply, wireForm } from "wireshape";
import { safeParseForm } from "wireshape/form";
import { ProblemError } from "wireshape/hono";
import { readBody, readResponse } from "wireshape/http";
import * as z from "zod";
import type { Api } from "./api.js";
import { Draft, Editable, Payment } from "./schema.js";
import type { payments } from "./table.js";

type Row = typeof payments.$inferSelect;
declare const row: Row;
declare const sent: unknown;
const routes = hc<Api>("").api.payments;

// The schemas come from the table.
expectTypeOf<Payment>().branded.toEqualTypeOf<Row>();
expectTypeOf<Draft>().toExtend<typeof payments.$inferInsert>();

// Errors have wire names, after every operation that reads.
for (const { error } of [Draft.safeParse(sent), Draft.safeParseJson(""), Draft.safeMerge(row, sent)]) {
  if (!error) continue;
  expectTypeOf(z.flattenError(error).fieldErrors.amount_cents).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(z.treeifyError(error).properties?.send_receipt?.errors).toEqualTypeOf<string[] | undefined>();
}
const refused = safeParseForm(Draft, new FormData()).error;
if (refused) {
  z.treeifyError(refused).properties?.method?.properties?.card_number?.errors;
  // @ts-expect-error: no message is ever under a decoded name
  z.flattenError(refused).fieldErrors.amountCents;
}

// A patch has wire names.
Editable.merge(row, { send_receipt: true, reference: null, method: { expiry: "01/30" } });
// @ts-expect-error: a decoded name would be ignored
Draft.merge(row, { sendReceipt: true });
const param = { payment_id: "1" };
routes[":payment_id"].$patch({ param, json: { reference: null } });
// @ts-expect-error: the amount can't be changed
routes[":payment_id"].$patch({ param, json: { amount_cents: 1 } });
expectTypeOf(wireForm(Editable, { as: "patch" }).parse(sent)).toExtend<Patch<typeof Editable>>();

// What is merged through the narrow wire is still a row.
expectTypeOf(Editable.merge(row, sent)).branded.toEqualTypeOf<Row>();
const merged = await readBody(new Request(""), Editable, { current: row });
if (merged.success) expectTypeOf(merged.data).branded.toEqualTypeOf<Row>();

// A request may leave out a default and a null. A reply has every default, and never that null.
routes.$post({ json: { amount_cents: 1, currency: "EUR", method: { type: "bank_transfer", iban: "" } } });
type Created = InferResponseType<typeof routes.$post, 201>;
expectTypeOf<Created["send_receipt"]>().toEqualTypeOf<boolean>();
expectTypeOf<Created["created_at"]>().toEqualTypeOf<string>();
expectTypeOf<Created["reference"]>().toEqualTypeOf<string | undefined>();
expectTypeOf<Reply<typeof Payment>["reference"]>().toEqualTypeOf<string | undefined>();
expectTypeOf(wireForm(Payment, { as: "reply" }).parse(sent).send_receipt).toEqualTypeOf<boolean>();
const { data } = await readResponse(await routes.$get({ query: { min_cents: "1" } }), Payment.array());
expectTypeOf(data?.[0]?.reference).toEqualTypeOf<string | null | undefined>();
// @ts-expect-error: a query has wire names too
routes.$get({ query: { minCents: "1" } });

// The app's error handler gets the problem.
if (sent instanceof ProblemError) {
  expectTypeOf(sent.problem.errors[0]?.pointer).toEqualTypeOf<string | undefined>();
  expectTypeOf([sent.status, sent.statusCode]).toExtend<number[]>();
}
