import "./jitless.js";
import { rawJson, wire } from "wireshape";
import { type Problem, readBody } from "wireshape/http";
import * as z from "zod";
import { Draft, ReceivedPayment } from "./schema.js";
import { element, form, input, inspect, showList, showMethod, showProblems } from "./view.js";

type Payment = z.output<typeof ReceivedPayment>;
type Members = Record<string, unknown>;

const AnyJson = wire(z.unknown());

/** Each payment's text as the server sent it. */
const texts = new Map<bigint, string>();
let editing: Payment | undefined;

/** The form as wire data. An empty reference is `null`, which in a patch removes it. */
function readForm(): Members {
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

/** The members of the form that differ from the payment. */
function changes(payment: Payment): Members {
  const before: Members = ReceivedPayment.encode(payment);
  const text = (value: unknown): string => AnyJson.stringify(value ?? null);
  return Object.fromEntries(
    Object.entries(readForm()).filter(([name, value]) => text(value) !== text(before[name])),
  );
}

function open(id: bigint | undefined): void {
  const text = id === undefined ? undefined : texts.get(id);
  editing = text === undefined ? undefined : ReceivedPayment.parseJson(text);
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
    text === undefined ? "" : AnyJson.stringify(AnyJson.parseJson(text), { space: 2 });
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
  const { paymentId } = ReceivedPayment.parseJson(text);
  texts.set(paymentId, text);
  return paymentId;
}

async function save(): Promise<void> {
  const sent = editing ? changes(editing) : readForm();
  const { error } = editing ? Draft.safeMerge(editing, sent) : Draft.safeParse(sent);
  if (error)
    return showProblems(
      "Not sent.",
      error.issues.map(({ path, message }) => ({ path: path.join("/"), message })),
    );

  const body = AnyJson.stringify(sent);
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
  const list = await readBody(await fetch("/api/payments"), z.array(rawJson()));
  if (!list.success) throw new Error(list.problem.detail);
  open(list.data.map(remember)[0]);
}

const report = (error: Error): void => showProblems(`Something went wrong: ${error.message}`);

input("method/type").addEventListener("change", showMethod);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  save().catch(report);
});
load().catch(report);
