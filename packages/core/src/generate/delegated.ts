import { isOneWay, recursTwice } from "../plan/facts.js";
import type { Node } from "../plan/node.js";
import { spreadsPlainly } from "./flatten.js";

/**
 * Whether the interpreter must run this node, though emitters know its kind. A kind that they don't know
 * goes there by itself. So a new feature is right once it is listed here, and can be made quick later.
 */
export function isDelegated(node: Node, encodes: boolean): boolean {
  if (encodes && isOneWay(node)) return true;
  switch (node.kind) {
    case "leaf":
      return node.type === "raw" || !!node.form;
    case "object": {
      const { unknown, fields, bags } = node;
      if ((node.flat && !spreadsPlainly(node)) || (node.tags && node.stated)) return true;
      // An assignment to this name would set the prototype.
      if (
        encodes &&
        fields.some((field) => (field.flat?.entries ?? [field]).some(({ names }) => names[0] === "__proto__"))
      )
        return true;
      if (node.foreign && (unknown !== "strip" || node.table.respells)) return true;
      if ((unknown === "keep" || unknown === "capture") && fields.some((field) => field.former)) return true;
      return encodes && bags.length > (unknown === "capture" ? 1 : 0);
    }
    case "tagged":
      if (encodes) return !!(node.external || node.omitsTag);
      return (
        node.inherited.bigints === "string" &&
        [...node.variants.keys()].some((tag) => typeof tag === "bigint")
      );
    case "union":
      return !!node.objection;
    case "pipe":
      return recursTwice(node);
    case "lazy":
      return !node.explored;
    default:
      return false;
  }
}
