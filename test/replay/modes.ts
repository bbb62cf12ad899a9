// Each way to make one of Zod's calls through a wire.
import { wire } from "wireshape";
import * as mini from "wireshape/mini";
import * as zodMini from "zod/mini";
import { isJson } from "./outcome.js";

/** A stated policy takes a schema through wireshape's own code, even where it changes nothing. */
const NO_CHANGE = { names: "declared", nulls: "declared", casing: "declared" } as const;

function cached(make) {
  const made = new WeakMap();
  return (schema) => made.get(schema) ?? made.set(schema, make(schema)).get(schema);
}

const WIRES = {
  main: cached(wire),
  "main, policy": cached((schema) => wire(schema).policy(NO_CHANGE)),
  mini: cached(mini.wire),
  "mini, policy": cached((schema) => mini.wire(schema).policy(NO_CHANGE)),
};

const ENGINES = {
  main: { generated: undefined, interpreted: { jitless: true } },
  mini: { interpreted: undefined },
};

const FUNCTIONS = { ...zodMini, ...mini };

/** The operations that must give what Zod gave for `call`, each with its argument. */
function operationsFor({ input, encodes }, expected) {
  if (encodes) {
    const writes = "data" in expected && isJson(expected.data);
    return [["safeEncode", input], ...(writes ? [["safeStringify", input]] : [])];
  }
  return [["safeParse", input], ...(isJson(input) ? [["safeParseJson", JSON.stringify(input)]] : [])];
}

/** Every mode for a call of which Zod gave `expected`. */
export function* modesOf(call, expected) {
  for (const [operation, argument] of operationsFor(call, expected)) {
    const name = call.async ? `${operation}Async` : operation;
    for (const [kind, wireOf] of Object.entries(WIRES)) {
      const isMini = kind.startsWith("mini");
      for (const [engine, setting] of Object.entries(isMini ? ENGINES.mini : ENGINES.main)) {
        // Without any options, a wire takes a shorter way.
        const options = (call.options || setting) && { ...call.options, ...setting };
        const run = () =>
          isMini
            ? FUNCTIONS[name](wireOf(call.schema), argument, options)
            : wireOf(call.schema)[name](argument, options);
        yield { name: `${name}: ${kind}, ${engine}`, operation, run };
      }
    }
  }
}
