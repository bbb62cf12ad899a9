import { wire } from "wireshape";
import * as z from "zod";

export const Config = wire(
  z.object({
    server: z.object({ host: z.string().default("localhost"), port: z.int().min(1).max(65535) }),
    logLevel: z.enum(["debug", "info", "error"]).default("info"),
    debugToken: z.string().optional(),
    databases: wire(
      z.array(z.object({ name: z.string(), url: z.string(), poolSize: z.int().default(4) })),
    ).reuseOnMerge({ by: "name" }),
  }),
)
  .policy({ casing: "snake_case" })
  .strict();
