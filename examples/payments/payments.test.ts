import { once } from "node:events";
import { readdirSync } from "node:fs";
import { serve } from "@hono/node-server";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { executablePath, launch } from "../../test/chromium.js";
import { at, node, read, TSC } from "../../test/support/project.js";
import { createClient } from "./client.js";
import { openDatabase } from "./database.js";
import { createApp } from "./server.js";
import { payments } from "./table.js";

let [db, server, url] = [];
beforeAll(async () => {
  db = await openDatabase();
  server = serve({ fetch: (await createApp(db)).fetch, hostname: "127.0.0.1", port: 0 });
  await once(server, "listening");
  url = `http://127.0.0.1:${server.address().port}`;
}, 120_000);
afterAll(async () => {
  server.close();
  await db.$client.close();
});

const card = { type: "card", cardNumber: "4242424242424242", expiry: "12/30" };
const stored = async (paymentId) =>
  (await db.select().from(payments)).find((row) => row.paymentId === paymentId);

test.each(["false", "true"])("it type-checks with exactOptionalPropertyTypes %s", async (value) => {
  expect(await node([TSC, "-p", at("examples/payments"), "--exactOptionalPropertyTypes", value])).toBe("");
});

test("it has no cast", () => {
  const sources = readdirSync(at("examples/payments")).filter((file) => /^[\w-]+\.ts$/.test(file));
  const code = sources.map((file) =>
    read("examples/payments", file).replace(/\/\/.*|\/\*.*?\*\/|`.*?`|^import .*?;/gms, ""),
  );
  expect(sources).toContain("api.ts");
  expect(code.join("\n").match(/\bas (?!const\b)\S+|\bany\b/g)).toBeNull();
});

test("the client creates, lists and patches", async () => {
  const client = createClient(url);
  const draft = { amountCents: 99_000, currency: "EUR", reference: "Rent", method: card, sendReceipt: true };
  const { data: created } = await client.create(draft);
  expect(created).toEqual({
    ...draft,
    paymentId: 9007199254740994n,
    riskScore: 1,
    createdAt: expect.any(Date),
  });

  const amounts = async (filter) =>
    (await client.list({ currency: [], ...filter })).data.map((payment) => payment.amountCents);
  expect(await amounts({})).toEqual([1250, 99_000]);
  expect(await amounts({ currency: ["USD"] })).toEqual([1250]);
  expect(await amounts({ currency: ["EUR", "USD"], minCents: 1251 })).toEqual([99_000]);
  expect(await amounts({ since: new Date("2024-05-31T12:00:01Z") })).toEqual([99_000]);

  // The fields that the patch doesn't name stay, and a default doesn't come back.
  const edited = { reference: null, method: card, sendReceipt: true };
  expect((await client.update(created, edited)).data).toEqual({ ...created, reference: null });
  expect(await stored(created.paymentId)).toEqual({ ...created, reference: null });
  expect(await client.update({ ...created, paymentId: 1n }, edited)).toEqual({
    errors: { "": ["No such payment"] },
  });
  expect(await (await fetch(`${url}/api/payments`)).text()).not.toMatch(/reference|null/);
});

test("every refusal has the API's own format, and changes nothing", async () => {
  const before = await db.select().from(payments);
  const refusal = async (path, method, type, body) => {
    const headers = { "content-type": type, origin: "https://elsewhere.example" };
    const response = await fetch(`${url}/api/payments${path}`, method && { method, headers, body });
    return [response.status, ...Object.keys((await response.json()).errors)];
  };
  const patch = (id, body) => refusal(`/${id}`, "PATCH", "application/json", body);
  expect(await refusal("?min_cents=1,5&currency=GBP")).toEqual([400, "min_cents", "currency.0"]);
  expect(await patch(9007199254740993n, '{"risk_score":0,"amount_cents":1}')).toEqual([
    422,
    "risk_score",
    "amount_cents",
  ]);
  expect(await patch(9007199254740993n, '{"method":{"type":"card"}}')).toEqual([
    422,
    "method.card_number",
    "method.expiry",
  ]);
  expect(await patch(9007199254740993n, "{")).toEqual([400, ""]);
  expect(await patch("9".repeat(30), "{}")).toEqual([404, ""]);
  expect(await refusal("", "POST", "application/xml", "<a/>")).toEqual([415, ""]);
  expect(await refusal("", "POST", "application/x-www-form-urlencoded", "amount_cents=1")).toEqual([403, ""]);
  expect(await db.select().from(payments)).toEqual(before);
});

describe.runIf(executablePath)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  }, 60_000);
  afterAll(() => browser.close());

  const fill = async (page, values) => {
    for (const [name, value] of Object.entries(values))
      await page.locator(`#editor [name="${name}"]`).fill(value);
    await page.getByRole("button", { name: "Save" }).click();
  };

  test("the page works where eval is forbidden", async () => {
    const page = await browser.newPage({ viewport: { width: 1150, height: 690 } });
    const [sent, errors] = [[], []];
    page.on(
      "request",
      (request) => request.postData() && sent.push(`${request.method()} ${request.postData()}`),
    );
    page.on("pageerror", (error) => errors.push(error.message));
    await page.addInitScript(() => {
      window.violations = [];
      document.addEventListener("securitypolicyviolation", (event) =>
        window.violations.push(event.blockedURI),
      );
    });
    expect((await page.goto(url)).headers()["content-security-policy"]).toBe("default-src 'self'");
    const noteOn = (name) => page.locator(`[name="${name}"] + small`).textContent();
    const save = async (values, status) => {
      await fill(page, values);
      await page.locator("#status", { hasText: status }).waitFor();
    };
    await page.getByRole("button", { name: "12.50 USD" }).waitFor();

    // The page checks before it sends.
    await save(
      { amount_cents: "1,5", "method.card_number": "4000000000000002", "method.expiry": "13/30" },
      "Not saved.",
    );
    expect([await noteOn("amount_cents"), await noteOn("method.expiry"), sent]).toEqual([
      "Enter a whole number of cents",
      "Enter MM/YY",
      [],
    ]);

    // The server's message stands beside its field too.
    await save({ amount_cents: "4900", "method.expiry": "12/30" }, "Not saved.");
    expect([await noteOn("method.card_number"), await noteOn("amount_cents")]).toEqual([
      "The bank declined this card",
      "",
    ]);
    await page.getByLabel("Send a receipt").check();
    await save({ "method.card_number": card.cardNumber, reference: "<b>Order 1042</b>" }, /^Saved/);
    expect(await page.textContent("#wire")).toMatch(
      /"payment_id": 90071992547409\d\d,.*<b>Order.*"send_receipt": true/s,
    );

    // An edit sends only what has changed. An emptied field is null, and an unticked box is false.
    await save({ reference: "", "method.card_number": "4000000000000002" }, "Not saved.");
    await page.selectOption("#method", "bank_transfer");
    await page.getByLabel("Send a receipt").uncheck();
    await save({ "method.iban": "DE02120300000000202051" }, /^Saved/);
    expect(sent.slice(-2).map((request) => JSON.parse(request.replace(/^PATCH /, "")))).toEqual([
      { reference: null, method: { card_number: "4000000000000002" } },
      {
        reference: null,
        method: { type: "bank_transfer", iban: "DE02120300000000202051" },
        send_receipt: false,
      },
    ]);
    expect(await page.textContent("#wire")).not.toMatch(/card_number|reference/);
    expect(await page.textContent("#decoded")).toMatch(/paymentId: \d+n.*reference: null/s);
    await page.selectOption("#method", "card");
    await save({ "method.card_number": "4000000000000002", "method.expiry": "12/30" }, "Not saved.");
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

    await page.locator("#filter").getByLabel("USD").check();
    await page.getByRole("button", { name: "49.00 EUR" }).waitFor({ state: "detached" });
    expect(await page.locator("nav button").allTextContents()).toEqual(["12.50 USD", "New payment"]);
    expect([await page.evaluate(() => window.violations), errors]).toEqual([[], []]);
  });

  test.each(["application/x-www-form-urlencoded", "multipart/form-data"])(
    "without scripts, the form is posted as %s",
    async (encoding) => {
      const page = await browser.newPage({ javaScriptEnabled: false });
      await page.goto(url);
      await page.locator("#editor").evaluate((form, type) => form.setAttribute("enctype", type), encoding);
      const answered = page.waitForResponse("**/api/payments");
      await fill(page, {
        amount_cents: "700",
        "method.card_number": card.cardNumber,
        "method.expiry": card.expiry,
      });
      const response = await answered;
      expect([response.status(), response.request().headers()["content-type"].split(";")[0]]).toEqual([
        201,
        encoding,
      ]);
      expect(await stored(BigInt(/"payment_id":(\d+)/.exec(await response.text())[1]))).toMatchObject({
        amountCents: 700,
        reference: null,
        method: card,
        sendReceipt: false,
      });
    },
  );
});
