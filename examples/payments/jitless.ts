// Imported before any schema is made: Zod otherwise tries `new Function`, which the page's policy reports.
import { config } from "zod";

config({ jitless: true });
