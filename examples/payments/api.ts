import { zValidator } from "@hono/zod-validator";
import { and, eq, gte, inArray } from "drizzle-orm";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import { Hono } from "hono";
import { csrf } from "hono/csrf";
import { HTTPException } from "hono/http-exception";
import { fieldErrors } from "wireshape/form";
import { body, ProblemError, reply } from "wireshape/hono";
import { Draft, Editable, Failure, FilterQuery, Payment, PaymentPath } from "./schema.js";
import { payments } from "./table.js";

const Payments = Payment.array();

const FORMS = ["application/x-www-form-urlencoded", "multipart/form-data"];

/** Stands for a check that only the server can make. */
const isAccepted = async ({ method }: Pick<Payment, "method">): Promise<boolean> =>
  method.type !== "card" || method.cardNumber !== "4000000000000002";
const DECLINED = { path: ["method", "cardNumber"], error: "The bank declined this card" };

function found(rows: Payment[]): Payment {
  const [payment] = rows;
  if (!payment) throw new HTTPException(404, { message: "No such payment" });
  return payment;
}

/** The routes under /api. The type is inferred, since the client is made from it. */
export const createApi = (db: PgliteDatabase) =>
  new Hono()
    .basePath("/api/payments")
    // Any site can post a form here, so a route that takes one must check where it comes from.
    .use(csrf())
    .onError((error, c) => {
      if (error instanceof ProblemError)
        return reply(c, Failure, { errors: fieldErrors(error.problem) }, error.status);
      if (error instanceof HTTPException)
        return reply(c, Failure, { errors: { "": [error.message || "Refused"] } }, error.status);
      console.error(error);
      return reply(c, Failure, { errors: { "": ["Something went wrong"] } }, 500);
    })
    .get(
      "/",
      zValidator("query", FilterQuery, (result, c) =>
        result.success ? undefined : c.json({ errors: fieldErrors(result.error) }, 400),
      ),
      async (c) => {
        const { currency, minCents, since } = c.req.valid("query");
        const wanted = and(
          currency.length ? inArray(payments.currency, currency) : undefined,
          minCents ? gte(payments.amountCents, minCents) : undefined,
          since && gte(payments.createdAt, since),
        );
        return reply(c, Payments, await db.select().from(payments).where(wanted).orderBy(payments.paymentId));
      },
    )
    .post("/", body(Draft.refine(isAccepted, DECLINED), { types: FORMS, onProblem: "throw" }), async (c) =>
      reply(c, Payment, found(await db.insert(payments).values(c.req.valid("json")).returning()), 201),
    )
    .patch(
      "/:payment_id",
      body(Editable.refine(isAccepted, DECLINED), {
        onProblem: "throw",
        async current(c) {
          const { data } = PaymentPath.safeParse(c.req.param());
          return found(
            data ? await db.select().from(payments).where(eq(payments.paymentId, data.paymentId)) : [],
          );
        },
      }),
      async (c) => {
        // The merged value still has the members of the row that `Editable` doesn't declare.
        const { paymentId, reference, method, sendReceipt } = c.req.valid("json");
        const update = db.update(payments).set({ reference, method, sendReceipt });
        return reply(c, Payment, found(await update.where(eq(payments.paymentId, paymentId)).returning()));
      },
    );

export type Api = ReturnType<typeof createApi>;
