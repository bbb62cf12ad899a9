import { expect, test } from "vitest";
import { wire } from "wireshape";
import * as z from "zod";

test("the import adds the methods, also to schemas made before it, and replaces nothing", async () => {
  const before = {
    text: z.string(),
    date: z.iso.date(),
    object: z.object({ a: z.number() }),
    wired: wire(z.null()),
  };
  const union = z.discriminatedUnion("t", [z.object({ t: z.literal("a") })]);
  expect("wire" in before.text).toBe(false);
  await import("wireshape/extend");

  expect(before.text.wire().parseJson('"a"')).toBe("a");
  expect(before.date.wire().unwrap()).toBe(before.date);
  expect(before.wired.wire()).toBe(before.wired);
  expect(z.array(z.number()).wire().parseJson("[1]")).toEqual([1]);
  for (const object of [before.object, z.object({ a: z.number() })]) {
    expect(object.passthroughInto("x").parse({ a: 1, b: 2 })).toEqual({ a: 1, x: { b: 2 } });
    expect(object.tuple().parse([1])).toEqual({ a: 1 });
    expect(object.tagged("t", { v: z.object({}) }).parse({ t: "v", a: 1 })).toEqual({ t: "v", a: 1 });
    expect(object.strict()).toBeInstanceOf(z.ZodObject);
  }
  expect(union.tagged({ fallback: "other" }).parse({ t: "b" })).toEqual({ t: "other", raw: { t: "b" } });
  expect("tuple" in before.text).toBe(false);
});
