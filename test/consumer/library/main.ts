import { embeddedJson, numberText, preprocess, rawJson, tagged, wire, wireForm } from "wireshape";
import * as z from "zod";

const fields = z.object({ userId: z.int64(), at: z.date(), page: z.object({ pageSize: z.int() }) });
const variants = { cat: z.object({ isAngry: z.boolean() }), dog: z.object({}) };

export const User = wire(fields).policy({ casing: "snake_case", bigints: "string", dates: "iso" });
export const Tree = wire(
  z.object({
    nodeName: z.string(),
    // Without the annotation TypeScript writes `any` where a type recurs, as it does for plain Zod.
    get subTrees(): z.ZodArray<typeof Tree> {
      return z.array(Tree);
    },
  }),
).policy({ casing: "snake_case" });

export const wires = {
  capture: User.passthroughInto("extra", z.string()),
  rename: User.rename({ userId: ["id", "uid"] }).rename({ at: "t" }),
  tuple: User.tuple(["at", "userId", "page"]),
  rest: wire(z.object({ name: z.string(), args: z.array(z.int()) })).tuple(["name"], { rest: "args" }),
  flatten: User.flatten("page"),
  inline: User.tagged("type", variants, { fallback: "other", default: "cat" }),
  content: tagged("t", [[1, z.string()]], { content: "c" }),
  external: tagged("t", variants, { content: "c", external: true }),
  union: wire(z.discriminatedUnion("t", [z.object({ t: z.literal("a") })])).tagged({ fallback: "b" }),
  policies: User.strict().exactNames().rejectNulls().policy({ defaults: "omit" }),
  reuse: wire(z.array(User)).reuseOnMerge({ by: "userId" }),
  extend: User.extend({ isAdmin: z.boolean() }),
  pick: User.rename({ at: "t", userId: "id" }).pick({ at: true }),
  omit: User.tuple(["at", "userId", "page"]).omit({ page: true }),
  partial: User.partial(),
  required: User.partial().required({ at: true }),
  raw: rawJson(),
  digits: numberText(),
  embedded: embeddedJson(User),
  preprocess: preprocess((value) => value, User),
};

type Wires = typeof wires;
export const sent = <Name extends keyof Wires>(name: Name) => wires[name].encode(null as never);
export const decoded = (name: keyof Wires) => wires[name].parse(null);
export const encoded = (name: keyof Wires) => wires[name].safeEncode(null as never);
export const form = wireForm(User);
export const issues = User.safeParseJson("").error?.issues.map((issue) => issue.position);

export const { parseJson, safeParseJson, parseJsonAsync, safeParseJsonAsync } = User;
export const { stringify, safeStringify, stringifyAsync, safeStringifyAsync } = User;
export const { merge, safeMerge, mergeAsync, safeMergeAsync } = User;
export const { mergeJson, safeMergeJson, mergeJsonAsync, safeMergeJsonAsync } = User;
export const { encode, safeEncode, encodeAsync, safeEncodeAsync, unwrap, shape } = User;
export const { passthroughInto, rename, tuple, flatten, tagged: tag, reuseOnMerge } = User;
export const { policy, strict, exactNames, rejectNulls, extend, pick, omit, partial, required } = User;
export const functions = { wire, tagged, rawJson, numberText, embeddedJson, preprocess, wireForm };

export const Page = <Item extends z.ZodType>(item: Item) =>
  wire(z.object({ items: z.array(item), nextPage: z.string() })).rename({ nextPage: "next" });
export const Stored = <Shape extends z.ZodRawShape>(more: Shape) =>
  wire(z.object({ ...more, id: z.string() }))
    .rename({ id: "_id" })
    .partial();
export const load = <T extends z.ZodType>(schema: T, text: string) => wire(schema).strict().parseJson(text);
export const save = <T extends z.ZodType>(schema: T, value: z.output<T>) =>
  wire(schema).policy({ casing: "snake_case" }).encode(value);
export const open = <T extends z.ZodObject>(schema: T) => wire(schema).passthroughInto("extra").parse({});
