// The ES module and the CommonJS build are two copies of the package, each with a core of its own.
import { expect, test } from "vitest";
import { at, node } from "./support/project.js";

const script = (entry) => `
  import { createRequire } from "node:module";
  import * as here from "${entry}";
  import * as z from "zod/mini";
  const other = createRequire(process.cwd() + "/")("wireshape/mini");
  const body = z.object({ orderId: z.int64().check(z.refine(async (id) => id > 0n)), at: z.unknown() });
  const Message = here
    .wire(z.object({ raw: other.rawJson(), amount: other.numberText(), body: other.embeddedJson(body) }))
    .policy({ casing: "snake_case" });
  const call = (name, input) => (name in Message ? Message[name](input) : here[name](Message, input));
  const paths = ({ error }) => error.issues.map((issue) => issue.path.join("."));

  const text = '{"raw":[1.50, 2],"amount":0.10,"body":' + JSON.stringify('{"order_id":9007199254740993,"at":1}') + "}";
  const value = await call("parseJsonAsync", text);
  console.log(JSON.stringify({
    read: [value.raw, value.amount, String(value.body.orderId)],
    isWrittenBack: (await call("stringifyAsync", value)) === text,
    refused: paths(await call("safeParseJsonAsync", '{"raw":1,"amount":"x","body":' + JSON.stringify('{"order_id":0,"at":1}') + "}")),
    unwritten: paths(await call("safeStringifyAsync", { raw: "[", amount: "x", body: { orderId: 1n, at: NaN } })),
  }));`;

test.each(["wireshape/mini", "wireshape"])("%s runs the text schemas of another copy", async (entry) => {
  expect(JSON.parse(await node(["--input-type=module", "-e", script(entry)], at("test")))).toEqual({
    read: ["[1.50, 2]", "0.10", "9007199254740993"],
    isWrittenBack: true,
    refused: ["amount", "body.order_id"],
    unwritten: ["raw", "amount", "body.at"],
  });
});

const unions = (entry) => `
  import { createRequire } from "node:module";
  import { wire } from "${entry}";
  import { parseJson, stringify } from "wireshape/mini";
  import * as z from "zod/mini";
  const { embeddedJson } = createRequire(process.cwd() + "/")("wireshape/mini");
  const later = z.refine(async () => true);
  const holding = (id) => embeddedJson(z.object({ id }));
  const answers = [];
  for (const options of [
    [holding(z.number()), embeddedJson(z.object({}))],
    [holding(z.number()), embeddedJson(z.object({})), holding(z.int64())],
    [embeddedJson(z.object({ id: z.number(), note: z.optional(z.string()).check(later) })), z.string()],
  ]) {
    const { data, error } = await wire(z.union(options)).safeParseAsync('{"id":9007199254740993,"note":""}');
    answers.push(error ? error.issues[0].params.reason : String(data.id));
  }
  const Either = wire(z.union([holding(z.number()), holding(z.bigint())]));
  answers.push(typeof parseJson(Either, stringify(Either, { id: 76561198000000020 })).id);
  console.log(JSON.stringify(answers));`;

test.each(["wireshape/mini", "wireshape"])(
  "a union of %s tells long numbers apart in another copy's embedded JSON",
  async (entry) => {
    expect(JSON.parse(await node(["--input-type=module", "-e", unions(entry)], at("test")))).toEqual([
      "unsafe_number",
      "9007199254740993",
      "unsafe_number",
      "number",
    ]);
  },
);
