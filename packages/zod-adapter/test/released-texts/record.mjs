// Records what a release writes. In a project that has that release and Zod installed, run
//   node path/to/record.mjs > path/to/VERSION.json
// For each case, it gives each text and the policies under which it was written.
import { createRequire } from "node:module";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { casesOf, POLICIES } from "./cases.mjs";

const require = createRequire(join(process.cwd(), "package.json"));
const [z, wireshape] = [require("zod"), require("wireshape")];

/** Nothing is promised of what the release lacked, refused, or could not read back itself. */
function textOf(makeCase, policy) {
  try {
    const [schema, ...values] = makeCase();
    const List = wireshape.wire(z.array(schema)).policy(policy);
    const text = List.stringify(values);
    return isDeepStrictEqual(List.parseJson(text), values) ? text : undefined;
  } catch {
    return undefined;
  }
}

const recorded = {};
for (const [name, makeCase] of Object.entries(casesOf(z, wireshape))) {
  for (const [label, policy] of Object.entries(POLICIES)) {
    const text = textOf(makeCase, policy);
    if (text === undefined) continue;
    recorded[name] ??= {};
    recorded[name][text] = `${recorded[name][text] ?? ""} ${label}`.trim();
  }
}
console.log(JSON.stringify(recorded, null, 2));
