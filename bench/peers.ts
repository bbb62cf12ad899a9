// The order in each other library, with the same checks where it has them.
import Ajv from "ajv/dist/jtd.js";
import { type } from "arktype";
import * as S from "sury";
import * as v from "valibot";
import { STATUSES } from "./inputs.js";
import type { Contender } from "./measure.js";

const sury = S.schema({
  id: S.int32.with(S.gte, 1),
  status: S.union([...STATUSES]),
  customer: { name: S.string.with(S.minLength, 1), city: S.string, vip: S.boolean },
  items: S.array(
    S.schema({
      sku: S.string.with(S.maxLength, 20),
      qty: S.int32.with(S.gte, 1),
      price: S.number.with(S.gte, 0),
    }),
  ).with(S.minLength, 1),
  note: S.optional(S.string),
});

// ArkType returns its input, unknown members and all, where the others build a copy without them.
const arktype = type({
  id: "number.integer > 0",
  status: "'pending' | 'paid' | 'shipped'",
  customer: { name: "string >= 1", city: "string", vip: "boolean" },
  items: type({ sku: "string <= 20", qty: "number.integer >= 1", price: "number >= 0" })
    .array()
    .atLeastLength(1),
  "note?": "string",
});

const valibot = v.object({
  id: v.pipe(v.number(), v.integer(), v.minValue(1)),
  status: v.picklist(STATUSES),
  customer: v.object({ name: v.pipe(v.string(), v.minLength(1)), city: v.string(), vip: v.boolean() }),
  items: v.pipe(
    v.array(
      v.object({
        sku: v.pipe(v.string(), v.maxLength(20)),
        qty: v.pipe(v.number(), v.integer(), v.minValue(1)),
        price: v.pipe(v.number(), v.minValue(0)),
      }),
    ),
    v.minLength(1),
  ),
  note: v.optional(v.string()),
});

// JSON Type Definition has no bounds.
const jtd = {
  properties: {
    id: { type: "uint32" },
    status: { enum: STATUSES },
    customer: {
      properties: { name: { type: "string" }, city: { type: "string" }, vip: { type: "boolean" } },
    },
    items: {
      elements: {
        properties: { sku: { type: "string" }, qty: { type: "uint32" }, price: { type: "float64" } },
      },
    },
  },
  optionalProperties: { note: { type: "string" } },
};
const ajv = new Ajv.default();

export const valuePeers: Record<string, Contender> = {
  Sury: S.parseOrThrow(sury),
  ArkType: (value: unknown) => arktype.assert(value),
  Valibot: (value: unknown) => v.parse(valibot, value),
};

export const textPeers: Record<string, Contender> = {
  Sury: S.decodeOrThrow(S.jsonString, sury),
  "`JSON.parse` + ArkType": (text: string) => arktype.assert(JSON.parse(text)),
  "`JSON.parse` + Valibot": (text: string) => v.parse(valibot, JSON.parse(text)),
  "Ajv's JTD parser": ajv.compileParser(jtd),
};

export const writerPeers: Record<string, Contender> = {
  Sury: S.encodeOrThrow(sury, S.jsonString),
  "Ajv's JTD serializer, unchecked": ajv.compileSerializer(jtd),
};
