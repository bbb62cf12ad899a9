// `.extend()` and its kin: Zod makes the new object, and the wire's settings go along with the fields that remain.

import { misuse } from "@wireshape/core/internal";
import { asObject } from "../describe/joined-object.js";
import { checkDefinition } from "../describe/outline.js";
import { type Settings, wrapsSource } from "../describe/state.js";
import { checksIn, defOf, peekShape, type Schema } from "../zod/internals.js";
import { needObject } from "./combinators.js";
import { type Flavour, type Member, make } from "./make.js";

const NAMES = ["extend", "pick", "omit", "partial", "required"] as const;

/** The settings without what they say of the fields that are gone. */
function remaining(settings: Settings, source: Schema, derived: Schema): Settings {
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
  const methods = NAMES.map((name): [string, Member] => [
    name,
    (self, state) => (argument: never) => {
      const checks = checksIn(self);
      const source = needObject(state, name);
      // As in Zod: a refinement was written for the fields as they are.
      if (checks.length && /pick|omit|partial/.test(name))
        misuse(`.${name}() can't be used on a wire with refinements`);
      const own = Reflect.get(source, name) as ((argument: never) => Schema) | undefined;
      const derived = own ? own.call(source, argument) : flavour.derive(source, name, argument);
      const next = { source: derived, settings: remaining(state.settings, source, derived) };
      checkDefinition(next);
      return make(flavour, next, checks);
    },
  ]);
  return [
    ...methods,
    [
      "shape",
      (_, { source, settings }) =>
        wrapsSource(settings) ? undefined : defOf(asObject(source) || source).shape,
    ],
  ];
}
