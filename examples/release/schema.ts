// Each schema declares only what the example changes. `edit` leaves all else as it is.
import * as z from "zod";

export const Manifest = z.object({
  version: z.string().regex(/^\d+\.\d+\.\d+(?:[-+].+)?$/, "Expected a version such as 1.2.3"),
});

export const TsConfig = z.object({
  compilerOptions: z.object({ sourceMap: z.boolean().optional() }).optional(),
});
