// What a real browser submits from each kind of input.
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { numberText, wire } from "wireshape";
import { fieldErrors, safeParseForm } from "wireshape/form";
import { readBody } from "wireshape/http";
import * as z from "zod";
import { executablePath, launch } from "./chromium.js";

const TYPES = ["application/x-www-form-urlencoded", "multipart/form-data"];

const Order = wire(
  z.object({
    fullName: z.string(),
    nickName: z.string().optional(),
    message: z.string(),
    lineItems: z.array(z.object({ qty: z.int(), unitPrice: numberText(), isGift: z.boolean() })),
    weight: z.number(),
    discount: z.number().nullable(),
    dueOn: z.date(),
    callAt: z.date().optional(),
    size: z.enum(["s", "m"]),
    speed: z.literal([1, 2]),
    colours: z.array(z.string()),
    extras: z.array(z.int()),
    terms: z.literal(true),
    labels: z.record(z.string(), z.string()),
    photos: z.array(z.file()),
    invoice: z.file().optional(),
    intent: z.enum(["save", "send"]),
  }),
)
  .policy({ casing: "snake_case", dates: "unixSeconds" })
  .strict();

const html = (attributes) => `<!doctype html><meta charset="utf-8"><form action="/sent" ${attributes}>
  <input name="full_name" value="Zoë & Co + 100% 😀"> <input name="nick_name">
  <textarea name="message">one\ntwo</textarea>
  <input name="line_items[0].qty" type="number" value="007"> <input name="line_items[0].unit_price" value="87.50">
  <input name="line_items[0].is_gift" type="checkbox" checked>
  <input name="line_items.1.qty" type="range" value="2"> <input name="line_items[1][unit_price]" value="1">
  <input name="line_items.1.is_gift" type="checkbox">
  <input name="weight" type="number" step="any" value=".5"> <input name="discount" type="number">
  <input name="due_on" type="date" value="2024-02-29"> <input name="call_at" type="datetime-local">
  <select name="size"><option>s<option selected>m</select>
  <input name="speed" type="radio" value="1"><input name="speed" type="radio" value="2" checked>
  <select name="colours" multiple><option selected>red<option>green<option selected>blue</select>
  <input name="extras[]" type="checkbox" value="1"> <input name="terms" type="checkbox" checked>
  <input name="labels[example.com]" value="a"> <input name="labels.é" value="b"> <input name="ignored" disabled>
  <input name="photos" type="file" multiple> <input name="invoice" type="file">
  <button name="intent" value="save">Save</button><button name="intent" value="send">Send</button>
</form>`;

const ORDER = {
  fullName: "Zoë & Co + 100% 😀",
  message: "one\r\ntwo",
  lineItems: [
    { qty: 7, unitPrice: "87.50", isGift: true },
    { qty: 2, unitPrice: "1", isGift: false },
  ],
  weight: 0.5,
  discount: null,
  dueOn: new Date("2024-02-29T00:00:00Z"),
  size: "m",
  speed: 2,
  colours: ["red", "blue"],
  extras: [],
  terms: true,
  labels: { "example.com": "a", é: "b" },
  photos: [],
  intent: "send",
};

describe.runIf(executablePath)("a form in Chromium", () => {
  let [browser, attributes, received] = [];
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    if (pathname === "/sent") {
      received =
        request.method === "GET"
          ? safeParseForm(Order, searchParams)
          : await readBody(request, Order, { types: TYPES });
    }
    response.setHeader("content-type", "text/html").end(pathname === "/" ? html(attributes) : "");
  });
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launch();
  }, 60_000);
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  async function submit(given, change = (_page) => {}) {
    attributes = given;
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await change(page);
    await page.getByRole("button", { name: "Send" }).click();
    await page.waitForURL(/\/sent/);
    return received;
  }

  describe.each(['method="get"', ...TYPES.map((type) => `method="post" enctype="${type}"`)])(
    "%s",
    (given) => {
      test("is read", async () => expect(await submit(given)).toEqual({ success: true, data: ORDER }));

      test("has its errors by field", async () => {
        const { problem, error } = await submit(given, async (page) => {
          await page.fill("[name=call_at]", "2024-05-31T12:00");
          await page.fill('[name="line_items[0].unit_price"]', "1,5");
          await page.uncheck("[name=terms]");
        });
        expect(Object.keys(fieldErrors(problem ?? error))).toEqual([
          "line_items.0.unit_price",
          "call_at",
          "terms",
        ]);
      });
    },
  );

  test("sends its files", async () => {
    const file = (name, ...bytes) => ({ name, mimeType: "image/png", buffer: Buffer.from(bytes) });
    const { data } = await submit(`method="post" enctype="${TYPES[1]}"`, (page) =>
      page.setInputFiles("[name=photos]", [file("é.png", 0, 255, 13, 10), file("empty.png")]),
    );
    const contents = data.photos.map(async (photo) => [
      photo.name,
      ...new Uint8Array(await photo.arrayBuffer()),
    ]);
    expect(await Promise.all(contents)).toEqual([["é.png", 0, 255, 13, 10], ["empty.png"]]);
    expect(data).not.toHaveProperty("invoice");
  });
});
