// Compiled in a user's project, with declarations on: every export here must be nameable there.
import "wireshape/extend";
import { type AnyWire, type Patch, type Policy, rawJson, tagged, wire } from "wireshape";
import { readBody } from "wireshape/http";
import * as z from "zod";

const policy = { casing: "snake_case" } as const satisfies Policy;

export const Post = wire(z.object({ userId: z.int64(), body: rawJson() }))
  .policy(policy)
  .rename({ body: "b" })
  .passthroughInto("extra");
export const Pet = tagged("type", { cat: z.object({ lives: z.int() }) }, { fallback: "other" }).strict();
export const Point = z.object({ x: z.number(), y: z.string() }).tuple(["y", "x"]);
export const Posts = z.array(Post).wire().reuseOnMerge({ by: "userId" });

export const post = Post.parseJson("");
export const pet = Pet.parse({});
export const result = readBody(new Response(), Pet);
export const id: bigint = Post.encode(post).user_id;
export const point: [string, number] = Point.encode({ x: 1, y: "" });
export const patch: Patch<typeof Post> = { user_id: 1n };
export const any: AnyWire<{ userId: bigint }> = Post;
export const line: number | undefined = Post.safeParseJson("").error?.issues[0]?.position?.line;

// @ts-expect-error a string can't be a tuple
wire(z.string()).tuple();
