// Everything that touches the document. Values are only ever set as text.
import { type Failure, Payment } from "./schema.js";

function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${kind.name} #${id}`);
}

export const editor = element("editor", HTMLFormElement);
export const filter = element("filter", HTMLFormElement);

/** Each input is named by the wire path of its value. */
const inputs = [...editor.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];

function setText(id: string, text: string): void {
  element(id, HTMLElement).textContent = text;
}

/** An input that is disabled is not sent: those of the other method, and those that can't be changed any more. */
export function showInputs(isEditing: boolean): void {
  const method = element("method", HTMLSelectElement).value;
  for (const group of editor.querySelectorAll("fieldset")) {
    group.hidden = !!group.dataset.method && group.dataset.method !== method;
    group.disabled = group.dataset.method ? group.hidden : isEditing;
  }
}

/** Puts each message beside the input of its name, or in the status line if there is none. */
export function showErrors(status: string, errors: Failure["errors"] = {}): void {
  const unplaced = new Map(Object.entries(errors));
  for (const input of inputs) {
    const messages = unplaced.get(input.name);
    unplaced.delete(input.name);
    input.ariaInvalid = `${!!messages}`;
    input.parentElement?.querySelector("small")?.replaceChildren(messages?.join(" ") ?? "");
  }
  setText("status", [status, ...unplaced.values()].join(" "));
}

/** A value as JavaScript source, which shows what is a bigint or a date. */
function inspect(value: unknown, indent = "\n"): string {
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Date) return `Date(${value.toISOString()})`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${indent}  ${key}: ${inspect(member, `${indent}  `)}`,
  );
  return `{${members.join(",")}${indent}}`;
}

export function showPayment(payment: Payment | undefined, values: URLSearchParams): void {
  editor.reset();
  for (const input of inputs) {
    const value = values.get(input.name);
    if (input instanceof HTMLInputElement && input.type === "checkbox") input.checked = value === "true";
    else if (value !== null) input.value = value;
  }
  showInputs(!!payment);
  setText("title", payment ? `Edit ${payment.paymentId}` : "New payment");
  setText("wire", payment ? Payment.stringify(payment, { space: 2 }) : "");
  setText("decoded", payment ? inspect(payment) : "");
}

export function showList(
  payments: Payment[],
  current: Payment | undefined,
  open: (payment: Payment | undefined) => void,
): void {
  const buttons = [...payments, undefined].map((payment) =>
    Object.assign(document.createElement("button"), {
      textContent: payment ? `${(payment.amountCents / 100).toFixed(2)} ${payment.currency}` : "New payment",
      ariaPressed: `${payment?.paymentId === current?.paymentId}`,
      onclick: () => open(payment),
    }),
  );
  element("payments", HTMLElement).replaceChildren(...buttons);
}
