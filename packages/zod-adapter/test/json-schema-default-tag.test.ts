import { describe, expect, test } from "vitest";
import { tagged, wire, wireForm } from "wireshape";
import * as z from "zod";
import { validator } from "./support/form-cases.js";
import { zodHas } from "./support/issues.js";

const option = (tag, more = {}) => z.object({ t: z.literal(tag), [tag]: z.string(), ...more });
const kinds = [option("a", { k: z.literal("x") }), option("a", { k: z.literal("y") })];
const base = z.object({ t: z.enum(["a", "b"]), k: z.string() });

describe.each([
  ["an intersection", base.and(option("a"))],
  ["an intersection with a record", option("a").and(z.record(z.string(), z.string()))],
  ["a pipe", option("a").transform((value) => value)],
  ["a union by another tag", z.discriminatedUnion("k", kinds)],
  ["a union by the same tag", z.discriminatedUnion("t", [option("a"), option("c")])],
  ["a tagged wire", wire(option("a")).tagged("k", { x: z.object({}) })],
  [
    "a union with a tagged wire",
    z.discriminatedUnion("t", [tagged("t", { a: z.object({ a: z.string() }) })]),
  ],
])("the default option is %s", (_, first) => {
  test("only its tag may be left out", () => {
    const Wire = wire(z.discriminatedUnion("t", [first, option("b")])).tagged({ default: "a" });
    const data = [
      { a: "", k: "x" },
      { t: "a", a: "", k: "x" },
      { t: "b", b: "" },
      { b: "" },
      { c: "" },
      { t: "d", a: "" },
    ];
    for (const schema of [Wire, wireForm(Wire)])
      for (const accepts of [validator(schema, "input"), (each) => schema.safeParse(each).success])
        expect(data.map((each) => accepts(each))).toEqual([true, true, true, false, false, false]);
  });
});

test.runIf(zodHas(2))("a default option that is an intersection keeps its id", () => {
  const options = ["a", "b"].map((tag) => base.and(option(tag)).meta({ id: `Joined_${tag}` }));
  const { oneOf } = z.toJSONSchema(wire(z.union(options)).tagged({ default: "a" }), { io: "input" });
  expect(oneOf).toEqual([{ $ref: "#/$defs/Joined_a" }, { $ref: "#/$defs/Joined_b" }]);
});
