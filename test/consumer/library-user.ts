// Compiled against the declarations that were emitted for library/.
import * as z from "zod";
import * as extended from "./out/extend.js";
import * as main from "./out/main.js";
import * as mini from "./out/mini.js";
import * as others from "./out/others.js";
import * as tagged from "./out/tagged.js";

/** Compiles only if the value's type is `Expected`, and not `any`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...same: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Expected ? 1 : 2 ? [] : [never]
) => void;
declare function sent<Schema extends z.core.$ZodType>(schema: Schema): z.input<Schema>;

const Item = z.object({ itemId: z.int() });

is<{ type: "cat" }>()(tagged.send(tagged.merge(tagged.parseJson(""), {})));
is<bigint>()(main.parseJson("", { maxDepth: 3 }).userId);
is<{ user_id: string; at: string; page_size: number }>()(sent(main.wires.flatten));
is<{ t: string }>()(sent(main.wires.pick));
is<[string, string]>()(sent(main.wires.omit));
is<string | undefined>()(sent(main.wires.partial).user_id);
is<boolean>()(sent(main.wires.extend.rename({ isAdmin: "root" })).root);
is<string>()(sent(main.rename({ at: "when" })).when);
is<string>()(sent(main.Tree).sub_trees[0].sub_trees[0].node_name);
is<string>()(main.Tree.parse({}).subTrees[0].subTrees[0].nodeName);
is<{ items: { itemId: number }[]; next: string }>()(sent(main.Page(Item)));
is<string | undefined>()(sent(main.Stored(Item.shape))._id);
is<{ itemId: number }>()(main.load(Item, ""));
is<{ item_id: number }>()(main.save(Item, { itemId: 1 }));
is<{ itemId: number; extra: Record<string, unknown> }>()(main.open(Item));
is<{ user_id: bigint; page_size: number }>()(sent(mini.wires.flatten));
is<bigint>()(main.functions.wire(mini.User).parseJson("").userId);
is<[string, number]>()(sent(extended.Point));
is<bigint | undefined>()((await others.body).data?.id);
is<bigint | undefined>()(others.submitted.data?.id);
is<bigint>()(others.Query.parse({}).id);
is<bigint | undefined>()((await others.response).data?.id);
