import { wire } from "wireshape";
import * as z from "zod";

/** One line of a request log. */
export const Entry = wire(
  z.object({
    requestId: z.int64(),
    receivedAt: z.iso.datetime({ offset: true }),
    path: z.string().startsWith("/"),
    status: z.int().min(100).max(599),
    userAgent: z.string().optional(),
  }),
)
  .policy({ casing: "snake_case" })
  .strict();
