import { $constructor } from "zod/v4/core";
import type { Schema } from "../zod/internals.js";

type Run = Schema["_zod"]["run"];

const NAME = "ZodWireForm";

const restoring =
  (run: Run): Run =>
  (payload, context) => {
    const { value } = payload;
    const result = run(payload, context);
    const restore = (done: typeof payload): typeof payload => Object.assign(done, { value });
    return result instanceof Promise ? result.then(restore) : restore(result);
  };

/**
 * A child of `form` that gives its input back, and shows that to its checks: no default is filled in, and no
 * member dropped. It is of a subclass, so that Zod's copies of it do the same.
 */
export function unchanging(form: Schema): Schema {
  const Base: $constructor<Schema> = form._zod.constr as never;
  const Unchanging = $constructor<Schema>(NAME, (self, def) => {
    Base.init(self, def);
    self._zod.parse = restoring(self._zod.parse);
    let run = restoring(self._zod.run);
    // Zod sets it later, and again when it compiles a schema; then it notes the earlier one on the function.
    Object.defineProperty(self._zod, "run", {
      get: () => run,
      set(given: Run) {
        run = Object.assign(restoring(given), given);
      },
      configurable: true,
    });
  });
  const made = new (form._zod.traits.has(NAME) ? Base : Unchanging)(form._zod.def);
  made._zod.parent = form;
  return made;
}
