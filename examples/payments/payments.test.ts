import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { createPaymentsServer } from "./server.js";

const candidates = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));

test("the page's script has no classic Zod, no locale and no generator", async ({ onTestFinished }) => {
  const server = await createPaymentsServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  // The bundler names each module that it takes code from in a comment.
  const script = await (await fetch(`http://127.0.0.1:${server.address().port}/page.js`)).text();
  expect(script).toContain("zod/v4/mini/schemas.js");
  expect(script.match(/zod\/v4\/(classic|locales)\/.*|\bAccelerator\b/g)).toBeNull();
});

test("the payments page, in a browser that forbids eval", async ({ skip, onTestFinished }) => {
  skip(!executablePath, "no Chromium was found on PATH; install it, or set CHROMIUM to a browser's path");
  const server = await createPaymentsServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await browser.newPage({ viewport: { width: 1150, height: 590 } });
  const [sent, errors] = [[], []];
  page.on(
    "request",
    (request) => request.postData() && sent.push(`${request.method()} ${request.postData()}`),
  );
  page.on("pageerror", (error) => errors.push(error.message));
  await page.addInitScript(() => {
    window.violations = [];
    document.addEventListener("securitypolicyviolation", (event) => window.violations.push(event.blockedURI));
  });
  const url = `http://127.0.0.1:${server.address().port}`;
  const response = await page.goto(url);
  expect(response.headers()["content-security-policy"]).toBe("default-src 'self'");

  const field = (name) => page.locator(`[name="${name}"]`);
  const noteOn = (name) => page.locator(`[name="${name}"] + small`).textContent();
  const save = async (values, status) => {
    for (const [name, value] of Object.entries(values)) await field(name).fill(value);
    await page.getByRole("button", { name: "Save" }).click();
    await page.locator("#status", { hasText: status }).waitFor();
  };

  // An edit is a patch, and keeps the method and the member that the page doesn't know.
  await page.getByRole("heading", { name: "Edit 9007199254740993" }).waitFor();
  await save({ reference: "<b>March</b>" }, "Saved.");
  expect(sent).toEqual(['PATCH {"reference":"<b>March</b>"}']);
  expect(await page.textContent("#wire")).toMatch(
    /"payment_id": 9007199254740993,.*<b>March.*"type": "wallet".*"risk_score": 3/s,
  );
  expect(await page.textContent("#decoded")).toMatch(
    /paymentId: 9007199254740993n.*type: "unknown".*provider: "example".*extra: \{\s+risk_score: 3/s,
  );

  // The page checks before it sends.
  await page.getByRole("button", { name: "New payment" }).click();
  await save(
    { amount_cents: "1.5", "method/card_number": "4000000000000002", "method/expiry": "13/30" },
    "Not sent.",
  );
  expect([await noteOn("amount_cents"), await noteOn("method/expiry"), sent.length]).toEqual([
    "Enter a whole number of cents",
    "Enter MM/YY",
    1,
  ]);

  // The server's problem stands beside its field.
  await save({ amount_cents: "4900", "method/expiry": "12/30" }, "422");
  expect([await noteOn("method/card_number"), await noteOn("amount_cents")]).toEqual([
    "The bank declined this card",
    "",
  ]);
  await save({ "method/card_number": "4242424242424242", reference: "Order 1042" }, "Saved.");
  await page.getByRole("heading", { name: "Edit 9007199254740995" }).waitFor();
  await save({ "method/card_number": "4000000000000002" }, "422");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });

  // Another method starts fresh, and an emptied field is removed.
  await field("method/type").selectOption("bank_transfer");
  await save({ "method/iban": "DE02120300000000202051", reference: "" }, "Saved.");
  expect(sent.slice(-2)).toEqual([
    'PATCH {"method":{"card_number":"4000000000000002"}}',
    'PATCH {"method":{"type":"bank_transfer","iban":"DE02120300000000202051"},"reference":null}',
  ]);
  expect(await page.textContent("#wire")).not.toMatch(/card_number|reference/);
  expect([await page.evaluate(() => window.violations), errors]).toEqual([[], []]);

  const headers = { "content-type": "application/json" };
  const strict = await fetch(`${url}/api/payments/9007199254740993`, {
    method: "PATCH",
    headers,
    body: '{"risk_score":0}',
  });
  expect((await strict.json()).errors).toMatchObject([
    { pointer: "#/risk_score", code: "unrecognized_keys" },
  ]);
});
