import { accelerate, type Prepared, type StepsOf } from "@wireshape/core/internal";
import { config } from "zod/v4/core";
import { checksOn, type Listed } from "../describe/checks.js";
import { defOf, type Schema } from "../zod/internals.js";
import { planOf } from "./plans.js";

const generates = (): boolean => !config().jitless;

/** Zod's checks as they are, for a layer or for a leaf whose own parser only tests the type. */
const stepsOf: StepsOf = (subject) => {
  const schema = "kind" in subject && (subject.host as Schema);
  const list = schema ? defOf(schema).type === subject.type && checksOn(schema) : (subject as Listed).list;
  return (list || undefined)?.map(({ _zod }) => ({ run: _zod.check as never, when: _zod.def.when }));
};

export const withCode = (plan: Prepared): Prepared => accelerate(plan, generates, stepsOf);

/** The plan of any schema, with generated code. */
export const fastPlanOf = (schema: Schema): Prepared => withCode(planOf(schema));
