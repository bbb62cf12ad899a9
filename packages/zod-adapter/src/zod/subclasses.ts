// Subclasses of Zod's schemas that parse in another way. Zod's copies of such a schema are of the same subclass.

import { $constructor, type $ZodCheck } from "zod/v4/core";
import type { Schema } from "./internals.js";

type Run = Schema["_zod"]["run"];
type Constructor = new (def: never) => Schema;

/** Gives, for a class of schemas, its subclass that `adapt` changes. */
function subclasses(
  name: string,
  adapt: (internals: Schema["_zod"]) => void,
): (Base: Constructor) => Constructor {
  const known = new WeakMap<Constructor, Constructor>();
  return (Base) => {
    const Subclass =
      known.get(Base) ??
      $constructor<Schema>(name, (self, def) => {
        const Parent: $constructor<Schema> = Base as never;
        Parent.init(self, def);
        adapt(self._zod);
      });
    known.set(Base, Subclass).set(Subclass, Subclass);
    return Subclass;
  };
}

const returningInput =
  (run: Run): Run =>
  (payload, context) => {
    const { value } = payload;
    const result = run(payload, context);
    const restore = (done: typeof payload): typeof payload => Object.assign(done, { value });
    return result instanceof Promise ? result.then(restore) : restore(result);
  };

const unchangingClassOf = /* @__PURE__ */ subclasses("ZodWireForm", (internals) => {
  internals.parse = returningInput(internals.parse);
  let run = returningInput(internals.run);
  // Zod sets `run` later, and again when it compiles a schema; then it notes the earlier one on the function.
  Object.defineProperty(internals, "run", {
    get: () => run,
    set(given: Run) {
      run = Object.assign(returningInput(given), given);
    },
    configurable: true,
  });
});

/** A child of `form` that returns its input, and shows that to its checks: no default is filled in, and no member dropped. */
export function unchanging(form: Schema): Schema {
  const made = new (unchangingClassOf(form._zod.constr))(form._zod.def as never);
  made._zod.parent = form;
  return made;
}

/** The subclass that doesn't test the type of a value, and leaves everything to its checks. */
export const untypedClassOf = /* @__PURE__ */ subclasses("ZodWireLeaf", (internals) => {
  internals.parse = (payload) => payload;
});

/** Makes a check one that tools can read, and that refuses nothing. */
export function disarm(check: $ZodCheck<never>): $ZodCheck {
  check._zod.check = () => {};
  return check as $ZodCheck;
}
