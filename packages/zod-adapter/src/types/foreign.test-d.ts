// Schemas that their user doesn't own: generated ones, and those of an ORM or an SDK.
import { expectTypeOf, test } from "vitest";
import { type AnyWire, type Patch, type Reply, recase, tagged, type Wire, wire } from "wireshape";
import * as small from "wireshape/mini";
import * as z from "zod";

const snake = { casing: "snake_case" } as const;

test('under transforms: "transparent" the wire forms reach through z.preprocess and pipes without structure', () => {
  const page = z.object({ pageSize: z.int().default(9) });
  const query = z.object({
    pre: z.preprocess((value) => value ?? {}, page),
    piped: z.unknown().pipe(page),
    made: z
      .any()
      .transform((value) => value)
      .pipe(page),
    text: z.string().transform((text) => text.split(",")),
    opaque: z.unknown().transform(String),
  });
  type Query = Wire<typeof query, { casing: "snake_case"; transforms: "transparent" }>;
  type Each<Page> = { pre: Page; piped: Page; made: Page; text: string; opaque: unknown };
  expectTypeOf<Required<z.input<Query>>>().toEqualTypeOf<Each<{ page_size?: number | undefined }>>();
  expectTypeOf<Reply<Query>>().toEqualTypeOf<Each<{ page_size: number }>>();
  expectTypeOf<Patch<Query>["pre"]>().toEqualTypeOf<{ page_size?: number | null | undefined } | undefined>();
  expectTypeOf<z.output<Query>>().toEqualTypeOf<z.output<typeof query>>();
  expectTypeOf<z.input<Wire<typeof query, typeof snake>>["pre"]>().toBeUnknown();
  const Query = {} as Query;
  // @ts-expect-error a decoded name
  Query.merge(Query.parse(0), { piped: { pageSize: 1 } });
});

test("a custom schema keeps its type under a casing", () => {
  type Look = { fontSize: number; theme: "dark" | "light" };
  const Custom = wire(z.object({ theLook: z.custom<Look>() })).policy(snake);
  expectTypeOf<z.input<typeof Custom>>().toEqualTypeOf<{ the_look: Look }>();
  expectTypeOf<Reply<typeof Custom>>().toEqualTypeOf<{ the_look: Look }>();
});

test("a JSON column keeps its members, and one that a casing would respell has both names", () => {
  type Plain = { theme: "dark" | "light"; tags: string[]; sizes?: Record<string, { px: number }> };
  const column = <Data>() => z.any() as z.ZodType<Data, Data>;
  const Row = wire(
    z.object({ plain: column<Plain>(), cased: column<{ fontSize: number; on: boolean }>() }),
  ).policy(snake);
  expectTypeOf<z.input<typeof Row>["plain"]>().toEqualTypeOf<Plain>();
  expectTypeOf<Reply<typeof Row>["plain"]>().toEqualTypeOf<Plain>();
  expectTypeOf<z.input<typeof Row>["cased"]>().toEqualTypeOf<{
    on: boolean;
    fontSize?: number;
    font_size?: number;
  }>();
  const Exact = wire(
    z.object({ cased: wire(column<{ fontSize: number }>()).policy({ casing: "declared" }) }),
  ).policy(snake);
  expectTypeOf<z.input<typeof Exact>>().toEqualTypeOf<{ cased: { fontSize: number } }>();
  const patch: Patch<typeof Row> = { plain: { theme: "dark", sizes: { a: null } } };
  Row.merge(Row.parse(0), patch);
});

test("a column's readonly lists stay so, and so does a member that has the other name already", () => {
  type Look = { tags: readonly string[]; pair: readonly [1, 2]; sizes: { px: number }[] };
  expectTypeOf<z.input<Wire<z.ZodType<Look, Look>, typeof snake>>>().toEqualTypeOf<Look>();
  type Both = { fontSize: number; font_size: string };
  expectTypeOf<z.input<Wire<z.ZodType<Both, Both>, typeof snake>>>().toEqualTypeOf<{
    fontSize?: number;
    font_size: string;
  }>();
});

test("a policy for nulls loosens only the members of a column that it could reach", () => {
  type Look = { theme: string; font: string | null; size?: number };
  const column = wire(z.any() as z.ZodType<Look, Look>);
  const [Omitted, Absent] = [column.policy({ nulls: "omit" }), column.policy({ nulls: "absent" })];
  expectTypeOf<Reply<typeof Omitted>>().toEqualTypeOf<{
    theme: string;
    font?: string | null;
    size?: number;
  }>();
  expectTypeOf<z.input<typeof Absent>>().toEqualTypeOf<{
    theme: string;
    font: string | null;
    size?: number | null;
  }>();
});

test("an annotated recursive schema", () => {
  type Node = { name: string; subNodes: Node[]; next?: Node };
  const node = z.any() as z.ZodType<Node, Node>;
  const Sent = wire(node).policy(snake);
  expectTypeOf(Sent.encode(Sent.parse(0)).sub_nodes?.[0]?.next?.name).toEqualTypeOf<string | undefined>();
});

const named = z.object({ userId: z.int(), nick: z.string().optional() });
const timed = z.object({ createdAt: z.string(), nick: z.string().min(1).optional() });

test("an intersection of objects takes an object's combinators", () => {
  const Both = wire(named.and(timed));
  const Renamed = Both.rename({ userId: "id", createdAt: "at" });
  expectTypeOf<z.input<typeof Renamed>>().toEqualTypeOf<{
    id: number;
    at: string;
    nick?: string | undefined;
  }>();
  expectTypeOf(Renamed.parse(0).userId).toBeNumber();
  expectTypeOf(Both.passthroughInto("extra").parse(0)).toEqualTypeOf<{
    userId: number;
    createdAt: string;
    nick?: string | undefined;
    extra: Record<string, unknown>;
  }>();
  expectTypeOf(Both.pick({ createdAt: true }).parse(0)).toEqualTypeOf<{ createdAt: string }>();
  expectTypeOf(
    Both.omit({ nick: true, userId: true }).extend({ n: z.int() }).partial().parse(0),
  ).toEqualTypeOf<{
    createdAt?: string | undefined;
    n?: number | undefined;
  }>();
  expectTypeOf(Both.tuple(["userId", "createdAt", "nick"]).encode).returns.toEqualTypeOf<
    [number, string, (string | undefined)?]
  >();
  expectTypeOf(Both.tagged("kind", { a: z.object({}) }).parse(0).createdAt).toBeString();
  const Flat = wire(
    z
      .object({ named })
      .and(timed.pick({ createdAt: true }))
      .and(z.object({ n: z.int() })),
  ).flatten("named");
  expectTypeOf(Flat.encode).returns.toEqualTypeOf<{
    userId: number;
    nick?: string | undefined;
    createdAt: string;
    n: number;
  }>();
  // @ts-expect-error no such field
  Both.rename({ id: "x" });
  // @ts-expect-error one side is no object
  wire(named.and(z.string())).rename({});
  // @ts-expect-error a wire would lose what it states
  wire(named.and(wire(timed))).rename({});
});

test("an untyped side counts as a loose object, and a lazy one as the schema inside", () => {
  const Open = wire(z.unknown().and(named)).rename({ userId: "id" });
  expectTypeOf<z.input<typeof Open>["id"]>().toBeNumber();
  expectTypeOf(Open.parse(0).userId).toBeNumber();
  expectTypeOf(recase(named.and(z.unknown()), "snake_case").parse(0).user_id).toBeNumber();
  const Lazy = wire(z.lazy(() => named).and(z.lazy(() => timed)));
  expectTypeOf(Lazy.pick({ createdAt: true }).parse(0)).toEqualTypeOf<{ createdAt: string }>();
  const Renamed = Lazy.rename({ userId: "id" });
  expectTypeOf<z.input<typeof Renamed>["id"]>().toBeNumber();
});

test("a union nested in a plain one is tagged with it", () => {
  const pet = <Tag extends string>(kind: Tag) => z.object({ kind: z.literal(kind), name: z.string() });
  const pets = z.union([z.lazy(() => z.union([pet("cat"), pet("dog")])), pet("eel")]);
  const Pet = wire(pets).tagged({ fallback: "other", default: "dog" });
  expectTypeOf(Pet.parse(0).kind).toEqualTypeOf<"cat" | "dog" | "eel" | "other">();
  const patch: Patch<typeof Pet> = { kind: "cat" };
  Pet.merge(Pet.decode({ name: "Rex" }), patch);
  // @ts-expect-error not a tag
  wire(pets).tagged({ default: "cow" });
});

test("a plain union that one field tells apart takes a fallback", () => {
  const cat = z.object({ petType: z.literal("cat"), size: z.enum(["s", "l"]), lives: z.int() });
  const dog = z
    .object({ petType: z.enum(["dog", "wolf"]), size: z.enum(["s"]) })
    .and(z.object({ barks: z.boolean() }));
  const Pet = wire(z.union([cat, dog]))
    .tagged({ fallback: "other" })
    .policy(snake);
  const pet = Pet.parse(0);
  expectTypeOf(pet.petType).toEqualTypeOf<"cat" | "dog" | "wolf" | "other">();
  if (pet.petType === "other") expectTypeOf(pet.raw).toEqualTypeOf<Record<string, unknown>>();
  const Closed = wire(z.union([cat, dog])).tagged({ default: "cat" });
  const patches: Patch<typeof Closed>[] = [{ lives: 1 }, { barks: true }];
  Closed.merge(Closed.decode({ size: "s", lives: 1 }), patches);
  // @ts-expect-error not a tag
  wire(z.union([cat, dog])).tagged({ default: "s" });
  // @ts-expect-error nothing tells them apart
  wire(z.union([named, timed])).tagged({ fallback: "other" });
  // @ts-expect-error no objects
  wire(z.union([z.string(), z.int()])).tagged({ fallback: "other" });
});

const address = z.object({ zip_code: z.string(), is_home: z.boolean().default(true) });
type Address = { zipCode: string; isHome: boolean };

test("recase respells the decoded fields at every depth, and leaves the wire form", () => {
  const source = z.object({
    home_address: address.nullable(),
    past_addresses: z.array(address).optional(),
    by_kind: z.record(z.enum(["day_time"]), address),
    the_pair: z.tuple([address, z.int()]),
    the_pet: z.discriminatedUnion("pet_type", [z.object({ pet_type: z.literal("wild_cat") })]),
    all_of: address.and(z.object({ door_code: z.int() })),
    made_up: z.string().transform((text) => ({ as_text: text })),
    pre_made: z.preprocess((value) => value, address),
    opaque_data: z.custom<{ a_b: 1 }>(),
    seen_at: z.date(),
  });
  const User = recase(source, "camelCase");
  expectTypeOf<z.input<typeof User>>().toEqualTypeOf<z.input<typeof source>>();
  expectTypeOf<Patch<typeof User>>().toEqualTypeOf<Patch<typeof source>>();
  expectTypeOf<Reply<typeof User>>().toEqualTypeOf<Reply<typeof source>>();
  expectTypeOf(User.parseJson("")).toEqualTypeOf<{
    homeAddress: Address | null;
    pastAddresses?: Address[] | undefined;
    byKind: { day_time: Address };
    thePair: [Address, number];
    thePet: { petType: "wild_cat" };
    allOf: Address & { doorCode: number };
    madeUp: { as_text: string };
    preMade: Address;
    opaqueData: { a_b: 1 };
    seenAt: Date;
  }>();
  expectTypeOf(small.parseJson(small.recase(address, "camelCase"), "")).toEqualTypeOf<Address>();
  expectTypeOf(recase(address, "camelCase").strict().parse(0)).toEqualTypeOf<Address>();
  const Kept = wire(z.array(recase(address, "camelCase"))).policy({ unknownKeys: "keep" });
  expectTypeOf(Kept.parse(0)[0]?.zipCode).toEqualTypeOf<string | undefined>();
});

test("recase of wires, and of recursive schemas", () => {
  const Pet = recase(
    tagged("pet_type", { wild_cat: address }, { fallback: "not_known" }).passthroughInto("the_rest"),
    "camelCase",
  );
  expectTypeOf(Pet.parse(0).petType).toEqualTypeOf<"wild_cat" | "not_known">();
  expectTypeOf(Pet.parse(0).theRest).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(recase(recase(address, "PascalCase"), "camelCase").parse(0)).toEqualTypeOf<Address>();
  const tree = z.object({
    node_name: z.string(),
    get sub_trees() {
      return z.array(tree);
    },
    get next_tree() {
      return tree.optional();
    },
  });
  expectTypeOf(recase(tree, "camelCase").parse(0).subTrees[0]?.nextTree?.nodeName).toEqualTypeOf<
    string | undefined
  >();
  type Node = { node_name: string; sub_nodes?: Node[] | undefined };
  const node: z.ZodType<Node> = z.lazy(() =>
    z.object({ node_name: z.string(), sub_nodes: z.array(node).optional() }),
  );
  expectTypeOf(recase(node, "camelCase").parse(0).subNodes?.[0]?.nodeName).toEqualTypeOf<
    string | undefined
  >();
});

test("recase: under an annotation, a name that may stay is optional in both spellings", () => {
  type Split = { as_text: string; size: number };
  const made: z.ZodType<Split, string> = z.string().transform((text) => ({ as_text: text, size: 1 }));
  expectTypeOf(recase(made, "camelCase").parse("")).toEqualTypeOf<{
    as_text?: string;
    asText?: string;
    size: number;
  }>();
  const listed: z.ZodType<Record<"day_time", Date>> = z.record(z.enum(["day_time"]), z.date());
  expectTypeOf(recase(listed, "camelCase").policy({ dates: "iso", nulls: "absent" }).parse(0)).toEqualTypeOf<{
    day_time?: Date;
    dayTime?: Date;
  }>();
  const Stated = recase(listed, "camelCase") as AnyWire<{ day_time: Date }>;
  expectTypeOf(Stated.parseJson("").day_time).toEqualTypeOf<Date>();
  type Settled = { id: number; tags: Record<string, string[]>; zipCode?: string };
  expectTypeOf(recase({} as z.ZodType<Settled>, "camelCase").parse(0)).toEqualTypeOf<Settled>();
});

test("recase: without one, records with listed keys, transforms and catchalls are exact", () => {
  const source = z.object({
    some_days: z.partialRecord(z.enum(["day_time"]), address),
    made_up: z.string().transform((text): { as_text: string } => ({ as_text: text })),
    the_rest: z.object({}).catchall(address),
    rest_data: z.object({}).catchall(z.record(z.literal("a_b"), z.int())),
  });
  expectTypeOf(recase(source, "camelCase").parse(0)).toEqualTypeOf<{
    someDays: { day_time?: Address };
    madeUp: { as_text: string };
    theRest: { [name: string]: Address };
    restData: { [name: string]: { a_b: number } };
  }>();
  const Captured = recase(wire(source.shape.the_rest).passthroughInto("rest"), "camelCase");
  expectTypeOf(Captured.parse(0).rest).toEqualTypeOf<Record<string, Address>>();
  expectTypeOf<Reply<Wire<typeof source.shape.the_rest, { casing: "kebab-case" }>>>().toEqualTypeOf<{
    [name: string]: { "zip-code": string; "is-home": boolean };
  }>();
});

test("recase: patches and errors have the schema's own names, and two fields can't get one name", () => {
  const Address = recase(address, "camelCase");
  const stored = { zipCode: "", isHome: true, id: 1 };
  expectTypeOf(Address.merge(stored, { zip_code: "" })).toEqualTypeOf<typeof stored>();
  // @ts-expect-error a decoded name
  Address.merge(stored, { zipCode: "" });
  const { error } = Address.safeParse(0);
  if (error) expectTypeOf(z.flattenError(error).fieldErrors.zip_code).toEqualTypeOf<string[] | undefined>();
  recase(z.array(address), "camelCase").reuseOnMerge({ by: "zipCode" });
  const twins = z.object({ zip_code: z.string(), zipCode: z.string() });
  // @ts-expect-error
  recase(twins, "camelCase");
  // @ts-expect-error
  recase(z.object({ list: z.array(twins).optional() }), "camelCase");
});
