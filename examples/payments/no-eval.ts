// The page's policy forbids `eval`. Imported first, this keeps Zod and wireshape from trying it.
import * as z from "zod";

z.config({ jitless: true });
