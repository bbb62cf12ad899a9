// A preprocess function from elsewhere knows nothing of a `casing`. If it makes `{ pageSize: 10 }` where the schema
// inside now reads `page_size`, that member would be dropped as unknown. Which of the two it meant can't be known.

import { cached } from "../base/cached.js";
import { show } from "../base/messages.js";
import { isPlainObject } from "../base/values.js";
import type { Payload } from "../issues/issue.js";
import { because } from "../issues/issues.js";
import { spell } from "../policy/casing.js";
import type { Callback } from "./host.js";
import type { Node } from "./node.js";
import { isUnexplored, walk } from "./walk.js";

const wireNamesIn = /* @__PURE__ */ cached((root: Node) => {
  const names = new Set<string>();
  walk([root], true, (node) => {
    if (node.kind === "object") for (const name of node.table.exact.keys()) names.add(name);
    return !isUnexplored(node);
  });
  return names;
});

/** The names of the members of `value`, at any depth. */
function namesIn(value: unknown): Set<string> {
  const [names, values] = [new Set<string>(), new Set([value])];
  for (const each of values) {
    if (!Array.isArray(each) && !isPlainObject(each)) continue;
    for (const member of Object.values(each)) if (typeof member === "object") values.add(member);
    if (!Array.isArray(each)) for (const name of Object.keys(each)) names.add(name);
  }
  return names;
}

/** `convert`, but refusing a name that it makes up and that the casing of `inner` spells otherwise. */
export function wireNamesOnly(convert: Callback, inner: Node): Callback {
  const { casing = "declared" } = inner.inherited;
  if (casing === "declared") return convert;
  // The function may change its input, which the interpreter reads again once generated code has refused it.
  const namesOfRefused = new WeakMap<object, Set<string>>();
  return (payload, env) => {
    const input = Object(payload.value);
    const sent = namesOfRefused.get(input) ?? namesIn(input);
    const check = (result: Payload): Payload => {
      const known = wireNamesIn(inner);
      for (const name of namesIn(result.value)) {
        if (sent.has(name) || known.has(name) || !known.has(spell(name, casing))) continue;
        const detail = `A preprocess function makes ${show(name)}, which travels as ${show(spell(name, casing))}`;
        namesOfRefused.set(input, sent);
        result.issues.push(because("inexact_name", detail, { $ends: true }));
      }
      return result;
    };
    const result = convert(payload, env);
    return result instanceof Promise ? result.then(check) : check(result);
  };
}
