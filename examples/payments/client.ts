// A typed client. Hono's `hc` checks the routes and what is sent; `readResponse` decodes what comes back.
import { hc } from "hono/client";
import { diff } from "wireshape/edit";
import { fieldErrors } from "wireshape/form";
import { readResponse } from "wireshape/http";
import type * as z from "zod";
import type { Api } from "./api.js";
import { Draft, Editable, Failure, type Filter, FilterQuery, Payment } from "./schema.js";

export type Answer<Data> = { data: Data; errors?: never } | ({ data?: never } & Failure);

export interface Client {
  list(filter: Filter): Promise<Answer<Payment[]>>;
  create(draft: Draft): Promise<Answer<Payment>>;
  /** Sends only what differs from `stored`. */
  update(stored: Payment, edited: Editable): Promise<Answer<Payment>>;
}

const Payments = Payment.array();

async function answer<Data>(
  sending: Promise<Parameters<typeof readResponse>[0]>,
  schema: z.ZodType<Data>,
): Promise<Answer<Data>> {
  const result = await readResponse(await sending, schema);
  if (result.success) return { data: result.data };
  // An error in another format, such as a proxy's page, still has a problem to show.
  return Failure.safeParseJson(result.text).data ?? { errors: fieldErrors(result.problem) };
}

export function createClient(origin: string): Client {
  const routes = hc<Api>(origin).api.payments;
  return {
    list: (filter) => answer(routes.$get({ query: FilterQuery.encode(filter) }), Payments),
    create: (draft) => answer(routes.$post({ json: Draft.encode(draft) }), Payment),
    update(stored, edited) {
      const json = diff(Editable, stored, { ...stored, ...edited });
      return answer(
        routes[":payment_id"].$patch({ param: { payment_id: `${stored.paymentId}` }, json }),
        Payment,
      );
    },
  };
}
