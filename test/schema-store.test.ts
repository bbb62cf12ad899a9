// Real schemas with their documents. SCHEMA_STORE is a folder with NAME/schema.json and NAME/documents/ for each.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { recase, wire } from "wireshape";
import { rewrite } from "wireshape/edit";
import * as z from "zod";

const folder = process.env.SCHEMA_STORE;
const read = (...path) => readFileSync(join(folder, ...path), "utf8");

/** "equal" or "different" to `expected` once `reader` has read it, or "refused" by an issue or as a definition. */
function roundTrip(define, expected, { decode = () => expected, reader = define } = {}) {
  try {
    const { success, data } = define().safeStringify(decode());
    if (!success) return "refused";
    return isDeepStrictEqual(reader().safeParseJson(data).data, expected) ? "equal" : "different";
  } catch (error) {
    if (/both take the wire name|would name both/.test(error.message)) return "refused";
    throw error;
  }
}

/** One schema at a time, so that its plans can be let go. */
function* trials() {
  for (const name of readdirSync(folder).filter((name) => existsSync(join(folder, name, "documents")))) {
    const Plain = wire(z.fromJSONSchema(JSON.parse(read(name, "schema.json"))));
    const wires = {};
    const under = (casing) => () => (wires[casing] ??= Plain.policy({ transforms: "transparent", casing }));
    const recased = () =>
      (wires.recased ??= recase(Plain, "snake_case").policy({ transforms: "transparent" }));
    for (const file of readdirSync(join(folder, name, "documents"))) {
      const text = read(name, "documents", file);
      const value = Plain.parseJson(text);
      yield {
        name: `${name}/${file}`,
        rewritten: rewrite(Plain, text, value) === text ? "equal" : "different",
        written: roundTrip(under("declared"), value),
        respelled: roundTrip(under("snake_case"), value),
        // The schema itself must read what its recased form has written.
        recased: roundTrip(recased, value, { decode: () => recased().parseJson(text), reader: () => Plain }),
      };
    }
  }
}

test.skipIf(!folder || !z.fromJSONSchema)(
  "SchemaStore's documents come back equal, or are refused",
  () => {
    const results = [...trials()];
    const share = (trial) => results.filter((result) => result[trial] === "equal").length / results.length;
    expect(results.length).toBeGreaterThan(400);
    expect(results.filter((result) => Object.values(result).includes("different"))).toEqual([]);
    expect(share("written")).toBeGreaterThan(0.98);
    expect(share("respelled")).toBeGreaterThan(0.96);
    expect(share("recased")).toBeGreaterThan(0.96);
  },
  300_000,
);
