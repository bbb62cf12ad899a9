import { expectTypeOf, test } from "vitest";
import type { Node } from "../index.js";

test("a host's own pipe or lazy node needs none of the resolver's notes", () => {
  type Common = { checks: undefined; nulls: "declared"; inherited: Node["inherited"] };
  expectTypeOf<Common & { kind: "pipe"; input: Node; output: Node }>().toExtend<Node>();
  expectTypeOf<Common & { kind: "lazy"; get: () => Node }>().toExtend<Node>();
});
