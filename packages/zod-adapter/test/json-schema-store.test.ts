// Real schemas, by way of `z.fromJSONSchema`. SCHEMA_STORE is a folder with NAME/schema.json for each.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { wire, wireForm } from "wireshape";
import * as z from "zod";

const folder = process.env.SCHEMA_STORE;
const load = (name) => z.fromJSONSchema(JSON.parse(readFileSync(join(folder, name, "schema.json"), "utf8")));

/** The length of a schema's JSON Schema, or 0 if Zod refuses it. */
function sizeOf(schema) {
  try {
    return JSON.stringify(z.toJSONSchema(schema, { io: "input" })).length;
  } catch {
    return 0;
  }
}

describe.skipIf(!folder || !z.fromJSONSchema)("SchemaStore", () => {
  test("a wire has JSON Schema wherever its schema has, of about the same size", () => {
    const names = readdirSync(folder).filter((name) => existsSync(join(folder, name, "schema.json")));
    expect(names).toContain("appsettings");
    const differing = names.filter((name) => {
      const schema = load(name);
      const [own, wired] = [sizeOf(schema), sizeOf(wire(schema))];
      return own && !(wired >= own && wired <= own + 200);
    });
    expect(differing).toEqual([]);
  });

  test("recursive intersections stay bounded in a form too", () => {
    const schema = load("appsettings");
    const ratio = sizeOf(wireForm(schema)) / sizeOf(schema);
    expect([ratio > 0.1, ratio < 5]).toEqual([true, true]);
  });
});
