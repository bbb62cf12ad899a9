// A client's types, generated from a server's OpenAPI document, are those of what the server reads and writes.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";
import { afterAll, expect, test } from "vitest";
import { at, node, TSC } from "./support/project.js";
import { serve } from "./tools-client/server.js";

const folder = at("test/.client");
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const CHECK = `import type { Patch, Reply } from "wireshape";
import type * as z from "zod";
import type { Order } from "../tools-client/server.js";
import type { components, paths } from "./VERSION.js";

/** Without \`undefined\`, which JSON can't say, and with intersections flattened. */
type Plain<T> = T extends object ? { -readonly [K in keyof T]: Plain<Exclude<T[K], undefined>> } : T;
type Same<A, B> = [Plain<A>, Plain<B>] extends [Plain<B>, Plain<A>] ? true : false;
type Json<Part> = Part extends { content: { "application/json": infer Data } } ? Data : never;
type Route = paths["/orders"];

export const request: Same<Json<Route["post"]["requestBody"]>, z.input<typeof Order>> = true;
export const reply: Same<Json<Route["post"]["responses"][200]>, Reply<typeof Order>> = true;
export const replyIsNoRequest: Same<Json<Route["post"]["responses"][200]>, z.input<typeof Order>> = false;
export const card: components["schemas"]["Card"] = { pay_type: "card", last_four: "1234" };

type Sent = Json<Route["patch"]["requestBody"]>;
export const forServer = (patch: Sent): Patch<typeof Order> => patch;
export const patch: Sent = { note: null, is_gift: null, ship_to: { zip_code: "1" }, lines: [{ sku: "a" }] };
// @ts-expect-error: a required field can't be removed
export const removes: Sent = { order_id: null };
// @ts-expect-error: a reused element needs its identity
export const nameless: Sent = { lines: [{ qty: 1 }] };
`;

test("openapi-typescript gives the types of the request, the patch and the reply", async () => {
  mkdirSync(folder, { recursive: true });
  for (const version of ["3.0.3", "3.1.0"]) {
    const app = await serve(version);
    // By default it takes a field with a default for required, even in a request.
    const types = await openapiTS(structuredClone(app.swagger()), { defaultNonNullable: false });
    writeFileSync(`${folder}/${version}.ts`, astToString(types));
    writeFileSync(`${folder}/check-${version}.ts`, CHECK.replace("VERSION", version));
  }
  const config = { extends: "../../tsconfig.json", include: ["*.ts"], exclude: [] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  expect(await node([process.env.TSC ?? TSC, "-p", folder])).toBe("");
}, 180_000);
