import { expect, test } from "vitest";
import { at, node } from "./support/project.js";

const script = (jitless) => `
  import { wire } from "wireshape";
  import * as z from "zod";
  z.config({ jitless: ${jitless} });
  const schemas = [1, 2, 3].map(() => wire(z.object({ aB: z.int64() })).policy({ casing: "snake_case" }));
  let attempts = 0;
  globalThis.Function = new Proxy(Function, { construct: (target, args) => (attempts++, new target(...args)) });
  const texts = schemas.flatMap((s) => [1, 2, 3].map(() => s.stringify(s.parse(s.encode(s.parseJson('{"a_b":1}'))))));
  console.log(JSON.stringify([attempts, ...new Set(texts)]));`;

const attemptsWith = async (flags, jitless) =>
  JSON.parse(await node([...flags, "--input-type=module", "-e", script(jitless)], at("test")));

test("after one trial of eval, code is generated once for each schema and kind of call", async () => {
  expect(await attemptsWith([], false)).toEqual([1 + 12, '{"a_b":1}']);
});

test("where eval is forbidden it is tried once, and under jitless never", async () => {
  const forbidden = ["--disallow-code-generation-from-strings"];
  expect(await attemptsWith(forbidden, false)).toEqual([1, '{"a_b":1}']);
  expect(await attemptsWith(forbidden, true)).toEqual([0, '{"a_b":1}']);
});
