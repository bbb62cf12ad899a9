// The new names, and the rule that no two fields of one object get the same.

import { misuse, show, spell } from "@wireshape/core/internal";
import { stateOf } from "../describe/state.js";
import type { Casing } from "../types/recase.js";
import { defOf, isSchema, kindOf, peek, peekShape, type Schema } from "../zod/internals.js";

export type Respell = (name: string) => string;

const CASINGS: readonly Casing[] = [
  "camelCase",
  "PascalCase",
  "snake_case",
  "kebab-case",
  "SCREAMING_SNAKE_CASE",
];

/** It remembers its answers, since a value that is shown to a refinement is respelled key by key. */
export function spellingFor(casing: Casing): Respell {
  if (!CASINGS.includes(casing))
    misuse(`recase() takes one of ${CASINGS.map((name) => show(name)).join(", ")}`);
  const known = new Map<string, string>();
  return (name) => known.get(name) ?? (known.set(name, spell(name, casing)).get(name) as string);
}

export function assertDistinct(keys: readonly string[], respell: Respell): void {
  const owners = new Map<string, string>();
  for (const key of keys) {
    const other = owners.get(respell(key)) ?? key;
    if (other !== key)
      misuse(`recase() would name both ${show(other)} and ${show(key)} ${show(respell(key))}`);
    owners.set(respell(key), key);
  }
}

/** Checks the objects that can be reached without running a getter. The others are checked at the first use. */
export function assertDistinctIn(root: Schema, respell: Respell): void {
  const schemas = new Set([root]);
  for (const schema of schemas) {
    const shape = kindOf(schema) === "Object" ? peekShape(schema) : undefined;
    const keys = Object.keys(shape ?? {});
    assertDistinct(keys, respell);
    // The output side of a pipe has the decoded fields.
    const { innerType, element, valueType, left, right, out, options = [], items = [] } = defOf(schema);
    const inner = [
      stateOf(schema)?.source,
      innerType,
      element,
      valueType,
      left,
      right,
      out,
      ...options,
      ...items,
    ];
    for (const part of [...inner, ...keys.map((key) => peek(shape, key))])
      if (isSchema(part)) schemas.add(part);
  }
}
