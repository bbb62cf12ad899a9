// Everything that touches the document. Values are only ever set as text.

export const form = document.querySelector("form") as HTMLFormElement;

export const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Each input is named by the wire path of its value. */
export const input = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

export function showMethod(): void {
  for (const group of form.querySelectorAll<HTMLElement>("[data-method]"))
    group.hidden = group.dataset.method !== input("method/type").value;
}

/** Puts each message beside the input at its path, or in the status line if there is none. */
export function showProblems(
  status: string,
  problems: readonly { path: string; message: string }[] = [],
): void {
  const unplaced: string[] = [];
  for (const note of form.querySelectorAll("small")) note.textContent = "";
  for (const field of form.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
  for (const { path, message } of problems) {
    const note = input(path)?.nextElementSibling;
    if (note) note.textContent = message;
    else unplaced.push(message);
    input(path)?.setAttribute("aria-invalid", "true");
  }
  element("status").textContent = [status, ...unplaced].join(" ");
}

/** A value as JavaScript source, which shows what is a bigint. */
export function inspect(value: unknown, indent = "\n"): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value || Array.isArray(value))
    return JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}n` : part));
  const members = Object.entries(value).map(
    ([key, member]) => `${indent}  ${key}: ${inspect(member, `${indent}  `)}`,
  );
  return members.length ? `{${members.join(",")}${indent}}` : "{}";
}

export function showList(rows: readonly { label: string; current: boolean; open: () => void }[]): void {
  const buttons = rows.map(({ label, current, open }) => {
    const button = Object.assign(document.createElement("button"), {
      type: "button",
      textContent: label,
      onclick: open,
    });
    button.setAttribute("aria-pressed", `${current}`);
    return button;
  });
  element("payments").replaceChildren(...buttons);
}
