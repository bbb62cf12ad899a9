// Which side of a pipe says how its value travels.
import type { DefOf, Get } from "./helpers.js";

/** Whether a schema says nothing of the structure of its input. */
export type IsStructureless<T> =
  DefOf<T> extends { type: "unknown" | "any" | "transform" }
    ? true
    : DefOf<T> extends { type: "pipe"; in: infer In; out: infer Out }
      ? [IsStructureless<In>, IsStructureless<Out>] extends [true, true]
        ? true
        : false
      : false;

/** Whether `transforms: "transparent"` lets policies and patches through to the output side of a pipe. */
export type IsTransparent<Def, P> = [Get<P, "transforms">] extends ["transparent"]
  ? [IsStructureless<Get<Def, "in">>, IsStructureless<Get<Def, "out">>] extends [true, false]
    ? Def extends { reverseTransform: (...args: never) => unknown }
      ? false
      : true
    : false
  : false;

export type WireSideOf<Def, P> = Get<Def, IsTransparent<Def, P> extends true ? "out" : "in">;
