import { diffJson } from "wireshape/edit";
import type { Problem } from "wireshape/http";
import { parseJson, rawJson, safeMerge, stringify } from "wireshape/mini";
import * as z from "zod/mini";
import { Draft, ReceivedPayment } from "./schema.js";
import { element, form, input, inspect, showList, showMethod, showProblems } from "./view.js";

type Payment = z.output<typeof ReceivedPayment>;

const AnyJson = z.unknown();

/** Each payment's text as the server sent it. */
const texts = new Map<bigint, string>();
let editing: Payment | undefined;

/** The form as wire data. An empty reference is `null`, which in a patch removes it. */
function readForm(): Record<string, unknown> {
  const value = (name: string): string => input(name).value.trim();
  const type = value("method/type");
  const details = type === "card" ? ["card_number", "expiry"] : ["iban"];
  return {
    amount_cents: /^-?\d+$/.test(value("amount_cents"))
      ? BigInt(value("amount_cents"))
      : value("amount_cents"),
    currency: value("currency"),
    reference: value("reference") || (editing ? null : undefined),
    // A method that this version doesn't know is left out of the patch, and so stays as it is.
    method:
      type === "unknown"
        ? undefined
        : { type, ...Object.fromEntries(details.map((name) => [name, value(`method/${name}`)])) },
  };
}

function open(id: bigint | undefined): void {
  const text = id === undefined ? undefined : texts.get(id);
  editing = text === undefined ? undefined : parseJson(ReceivedPayment, text);
  form.reset();
  if (editing) {
    const { amountCents, currency, reference = "", method } = editing;
    const details =
      method.type === "card"
        ? { "method/card_number": method.cardNumber, "method/expiry": method.expiry }
        : method.type === "bank_transfer"
          ? { "method/iban": method.iban }
          : {};
    const values = { amount_cents: amountCents, currency, reference, "method/type": method.type, ...details };
    for (const [name, value] of Object.entries(values)) input(name).value = `${value}`;
  }
  (element("unknown-method") as HTMLOptionElement).disabled = editing?.method.type !== "unknown";
  element("title").textContent = editing ? `Edit ${editing.paymentId}` : "New payment";
  element("wire").textContent =
    text === undefined ? "" : stringify(AnyJson, parseJson(AnyJson, text), { space: 2 });
  element("decoded").textContent = editing ? inspect(editing) : "";
  showMethod();
  showProblems("");
  showList(
    [...texts.keys(), undefined].map((key) => ({
      label: `${key ?? "New payment"}`,
      current: key === id,
      open: () => open(key),
    })),
  );
}

function remember(text: string): bigint {
  const { paymentId } = parseJson(ReceivedPayment, text);
  texts.set(paymentId, text);
  return paymentId;
}

async function save(): Promise<void> {
  const { data: draft, error } = editing
    ? safeMerge(Draft, editing, readForm())
    : Draft.safeParse(readForm());
  if (error)
    return showProblems(
      "Not sent.",
      error.issues.map(({ path, message }) => ({ path: path.join("/"), message })),
    );

  // An edit is sent as the patch between the two values, which holds only what the user changed.
  const body = editing ? diffJson(Draft, editing, draft) : stringify(Draft, draft);
  const response = await (editing
    ? fetch(`/api/payments/${editing.paymentId}`, {
        method: "PATCH",
        headers: { "content-type": "application/merge-patch+json" },
        body,
      })
    : fetch("/api/payments", { method: "POST", headers: { "content-type": "application/json" }, body }));
  if (!response.ok) {
    const { errors = [] }: Partial<Problem> = await response.json();
    return showProblems(
      `The server answered ${response.status}.`,
      errors.map(({ pointer, detail }) => ({ path: pointer.slice(2), message: detail })),
    );
  }
  open(remember(await response.text()));
  showProblems("Saved.");
}

async function load(): Promise<void> {
  const response = await fetch("/api/payments");
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  open(parseJson(z.array(rawJson()), await response.arrayBuffer()).map(remember)[0]);
}

const report = (error: Error): void => showProblems(`Something went wrong: ${error.message}`);

input("method/type").addEventListener("change", showMethod);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  save().catch(report);
});
load().catch(report);
