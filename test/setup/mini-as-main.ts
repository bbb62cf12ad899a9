// Stands in for the main entry, so that the behaviour tests run on `wireshape/mini`. Its wires are the
// small entry's own, and each method that the tests expect of a classic wire calls the function for it.
import * as z from "zod";
import * as mini from "../../packages/zod-adapter/src/mini.js";

process.env.WIRESHAPE_TEST_MINI = "1";

const METHODS = {
  ...Object.fromEntries(Object.entries(mini).filter(([name]) => /parseJson|stringify|merge/i.test(name))),
  ...Object.fromEntries(
    Object.entries(z).filter(([name]) =>
      /^(safe)?(en|de)code(Async)?$|^(optional|nullable|nullish|nonoptional|readonly|array|prefault|catch|pipe)$/i.test(
        name,
      ),
    ),
  ),
  default: z._default,
  or: (self, other) => z.union([self, other]),
  and: z.intersection,
  transform: (self, change) => z.pipe(self, z.transform(change)),
  refine: (self, ...args) => self.check(z.refine(...args)),
  superRefine: (self, refinement) => self.check(z.superRefine(refinement)),
  meta: (self, meta) =>
    meta ? self.clone().register(z.globalRegistry, { ...self.meta(), ...meta }) : z.globalRegistry.get(self),
  describe: (self, description) => self.meta({ description }),
  overwrite: (self, change) => self.check(z.overwrite(change)),
};

for (const [name, call] of Object.entries(METHODS)) {
  Object.defineProperty(Object.getPrototypeOf(mini.wire(z.null())), name, {
    configurable: true,
    get() {
      return (...args) => call(this, ...args);
    },
  });
}

export * from "../../packages/zod-adapter/src/mini.js";
