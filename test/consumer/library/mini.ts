import * as small from "wireshape/mini";
import * as z from "zod/mini";

const fields = z.object({ userId: z.int64(), page: z.object({ pageSize: z.int() }) });

export const User = small.wire(fields).policy({ casing: "snake_case" });
export const Pet = small.tagged("type", { cat: z.object({ isAngry: z.boolean() }) }, { fallback: "other" });

export const wires = {
  capture: User.passthroughInto("extra"),
  rename: User.rename({ userId: "id" }),
  tuple: User.tuple(["page", "userId"]),
  flatten: User.flatten("page"),
  tagged: User.tagged("t", { a: z.string() }, { content: "c", external: true }),
  policies: User.strict().exactNames().rejectNulls().reuseOnMerge(false),
  derived: User.extend({ n: z.int() }).omit({ page: true }).partial().required({ n: true }).pick({ n: true }),
  raw: small.rawJson(),
  digits: small.numberText(),
  embedded: small.embeddedJson(User),
  preprocess: small.preprocess((value) => value, User),
};

export const user = small.parseJson(User, "");
export const result = small.safeMergeJson(User, user, "");
export const sent = z.encode(Pet, Pet.parse({}));
export const form = small.wireForm(User);
export const functions = { ...small };
export const { rename, extend, tagged } = User;
export const save = <T extends z.ZodMiniType>(schema: T, value: z.output<T>) =>
  z.encode(small.wire(schema).policy({ casing: "snake_case" }), value);
