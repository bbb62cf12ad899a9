import "wireshape/extend";
import * as z from "zod";

const point = z.object({ x: z.number(), y: z.string() });

export const Point = point.tuple(["y", "x"]);
export const wires = {
  wire: z.array(point).wire(),
  capture: point.passthroughInto("extra"),
  tagged: point.tagged("t", { a: z.object({}) }),
  union: z.discriminatedUnion("t", [z.object({ t: z.literal("a") })]).tagged({ fallback: "b" }),
  flatten: z.object({ point }).flatten("point"),
};
export const { parseJson, merge, rename } = Point;
