import { accelerate, cached, type Prepared, type StepsOf } from "@wireshape/core/internal";
import { type $ZodCheck, config } from "zod/v4/core";
import { checksOn, isBuiltIn, type Listed, patternIn } from "../describe/checks.js";
import { checkDefOf, checkerOf, defOf, peek, type Schema } from "../zod/internals.js";
import { planOf } from "./plans.js";

const generates = (): boolean => !config().jitless;

/** Generated code wants no issue, and Zod takes long to make the one for a pattern, which a union meets all the time. */
function stepOf(check: $ZodCheck): (payload: never) => unknown {
  const def = checkDefOf(check);
  // A pattern behind a getter may change.
  const pattern = isBuiltIn(check) && peek(def, "pattern") && patternIn(def);
  return pattern
    ? ({ value, issues }: { value: string; issues: unknown[] }) => pattern.test(value) || issues.push(check)
    : checkerOf(check);
}

/** Zod's checks, for a layer or for a leaf whose own parser only tests the type. */
const stepsOf: StepsOf = (subject) => {
  const schema = "kind" in subject && (subject.host as Schema);
  const list = schema ? defOf(schema).type === subject.type && checksOn(schema) : (subject as Listed).list;
  return (list || undefined)?.map((check) => ({ run: stepOf(check) as never, when: checkDefOf(check).when }));
};

export const withCode = (plan: Prepared): Prepared => accelerate(plan, generates, stepsOf);

/** The plan of any schema, with generated code. The small entry's plan for it stays without. */
export const fastPlanOf = /* @__PURE__ */ cached((schema: Schema): Prepared => withCode(planOf(schema)));
