import type { Callback } from "@wireshape/core";
import { $ZodAsyncError } from "zod/v4/core";
import { defOf, kindOf, runnerOf, type Schema } from "../zod/internals.js";

/** Whether a schema says nothing of the structure of its input. The type `IsStructureless` makes the same test. */
export function isStructureless(schema: Schema): boolean {
  const def = defOf(schema);
  if (def.type === "pipe") return isStructureless(def.in) && isStructureless(def.out);
  return ["Unknown", "Any", "Transform"].includes(kindOf(schema));
}

/**
 * Runs a schema that may hold a transform. In reading back, the transform may be given what no sender would give it,
 * as `JSON.parse` an object. If it throws then, that only says that the value doesn't read back.
 */
export function transformRunner(schema: Schema): Callback {
  const run = runnerOf(schema);
  return (payload, env) => {
    if (!env.readingBack) return run(payload, env);
    const refuse = (error: unknown): typeof payload => {
      if (error instanceof $ZodAsyncError) throw error;
      return { ...payload, issues: [{ code: "custom" }] };
    };
    try {
      const result = run(payload, env);
      return result instanceof Promise ? result.catch(refuse) : result;
    } catch (error) {
      return refuse(error);
    }
  };
}
