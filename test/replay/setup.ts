// Calls are replayed after their test has ended, so that a test which counts its callbacks isn't disturbed.
import { afterEach, beforeEach, vi } from "vitest";
import { config } from "zod/v4/core";
import { startRecording, stopRecording } from "./calls.js";
import { replay } from "./compare.js";

beforeEach(startRecording);

afterEach(async ({ task }) => {
  const calls = stopRecording();
  vi.useRealTimers();
  // Left on by one test, it would keep the generator out of all later ones.
  config({ jitless: false });
  task.meta.replay = await replay(calls);
});
