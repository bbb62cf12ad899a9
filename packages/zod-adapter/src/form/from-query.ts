import type { Answer, Env } from "@wireshape/core";
import { misuse } from "@wireshape/core/internal";
import { ZodObject, ZodPipe, type ZodType } from "zod";
import { $constructor, type $ZodPipeDef, type input, type output, type SomeType } from "zod/v4/core";
import { fastPlanOf } from "../operations/fast-plans.js";
import { isSchema } from "../zod/internals.js";
import { once } from "../zod/lazily.js";
import { parseWith } from "../zod/own-parser.js";
import type { FormLimits } from "./names.js";
import { documentParameters } from "./parameters.js";
import { checkFormOptions } from "./parse-form.js";
import { entriesOfQuery, queryOf } from "./query-entries.js";
import type { Query } from "./query-types.js";
import { readSplitForm } from "./read.js";
import { writeForm } from "./write.js";

/** What `fromQuery` gives: a Zod schema from an object of strings to the decoded value. */
export interface QuerySchema<Source extends SomeType>
  extends ZodPipe<ZodType<unknown, Query<input<Source>>>, ZodType<output<Source>, unknown>> {}

interface QueryDef extends $ZodPipeDef {
  readonly limits: FormLimits | undefined;
  /** It does convert its input, and `z.compile` leaves a schema that says so to its own parser. */
  readonly coerce: true;
}

function run({ out, limits }: QueryDef, value: unknown, env: Env): Answer {
  const plan = fastPlanOf(out);
  if (env.direction !== "backward") return readSplitForm(plan, entriesOfQuery(value, limits), limits, env);
  const written = writeForm(plan, value, limits, { ...env, direction: "forward", async: false });
  return written.issues.length ? written : { value: queryOf(written.value as URLSearchParams), issues: [] };
}

// Routers take an object or a pipe, and list the members of a pipe's input side as its parameters.
const QueryPipe = /* @__PURE__ */ $constructor<ZodPipe, QueryDef>("WireshapeQuery", (self, def) => {
  ZodPipe.init(self, def);
  parseWith(self, (value, env) => run(def, value, env));
});

/**
 * A schema for a query or a path that a framework has split into an object of strings and lists of strings.
 * It reads that object as `parseForm` reads a form.
 *
 * @example
 * fromQuery(z.object({ page: z.int(), tags: z.array(z.string()) })).parse({ page: "2", tags: "a" }); // { page: 2, tags: ["a"] }
 */
export function fromQuery<Source extends SomeType>(schema: Source, limits?: FormLimits): QuerySchema<Source> {
  if (!isSchema(schema)) misuse("fromQuery() takes a Zod 4 schema");
  checkFormOptions(limits);
  const shape = once(() => documentParameters(fastPlanOf(schema).root));
  const parameters = new ZodObject({
    type: "object",
    get shape() {
      return shape();
    },
  });
  return new QueryPipe({ type: "pipe", in: parameters, out: schema, limits, coerce: true }) as never;
}
