// The schemas that no combinator makes. Each enables its part of the interpreter, whichever entry makes it:
// a schema of one entry may be run by the other.

import { enableEmbedded, enableNumberText, enableRaw, misuse } from "@wireshape/core/internal";
import { conversion } from "../describe/conversion.js";
import type { Settings } from "../describe/state.js";
import { isSchema } from "../zod/internals.js";
import { type Flavour, make } from "./make.js";

function sealed(flavour: Flavour, source: unknown, settings: Omit<Settings, "policy">): never {
  if (!isSchema(source)) misuse("expected a Zod 4 schema");
  return make(flavour, { source, settings: { policy: {}, ...settings } }) as never;
}

export function makeRaw(flavour: Flavour, string: unknown): never {
  enableRaw();
  return sealed(flavour, string, { raw: true });
}

export function makeNumberText(flavour: Flavour, string: unknown): never {
  enableNumberText();
  return sealed(flavour, string, { numberText: true });
}

export function makeEmbedded(flavour: Flavour, content: unknown): never {
  enableEmbedded();
  return sealed(flavour, content, { embedded: true });
}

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
  return sealed(flavour, inner, { preprocess });
}
