import * as z from "zod";

z.config({ jitless: true });
// Core knows nothing of Zod; its own tests read this instead.
process.env.WIRESHAPE_TEST_INTERPRETED = "1";
