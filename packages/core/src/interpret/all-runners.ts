import { EMBEDDED_RUNNER } from "./embedded.js";
import { NUMBER_TEXT_RUNNER } from "./number-text.js";
import { RAW_RUNNER } from "./raw.js";
import type { Runners } from "./runner.js";

/** For a program that holds them anyway. With these, a shape that was written by hand needs to carry none. */
export const ALL_RUNNERS: Runners = {
  raw: RAW_RUNNER,
  numberText: NUMBER_TEXT_RUNNER,
  embedded: EMBEDDED_RUNNER,
};
