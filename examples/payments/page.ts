import "./no-eval.js";
import { fieldErrors, parseForm, safeParseForm, toSearchParams } from "wireshape/form";
import { type Answer, createClient } from "./client.js";
import { Draft, Editable, Filter, Payment } from "./schema.js";
import { editor, filter, showErrors, showInputs, showList, showPayment } from "./view.js";

const client = createClient(location.origin);

let editing: Payment | undefined;

async function open(payment: Payment | undefined, status = ""): Promise<void> {
  editing = payment;
  showPayment(payment, payment ? toSearchParams(Payment, payment) : new URLSearchParams());
  await list();
  showErrors(status);
}

async function list(): Promise<void> {
  const { data, errors } = await client.list(parseForm(Filter, new FormData(filter)));
  if (errors) throw new Error(Object.values(errors).join(" "));
  showList(data, editing, (payment) => open(payment).catch(report));
}

/** The page checks the form with the schema that the server will use, before it sends anything. */
async function send(form: FormData): Promise<Answer<Payment>> {
  if (editing) {
    const { data, error } = safeParseForm(Editable, form);
    return error ? { errors: fieldErrors(error) } : client.update(editing, data);
  }
  const { data, error } = safeParseForm(Draft, form);
  return error ? { errors: fieldErrors(error) } : client.create(data);
}

async function save(): Promise<void> {
  showErrors("Saving…");
  const { data, errors } = await send(new FormData(editor));
  if (errors) showErrors("Not saved.", errors);
  else await open(data, "Saved.");
}

const report = (error: Error): void => showErrors(`Something went wrong: ${error.message}`);

editor.addEventListener("change", () => showInputs(!!editing));
editor.addEventListener("submit", (event) => {
  event.preventDefault();
  save().catch(report);
});
filter.addEventListener("change", () => list().catch(report));
open(undefined).catch(report);
