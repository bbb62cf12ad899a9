// The schemas that no combinator makes.

import { EMBEDDED_RUNNER, misuse, NUMBER_TEXT_RUNNER, RAW_RUNNER } from "@wireshape/core/internal";
import { conversion } from "../describe/conversion.js";
import type { Settings } from "../describe/state.js";
import { assertDistinctIn, spellingFor } from "../recase/names.js";
import { Recaser } from "../recase/shapes.js";
import type { Casing } from "../types/recase.js";
import { isSchema } from "../zod/internals.js";
import { type Flavour, make } from "./make.js";

function wrap(flavour: Flavour, source: unknown, settings: Omit<Settings, "policy">): never {
  if (!isSchema(source)) misuse("expected a Zod 4 schema");
  return make(flavour, { source, settings: { policy: {}, ...settings } }) as never;
}

export const makeRaw = (flavour: Flavour, string: unknown): never =>
  wrap(flavour, string, { raw: true, runner: RAW_RUNNER });

export const makeNumberText = (flavour: Flavour, string: unknown): never =>
  wrap(flavour, string, { numberText: true, runner: NUMBER_TEXT_RUNNER });

export const makeEmbedded = (flavour: Flavour, content: unknown): never =>
  wrap(flavour, content, { embedded: true, runner: EMBEDDED_RUNNER });

/** `convert` gets the context of a transform, as in Zod. */
export function makePreprocess(flavour: Flavour, convert: unknown, inner: unknown): never {
  if (typeof convert !== "function") misuse("preprocess() takes a function, and then a schema");
  const preprocess = conversion((value, payload) => {
    const addIssue = (issue: string | object): void =>
      void payload.issues.push({
        code: "custom",
        input: value,
        ...(typeof issue === "string" ? { message: issue } : issue),
      });
    return convert(value, Object.assign(payload, { addIssue }));
  });
  return wrap(flavour, inner, { preprocess });
}

export function makeRecased(flavour: Flavour, source: unknown, casing: unknown): never {
  const respell = spellingFor(casing as Casing);
  if (isSchema(source)) assertDistinctIn(source, respell);
  return wrap(flavour, source, { recase: new Recaser(respell).shape });
}
