// `.extend()` and its kin: Zod makes the new object, and the wire's settings go along with the fields that remain.

import { misuse } from "@wireshape/core/internal";
import { extend, omit, partial, pick, required } from "zod/mini";
import { checkDefinition } from "../describe/outline.js";
import { isSealed, type Settings, type State } from "../describe/state.js";
import { defOf, peekShape, type Schema } from "../zod/internals.js";
import { needObject } from "./combinators.js";
import { type Flavour, type Member, make } from "./make.js";

type Derivation = (source: never, argument: never) => Schema;

/** For an object of zod/mini, which has no methods. */
const FUNCTIONS: Record<string, Derivation> = { extend, pick, omit, partial, required };

/** The settings without what they say of the fields that are gone. */
function remaining({ source, settings }: State, derived: Schema): Settings {
  const keysOf = (object: Schema): string[] => Object.keys(peekShape(object) ?? defOf(object).shape);
  const [before, now] = [keysOf(source), keysOf(derived)];
  const stays = (key: string): boolean => now.includes(key) || !before.includes(key);
  const { rename, flatten, tuple } = settings;
  return {
    ...settings,
    ...(rename && { rename: new Map([...rename].filter(([key]) => stays(key))) }),
    ...(flatten && { flatten: flatten.filter(stays) }),
    ...(tuple && {
      tuple: {
        keys: tuple.keys?.filter(stays),
        rest: tuple.rest !== undefined && stays(tuple.rest) ? tuple.rest : undefined,
      },
    }),
  };
}

export function derivations(flavour: Flavour): [string, Member][] {
  const methods = Object.entries(FUNCTIONS).map(([name, derive]): [string, Member] => [
    name,
    (self, state) => (argument: never) => {
      const { source } = state;
      const { checks } = defOf(self);
      needObject(state, name);
      // As in Zod: a refinement was written for the fields as they are.
      if (checks?.length && /pick|omit|partial/.test(name))
        misuse(`.${name}() can't be used on a wire with refinements`);
      const own = Reflect.get(source, name) as ((argument: never) => Schema) | undefined;
      const derived = own ? own.call(source, argument) : derive(source as never, argument);
      const next = { source: derived, settings: remaining(state, derived) };
      checkDefinition(next);
      return make(flavour, next, checks);
    },
  ]);
  return [
    ...methods,
    ["shape", (_, { source, settings }) => (isSealed(settings) ? undefined : defOf(source).shape)],
  ];
}
