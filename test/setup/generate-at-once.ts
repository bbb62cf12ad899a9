import { vi } from "vitest";

// Most tests call a schema only once, and would never reach generated code.
vi.mock("../../packages/core/src/generate/warm-up.js", () => ({
  INTERPRETED_CALLS: 0,
  LONG_TEXT: 0,
  LONG_PART: 0,
}));
