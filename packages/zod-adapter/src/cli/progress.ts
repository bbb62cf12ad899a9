/** Input that is read sooner than this shows no progress, and the line changes no more often. */
const INTERVAL_MS = 250;

/** One line on a terminal that says how much has been read. Anything but a terminal gets nothing. */
export class Progress {
  private total = Number.NaN;
  private done = 0;
  private lastShown = performance.now();
  private isShown = false;

  constructor(private readonly terminal: NodeJS.WriteStream) {}

  /** `bytes` is NaN if it isn't known. */
  expect(bytes: number): void {
    this.total = bytes;
  }

  advance(bytes: number): void {
    this.done += bytes;
    if (!this.terminal.isTTY || performance.now() - this.lastShown < INTERVAL_MS) return;
    const share = this.total ? ` (${Math.min(100, Math.floor((100 * this.done) / this.total))}%)` : "";
    this.terminal.write(`\rReading samples: ${(this.done / 1e6).toFixed(1)} MB${share}\x1b[K`);
    this.lastShown = performance.now();
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.terminal.write("\r\x1b[K");
    this.isShown = false;
  }
}
