import { expectTypeOf, test } from "vitest";
import { type AnyWire, type Patch, preprocess, tagged, wire } from "wireshape";
import * as small from "wireshape/mini";
import * as z from "zod";

const snake = { casing: "snake_case" } as const;
const address = z.object({ zipCode: z.string() });
const fields = z.object({
  displayName: z.string(),
  homeAddress: address.optional(),
  past: z.array(address),
  byName: z.record(z.string(), address),
  settings: z.unknown(),
});
const User = wire(fields).policy(snake);
declare const user: z.output<typeof User>;

test("a decoded name that would be ignored doesn't compile", () => {
  // @ts-expect-error
  User.merge(user, { displayName: "Bob" });
  // @ts-expect-error
  User.safeMergeAsync(user, { display_name: "Bob", homeAddress: null });
  // @ts-expect-error
  User.merge(user, { home_address: { zipCode: "1" } });
  // @ts-expect-error
  User.merge(user, { past: [{ zipCode: "1" }] });
  // @ts-expect-error
  User.merge(user, { by_name: { a: { zipCode: "1" } } });
  // @ts-expect-error
  User.merge(user, { displayName: JSON.parse("") });
  // @ts-expect-error
  User.merge(user, { home_address: { zipCode: JSON.parse("") } });
  // @ts-expect-error
  User.merge(user, {} as Partial<typeof user>);
  // @ts-expect-error
  small.merge(User, user, { displayName: "Bob" });
  const Renamed = wire(fields).rename({ past: "old" });
  // @ts-expect-error
  Renamed.merge(user, { past: [] });
  const Flat = wire(z.object({ address })).flatten("address");
  // @ts-expect-error
  Flat.merge(Flat.parse(0), { address: {} });
  const Pet = tagged("petKind", { cat: z.object({ livesLeft: z.int() }) }).policy(snake);
  // @ts-expect-error
  Pet.merge(Pet.parse(0), { petKind: "cat" });
  // @ts-expect-error
  Pet.merge(Pet.parse(0), { livesLeft: 1 });
});

test("every other patch compiles", () => {
  User.merge(user, 0 as unknown);
  User.merge(user, JSON.parse(""));
  User.merge(user, {} as Record<string, unknown>);
  User.merge(user, {} as Patch<typeof User>);
  User.merge(user, {} as z.input<typeof User>);
  User.merge(user, {} as z.output<z.ZodJSONSchema>);
  User.merge(user, { display_name: 5, typo: 1, past: "none" });
  User.merge(user, { displayName: undefined });
  User.merge(user, { display_name: JSON.parse(""), home_address: JSON.parse("") });
  User.merge(user, { settings: { displayName: "" }, by_name: { zipCode: null } });
  for (const patch of [null, undefined, 1, "a", [1], new Date()]) User.merge(user, patch);
  small.merge(User, user, 0 as unknown);
  small.merge<typeof User>(User, user, { display_name: "Bob" });
  const apply = <Given>(patch: Given) => User.merge(user, patch);
  const bounded = <Given extends object>(patch: Given) => small.merge(User, user, patch);
  const any = <Value>(schema: AnyWire<Value>, value: Value): Value => schema.merge(value, { a: 1 });
  const generic = <T extends z.ZodType>(schema: T, value: z.output<T>, patch: Patch<T>): z.output<T> =>
    small.merge(schema, wire(schema).policy(snake).merge(value, { a: 1 }), patch);
  expectTypeOf([apply(0), bounded({}), any(User, user), generic(User, user, {})]).toEqualTypeOf<
    (typeof user)[]
  >();
  const merge: (current: typeof user, patch: unknown) => typeof user = User.merge;
  merge(user, 0);
});

test("a decoded name compiles where it is read, kept or refused", () => {
  const patch = { displayName: "Bob" };
  User.rename({ displayName: ["name", "displayName"] }).merge(user, patch);
  User.policy({ names: "ignoreCaseAndSeparators" }).merge(user, patch);
  User.policy({ casing: "PascalCase", names: "ignoreCase" }).merge(user, patch);
  User.passthroughInto("extra").merge({ ...user, extra: {} }, patch);
  User.strict().safeMerge(user, patch);
  wire(fields).rename({ displayName: "past", past: "displayName" }).merge(user, patch);
  preprocess((value) => value, User).merge(user, patch);
  wire(z.union([User, fields])).merge(user, patch);
  // @ts-expect-error case alone doesn't make it `display_name`
  User.policy({ names: "ignoreCase" }).merge(user, patch);
});

test("a recursive patch", () => {
  const Tree = wire(
    z.object({
      nodeName: z.string(),
      get subTree() {
        return Tree.optional();
      },
    }),
  ).policy(snake);
  const tree = Tree.merge(Tree.parse(0), {} as Patch<typeof Tree>);
  // @ts-expect-error
  Tree.merge(tree, { sub_tree: { sub_tree: { nodeName: "" } } });
});

interface Row {
  id: number;
  role: "admin" | "member";
  nick?: string | undefined;
  home: { city: string; doorCode: string };
}
declare const row: Row;
const Narrow = wire(z.object({ nick: z.string().optional() }));

test("the result keeps the other members of the stored value", async () => {
  expectTypeOf(Narrow.merge(row, {})).toEqualTypeOf<Row>();
  expectTypeOf(Narrow.mergeJson(row, "")).toEqualTypeOf<Row>();
  expectTypeOf(Narrow.safeMerge(row, {}).data).toEqualTypeOf<Row | undefined>();
  expectTypeOf(await Narrow.mergeJsonAsync(row, "")).toEqualTypeOf<Row>();
  expectTypeOf(small.merge(Narrow, row, {})).toEqualTypeOf<Row>();
  expectTypeOf(small.safeMergeJson(Narrow.unwrap(), row, "").data).toEqualTypeOf<Row | undefined>();
  expectTypeOf(wire(z.object({ home: z.object({ city: z.string() }) })).merge(row, {})).toEqualTypeOf<Row>();
});

test("the stored value must fit the schema", () => {
  // @ts-expect-error
  Narrow.merge({ id: 1, nick: 5 }, {});
  // @ts-expect-error
  Narrow.mergeJson(row as Row | undefined, "");
  // @ts-expect-error
  Narrow.safeMerge(0 as unknown, {});
});

test("a wire that is chosen at run time can merge", async () => {
  const chosen = { User, Narrow }["User" as "User" | "Narrow"];
  type Either = typeof user | z.output<typeof Narrow>;
  const stored = JSON.parse("");
  expectTypeOf(chosen.merge(stored, 0 as unknown)).toEqualTypeOf<Either>();
  expectTypeOf(await chosen.mergeJsonAsync(stored, "")).toEqualTypeOf<Either>();
  expectTypeOf(chosen.safeMerge(stored, { nick: null }).data).toEqualTypeOf<Either | undefined>();
});

test("what the patch may change has the schema's type", () => {
  expectTypeOf(Narrow.merge({ id: 1, nick: "a" }, {})).toEqualTypeOf<{
    id: number;
    nick?: string | undefined;
  }>();
  expectTypeOf(Narrow.merge({ nick: "a" } as const, {})).toEqualTypeOf<z.output<typeof Narrow>>();
  expectTypeOf(Narrow.merge(JSON.parse(""), {})).toEqualTypeOf<z.output<typeof Narrow>>();
  const Pet = tagged("kind", { cat: z.object({ lives: z.int() }), dog: z.object({}) });
  expectTypeOf(Pet.merge({ kind: "cat", lives: 9, id: 1 }, {})).toEqualTypeOf<
    { kind: "cat"; lives: number; id: number } | { kind: "dog"; id: number }
  >();
});

test("nothing is promised where a patch may replace the value, or of a class's methods", () => {
  const Piped = wire(Narrow.transform((value) => value));
  expectTypeOf(Piped.merge(row, {})).toEqualTypeOf<z.output<typeof Narrow>>();
  const Moving = wire(z.object({ home: z.object({ city: z.string() }).nullable() }));
  expectTypeOf(Moving.merge(row, {}).home).toEqualTypeOf<{ city: string } | null>();
  const model = { id: 1, nick: "a", save: () => {} };
  expectTypeOf(Narrow.merge(model, {})).toEqualTypeOf<{ id: number; nick?: string | undefined }>();
});
