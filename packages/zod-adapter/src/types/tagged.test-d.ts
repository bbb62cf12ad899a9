import { expectTypeOf, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";

const variants = {
  cat: z.object({ isAngry: z.boolean() }),
  fish: z.object({}),
  dog: z.object({ petType: z.literal("dog") }),
};
const Named = wire(z.object({ name: z.string() }));

test("inline variants narrow on the tag", () => {
  const Pet = Named.tagged("petType", variants, { default: "cat" }).policy({ casing: "snake_case" });
  expectTypeOf<z.output<typeof Pet>>().toEqualTypeOf<
    | { petType: "cat"; name: string; isAngry: boolean }
    | { petType: "fish"; name: string }
    | { petType: "dog"; name: string }
  >();
  expectTypeOf<z.input<typeof Pet>>().toEqualTypeOf<
    | { pet_type?: "cat"; name: string; is_angry: boolean }
    | { pet_type: "fish"; name: string }
    | { pet_type: "dog"; name: string }
  >();
  const pet = Pet.parse({});
  if (pet.petType === "cat") expectTypeOf(pet.isAngry).toBeBoolean();
  else expectTypeOf(pet).not.toHaveProperty("isAngry");
});

test("content", () => {
  const Adjacent = tagged(
    "t",
    [
      [1, z.string()],
      [true, z.undefined()],
    ],
    { content: "msg" },
  );
  expectTypeOf<z.output<typeof Adjacent>>().toEqualTypeOf<
    { t: 1; msg: string } | { t: true; msg?: undefined }
  >();
  const External = tagged(
    "op",
    { add: z.array(z.number()), stop: z.undefined() },
    { content: "args", external: true },
  );
  expectTypeOf<z.input<typeof External>>().toEqualTypeOf<{ add: number[] } | "stop">();
  expectTypeOf<z.output<typeof External>>().toEqualTypeOf<
    { op: "add"; args: number[] } | { op: "stop"; args?: undefined }
  >();
});

test("fallback, capture and nesting", () => {
  const Pet = Named.passthroughInto("extra").tagged("t", { fish: variants.fish }, { fallback: "other" });
  type Bag = Record<string, unknown>;
  expectTypeOf<z.output<typeof Pet>>().toEqualTypeOf<
    { t: "fish"; name: string; extra: Bag } | { t: "other"; name: string; extra: Bag; raw: Bag }
  >();
  const Nested = tagged("kind", {
    pet: tagged("t", { fish: variants.fish, cat: variants.cat }),
    toy: Named.passthroughInto("x"),
  });
  expectTypeOf<z.output<typeof Nested>>().toEqualTypeOf<
    | { kind: "pet"; t: "fish" }
    | { kind: "pet"; t: "cat"; isAngry: boolean }
    | { kind: "toy"; name: string; x: Bag }
  >();
});

test("a discriminated union", () => {
  const union = z.discriminatedUnion("t", [
    z.object({ t: z.literal("a"), n: z.number() }),
    z.object({ t: z.literal("b") }),
  ]);
  const Open = wire(union).tagged({ fallback: "other", default: "a" });
  expectTypeOf<z.output<typeof Open>>().toEqualTypeOf<
    { t: "a"; n: number } | { t: "b" } | { t: "other"; raw: Record<string, unknown> }
  >();
  Open.decode({ n: 1 });
  // @ts-expect-error not a listed tag
  wire(union).tagged({ default: "c" });
});

test("recursion", () => {
  const Expr = tagged("op", {
    num: z.object({ value: z.number() }),
    neg: z.object({
      get of() {
        return Expr;
      },
    }),
  });
  const expr = Expr.parse({});
  if (expr.op === "neg" && expr.of.op === "neg" && expr.of.of.op === "num")
    expectTypeOf(expr.of.of.value).toBeNumber();
});

test("recursion in the content layout", () => {
  const Expr = tagged(
    "op",
    {
      num: z.number(),
      get neg() {
        return Expr;
      },
      get sum() {
        return z.array(Expr);
      },
      pow: z.object({
        get base() {
          return Expr;
        },
      }),
    },
    { content: "of" },
  );
  const expr = Expr.parse({});
  if (expr.op === "neg" && expr.of.op === "sum" && expr.of.of[0]?.op === "pow")
    expectTypeOf(expr.of.of[0].of.base.op).toEqualTypeOf<"num" | "neg" | "sum" | "pow">();
  const Filter = tagged(
    "op",
    {
      is: z.object({ fieldName: z.string() }),
      get not() {
        return Filter;
      },
      get all() {
        return z.array(Filter);
      },
    },
    { content: "of", external: true },
  ).policy({ casing: "snake_case" });
  Filter.decode({ not: { all: [{ is: { field_name: "a" } }] } });
  // @ts-expect-error the policy reaches every depth
  Filter.decode({ not: { all: [{ is: { fieldName: "a" } }] } });
});

test("an external tag beside members that are captured", () => {
  const Response = wire(z.object({ id: z.int() }))
    .tagged("kind", { result: z.string(), error: z.int() }, { content: "value", external: true })
    .passthroughInto("extra");
  type Common = { id: number; extra: Record<string, unknown> };
  expectTypeOf(Response.decode({ id: 1, result: "", trace: true })).branded.toEqualTypeOf<
    (Common & { kind: "result"; value: string }) | (Common & { kind: "error"; value: number })
  >();
});

test("misuse doesn't compile", () => {
  // @ts-expect-error an inline variant must be an object
  tagged("t", { a: z.string() });
  // @ts-expect-error external needs content
  tagged("t", variants, { external: true });
  // @ts-expect-error the fallback is a listed tag
  tagged("t", variants, { fallback: "cat" });
  // @ts-expect-error the default is not a listed tag
  tagged("t", variants, { default: "eel" });
  // @ts-expect-error the tag is a common field
  Named.tagged("name", variants);
  // @ts-expect-error not an object
  wire(z.number()).tagged("t", variants);
  // @ts-expect-error not a discriminated union
  Named.tagged({ fallback: "other" });
});

test("an option that may be either gives both", () => {
  const Either = tagged(
    "t",
    { a: z.number() },
    { content: "c", external: true as boolean, fallback: "x" as "x" | undefined },
  );
  Either.decode({ a: 1 });
  Either.decode({ t: "a", c: 1 });
  expectTypeOf(Either.parse({}).t).toEqualTypeOf<"a" | "x">();
});
