// The limits on work and on errors must leave honest input alone.
import { expect, test } from "vitest";
import { embeddedJson, preprocess, wire } from "wireshape";
import * as z from "zod";
import { expectTravels } from "./support/issues.js";

const many = (length, make) => Array.from({ length }, (_, i) => make(i));

test("a large tree, where each of many recursive options is tried on each node", () => {
  const options = many(200, (i) =>
    z.lazy(() => z.object({ kids: z.array(z.lazy(() => node)), type: z.literal(i) })),
  );
  const node = z.union(options);
  const tree = {
    kids: many(100, () => ({ kids: many(3, () => ({ kids: [], type: 199 })), type: 198 })),
    type: 1,
  };
  expect(wire(node).parseJson(JSON.stringify(tree))).toEqual(tree);
});

test("more objects than the least budget, which a callback copies or parses from strings", () => {
  const copied = (schema) =>
    preprocess(
      (value) => ({ ...value }),
      z.lazy(() => schema),
    );
  const kids = z.array(z.lazy(() => node));
  const node = z.union([
    copied(z.object({ kids, name: z.string() })),
    copied(z.object({ kids, body: embeddedJson(z.array(z.int())) })),
  ]);
  const make = (body) => ({ kids: many(6000, () => ({ kids: [], body })), body });
  expect(wire(node).parseJson(JSON.stringify(make("[1,2]")))).toEqual(make([1, 2]));
});

test("a deep document of a factory whose options don't both descend", () => {
  const make = () =>
    z.union([z.object({ not: z.lazy(make) }), z.object({ all: z.array(z.lazy(make)) }), z.boolean()]);
  const value = many(200, () => 0).reduce((not, _, i) => (i % 2 ? { not } : { all: [not, true] }), false);
  expectTravels(wire(make()), JSON.stringify(value), value);
});

test("a long list of refused unions of unions has all of Zod's errors", () => {
  const list = z.array(z.union([z.object({ a: z.union([z.int(), z.null()]) }), z.string()]));
  const input = many(2000, () => ({ a: "x" }));
  expect(wire(list).safeParse(input).error.issues).toEqual(list.safeParse(input).error.issues);
});
