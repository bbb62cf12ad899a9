// Prints the rows of the named editing workload as JSON, or with no argument the names.
import { applyEdits, modify } from "jsonc-parser";
import { wire } from "wireshape";
import { edit, rewrite } from "wireshape/edit";
import * as z from "zod";
import { makeOrder, type Order, orderSchema, received } from "./inputs.js";
import { measure, type Workload } from "./measure.js";

const formattingOptions = { insertSpaces: true, tabSize: 2, eol: "\n" };

/** Orders whose text, with two spaces a level, is a megabyte. */
function ordersText(): string {
  const orders: Order[] = [];
  for (let size = 0; size < 1e6; size += received([orders.at(-1)], 2).length - 2) orders.push(makeOrder());
  return received(orders, 2);
}

/** Sets one value in the middle of the file. Ours validates the whole new value, and the peer nothing. */
function oneEdit(schema: z.ZodType, text: string, syntax: "json" | "jsonc" = "json"): Workload {
  const value = wire(schema).parseJson(text, { syntax }) as Order[];
  const middle = value.length >> 1;
  (value[middle] as Order).customer.city = "Reykjavík";
  return {
    inputs: [text],
    ours: (source: string) => rewrite(schema, source, value, { syntax }),
    peers: {
      "`jsonc-parser`: `modify` + `applyEdits`": (source: string) =>
        applyEdits(source, modify(source, [middle, "customer", "city"], "Reykjavík", { formattingOptions })),
    },
    target: { must: 1, aim: 1 },
  };
}

/** Makes the same change by `edit` and by `rewrite`. `rewrite` is given the finished value. */
function againstRewrite(change: (orders: Order[]) => Order[] | undefined): Workload {
  const schema = wire(z.array(orderSchema()) as z.ZodType<Order[]>);
  const text = ordersText();
  const orders = schema.parseJson(text);
  const value = change(orders) ?? orders;
  return {
    inputs: [text],
    ours: (source: string) => edit(schema, source, change),
    peers: { "`rewrite`": (source: string) => rewrite(schema, source, value) },
    target: { must: 1 / 1.5, aim: 1 },
  };
}

const WORKLOADS: Record<string, () => Workload> = {
  "`rewrite`, one edit of 1 MB": () => oneEdit(z.array(orderSchema()), ordersText()),
  "`rewrite`, one edit of 1 MB with comments": () =>
    oneEdit(
      z.array(orderSchema()),
      ordersText().replaceAll('"status"', '// Set by the shop.\n    "status"'),
      "jsonc",
    ),
  "`rewrite`, one edit of 1 MB, one field declared": () =>
    oneEdit(z.array(z.object({ customer: z.object({ city: z.string() }) })), ordersText()),
  "`rewrite`, one edit of 1 MB, untyped": () => oneEdit(z.unknown(), ordersText()),
  "`edit`, one edit of 1 MB": () =>
    againstRewrite((orders) => {
      (orders[orders.length >> 1] as Order).customer.city = "Reykjavík";
      return undefined;
    }),
  "`edit`, 1 MB reversed": () => againstRewrite((orders) => orders.reverse()),
  "`edit`, each element of 1 MB copied and changed": () =>
    againstRewrite((orders) =>
      orders.map((order) => ({ ...order, customer: { ...order.customer, city: "Oslo" } })),
    ),
  // The worst case of `edit`: it pays for each copy, and `rewrite` has next to nothing to do.
  "`edit`, each object of 1 MB copied, one changed": () =>
    againstRewrite((orders) =>
      orders.map((order, i) => ({
        ...order,
        customer: { ...order.customer, city: i ? order.customer.city : "Reykjavík" },
        items: order.items.map((item) => ({ ...item })),
      })),
    ),
  // The worst case of `rewrite`: what lies beneath a codec is read again, and the result read back.
  "`rewrite`, one edit of 1 MB beneath a codec": () => {
    const same = (orders: unknown): never => orders as never;
    const codec = z.codec(z.array(orderSchema()), z.unknown(), { decode: same, encode: same });
    return oneEdit(codec, ordersText());
  },
};

const [, , chosen] = process.argv;
const workload = chosen && WORKLOADS[chosen]?.();
console.log(JSON.stringify(workload ? await measure(chosen, workload) : Object.keys(WORKLOADS)));
