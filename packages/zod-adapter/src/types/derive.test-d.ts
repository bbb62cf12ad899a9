import { expectTypeOf, test } from "vitest";
import { tagged, wire } from "wireshape";
import * as z from "zod";

const User = wire(z.object({ userId: z.int(), fullName: z.string(), nick: z.string().optional() }))
  .policy({ casing: "snake_case" })
  .rename({ userId: "_id" });

test("each keeps the policy and the renames", () => {
  const Admin = User.extend({ accessLevel: z.int(), userId: z.string() });
  expectTypeOf<z.input<typeof Admin>>().toEqualTypeOf<{
    _id: string;
    full_name: string;
    nick?: string | undefined;
    access_level: number;
  }>();
  expectTypeOf(User.pick({ userId: true }).encode).returns.toEqualTypeOf<{ _id: number }>();
  expectTypeOf(User.omit({ userId: true, nick: true }).encode).returns.toEqualTypeOf<{ full_name: string }>();
  expectTypeOf(User.partial().encode).returns.toEqualTypeOf<{
    _id?: number | undefined;
    full_name?: string | undefined;
    nick?: string | undefined;
  }>();
  expectTypeOf(User.partial({ fullName: true }).required({ nick: true }).parse({})).toEqualTypeOf<{
    userId: number;
    fullName?: string | undefined;
    nick: string;
  }>();
  expectTypeOf(User.required().parse({}).nick).toBeString();
});

test("the source is the one that Zod derives", () => {
  const loose = z.looseObject({ a: z.string(), b: z.number() });
  expectTypeOf(wire(loose).omit({ b: true }).partial().unwrap()).toEqualTypeOf<
    z.ZodObject<{ a: z.ZodOptional<z.ZodString> }, z.core.$loose>
  >();
  expectTypeOf(User.shape.fullName).toEqualTypeOf<z.ZodString>();
  expectTypeOf(wire(z.string()).shape).toBeUndefined();
});

test("what was said of a field goes with it", () => {
  const Again = User.pick({ fullName: true }).extend({ userId: z.int() });
  expectTypeOf(Again.encode).returns.toEqualTypeOf<{ full_name: string; user_id: number }>();
  const Row = User.required().tuple(["nick", "userId", "fullName"]).omit({ fullName: true });
  expectTypeOf(Row.encode).returns.toEqualTypeOf<[string, number]>();
  const Query = wire(z.object({ n: z.int(), page: z.object({ limit: z.int() }) })).flatten("page");
  expectTypeOf(Query.omit({ page: true }).encode).returns.toEqualTypeOf<{ n: number }>();
});

test("capture and tags stay", () => {
  const Pet = tagged("type", { cat: z.object({ lives: z.int() }) })
    .rename({ type: "@type" })
    .passthroughInto("extra")
    .extend({ name: z.string(), age: z.int() })
    .pick({ name: true });
  expectTypeOf(Pet.parse({})).toEqualTypeOf<{
    type: "cat";
    name: string;
    extra: Record<string, unknown>;
    lives: number;
  }>();
  expectTypeOf(Pet.encode(Pet.parse({}))["@type"]).toEqualTypeOf<"cat">();
  // @ts-expect-error the tag has that key
  Pet.extend({ type: z.string() });
});

test("a field that is added may be recursive", () => {
  const Boss = User.extend({
    get directReports() {
      return z.array(Boss);
    },
  });
  expectTypeOf(Boss.encode(Boss.parse({})).direct_reports[0]?.direct_reports[0]?._id).toEqualTypeOf<
    number | undefined
  >();
});

test("misuse doesn't compile", () => {
  // @ts-expect-error no such field
  User.pick({ user_id: true });
  // @ts-expect-error no such field
  User.partial({ nick: true, age: true });
  // @ts-expect-error not an object
  wire(z.string()).required();
});
