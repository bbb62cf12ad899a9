import swagger from "@fastify/swagger";
import { Validator } from "@seriousme/openapi-schema-validator";
import Fastify from "fastify";
import { jsonSchemaTransform } from "fastify-type-provider-zod";
import { expect, test } from "vitest";
import { wire } from "wireshape";
import wireshape from "wireshape/fastify";
import * as z from "zod";

const types = ["application/x-www-form-urlencoded", "multipart/form-data"];
const Order = wire(
  z.object({
    dueAt: z.date(),
    giftWrap: z.boolean(),
    shipTo: z.object({ zipCode: z.string() }),
    items: z.array(z.object({ itemCount: z.int() })),
  }),
)
  .policy({ casing: "snake_case", dates: "unixSeconds" })
  .meta({ id: "FormOrder", description: "An order" });

async function serve(body, options) {
  const app = Fastify();
  await app.register(swagger, options);
  await app.register(wireshape, { types });
  app.post("/", { schema: { body } }, (request) => Order.stringify(request.body));
  await app.ready();
  const document = app.swagger();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expect(JSON.stringify([document.paths, document.components])).not.toContain("wireshape");
  return { app, route: document.paths["/"].post };
}

const listed = {
  content: Object.fromEntries(["application/json", ...types].map((type) => [type, { schema: Order }])),
};

test.each([
  ["OpenAPI 3.0", Order, { openapi: {} }],
  ["OpenAPI 3.1, with a transform", Order, { openapi: { openapi: "3.1.0" }, transform: jsonSchemaTransform }],
  ["a body that lists its types", listed, { openapi: { openapi: "3.1.0" } }],
])("a form is documented by its inputs, in %s", async (_, body, options) => {
  const { app, route } = await serve(body, options);
  const { content } = route.requestBody;
  expect(content["application/json"]).toEqual({ schema: { $ref: "#/components/schemas/FormOrder" } });
  for (const { schema, encoding } of types.map((type) => content[type])) {
    expect(Object.keys(schema.properties)).toEqual(["due_at", "gift_wrap", "ship_to.zip_code", "items"]);
    expect(schema.required).toEqual(["due_at", "ship_to.zip_code"]);
    expect(schema.properties.due_at.anyOf.map(({ format }) => format)).toEqual(["date-time", "date"]);
    expect(encoding).toEqual({ items: { style: "deepObject", explode: true } });
  }
  const payload = "due_at=1970-01-02&ship_to.zip_code=1&items[0][item_count]=2";
  const response = await app.inject({
    method: "POST",
    url: "/",
    headers: { "content-type": types[0] },
    payload,
  });
  expect(response.json()).toEqual({
    due_at: 86400,
    gift_wrap: false,
    ship_to: { zip_code: "1" },
    items: [{ item_count: 2 }],
  });
});

test("the body keeps its description", async () => {
  expect((await serve(Order, { openapi: {} })).route.requestBody.description).toBe("An order");
});

test("Swagger 2.0 has one schema for all types, which is that of JSON", async () => {
  expect((await serve(Order, {})).route.parameters[0].schema).toEqual({ $ref: "#/definitions/FormOrder" });
});
