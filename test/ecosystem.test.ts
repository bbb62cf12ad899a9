import { once } from "node:events";
import { zodResolver } from "@hookform/resolvers/zod";
import { Validator } from "@seriousme/openapi-schema-validator";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { createFormControl } from "react-hook-form";
import { expect, test } from "vitest";
import { tagged, wire, wireForm } from "wireshape";
import * as z from "zod";

const Contact = tagged(
  "kind",
  { email: z.object({ emailAddress: z.email() }) },
  { fallback: "other" },
).policy({ casing: "snake_case" });
const Signup = wire(z.object({ displayName: z.string().min(2), mainContact: Contact })).policy({
  casing: "snake_case",
});
const sent = { display_name: "Ada", main_contact: { kind: "email", email_address: "ada@example.com" } };
const decoded = { displayName: "Ada", mainContact: { kind: "email", emailAddress: "ada@example.com" } };

test("tRPC decodes its input with a wire", async ({ onTestFinished }) => {
  const t = initTRPC.create();
  const server = createHTTPServer({
    router: t.router({ signup: t.procedure.input(Signup).mutation(({ input }) => input) }),
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const client = createTRPCClient({
    links: [httpLink({ url: `http://127.0.0.1:${server.address().port}` })],
  });
  expect(await client.signup.mutate(sent)).toEqual(decoded);
  await expect(client.signup.mutate(decoded)).rejects.toMatchObject({
    data: { code: "BAD_REQUEST" },
    message: expect.stringContaining("display_name"),
  });
});

test("tRPC checks an encoded output by the reply's form", async () => {
  const t = initTRPC.create();
  const replying = (data) => t.procedure.output(wireForm(Signup, { as: "reply" })).query(() => data);
  const caller = t
    .router({ good: replying(Signup.encode(decoded)), bad: replying(decoded) })
    .createCaller({});
  expect(await caller.good()).toEqual(sent);
  await expect(caller.bad()).rejects.toThrow("Output validation failed");
});

test("React Hook Form submits the decoded value, and puts errors on the wire names", async () => {
  const submit = (defaultValues) =>
    new Promise((resolve) =>
      createFormControl({ resolver: zodResolver(Signup), defaultValues }).handleSubmit(resolve, resolve)(),
    );
  expect(await submit(sent)).toEqual(decoded);
  expect(
    await submit({ display_name: "A", main_contact: { kind: "email", email_address: "" } }),
  ).toMatchObject({
    display_name: { type: "too_small" },
    main_contact: { email_address: { type: "invalid_format" } },
  });
});

test("wire forms go into an OpenAPI 3.1 document that validates", async () => {
  const Account = wire(
    z.object({ accountId: z.int64(), signup: Signup, home: wire(z.object({ x: z.number() })).tuple() }),
  ).policy({ casing: "snake_case" });
  const registry = z.registry().add(Account, { id: "Account" }).add(Signup, { id: "Signup" });
  const converted = z.toJSONSchema(registry, {
    io: "input",
    uri: (id) => `#/components/schemas/${id}`,
  }).schemas;
  const schemas = Object.fromEntries(
    Object.entries(converted).map(([id, { $id, ...schema }]) => [id, schema]),
  );
  const documentFor = (name) => ({
    openapi: "3.1.0",
    info: { title: "Accounts", version: "1.0.0" },
    paths: {
      "/accounts": {
        post: {
          requestBody: {
            content: { "application/json": { schema: { $ref: `#/components/schemas/${name}` } } },
          },
          responses: { 201: { description: "Created" } },
        },
      },
    },
    components: { schemas },
  });
  expect(await new Validator().validate(documentFor("Account"))).toEqual({ valid: true });
  expect((await new Validator().validate(documentFor("Missing"))).valid).toBe(false);
  expect(schemas.Account.properties).toMatchObject({
    account_id: { type: "integer" },
    signup: { $ref: "#/components/schemas/Signup" },
  });
});
