import type { IncomingMessage } from "node:http";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { expectTypeOf, test } from "vitest";
import { wire } from "wireshape";
import { body as expressBody } from "wireshape/express";
import wireshape, { type WireshapeTypeProvider } from "wireshape/fastify";
import { body as honoBody } from "wireshape/hono";
import { readBody } from "wireshape/http";
import * as z from "zod";

const Order = wire(z.object({ orderId: z.int64() })).policy({ casing: "snake_case" });
type Order = { orderId: bigint };

test("readBody", async () => {
  const result = await readBody({} as IncomingMessage, Order, { current: { orderId: 1n } });
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<Order>();
  else expectTypeOf(result.problem.status).toEqualTypeOf<400 | 413 | 415 | 422>();
  // @ts-expect-error current is a decoded value
  readBody(new Response(), Order, { current: { order_id: 1n } });
});

test("Express", () => {
  express().patch(
    "/:id",
    expressBody(Order, { current: async (req) => ({ orderId: BigInt(`${req.params.id}`) }) }),
    (req, res) => {
      expectTypeOf(req.body).toEqualTypeOf<Order>();
      expectTypeOf(req.params.id).toBeString();
      res.json({ anything: 1 });
    },
  );
});

test("Hono", () => {
  new Hono<{ Variables: { user: string } }>()
    .post("/", honoBody(Order), (c) => {
      expectTypeOf(c.req.valid("json")).toEqualTypeOf<Order>();
      expectTypeOf(c.get("user")).toBeString();
      return c.text("");
    })
    .patch(
      "/:id",
      honoBody(Order, { current: (c) => ({ orderId: BigInt(c.req.param("id") ?? 0) }) }),
      (c) => {
        expectTypeOf(c.req.valid("json")).toEqualTypeOf<Order>();
        return c.text("");
      },
    );
});

test("Fastify", async () => {
  const app = Fastify().withTypeProvider<WireshapeTypeProvider>();
  await app.register(wireshape, { maxBytes: 1 });
  app.patch(
    "/",
    { schema: { body: Order }, config: { wireshape: { current: (request) => request.id } } },
    (request) => {
      expectTypeOf(request.body).toEqualTypeOf<Order>();
    },
  );
});
