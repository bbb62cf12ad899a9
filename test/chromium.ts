import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const candidates = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));

/** Where the browser is. Without one, the tests that need it are skipped. */
export const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));

if (!executablePath)
  console.warn("No Chromium was found on PATH; install it, or set CHROMIUM to a browser's path");

export const launch = () => chromium.launch({ executablePath, args: ["--disable-quic"] });
