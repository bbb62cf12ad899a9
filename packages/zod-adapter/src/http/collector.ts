/** Gathers chunks into one buffer, up to a limit. Keeping the chunks would let a stream of tiny ones cost far more than its bytes. */
export class Collector {
  private buffer = new Uint8Array(0);
  private length = 0;

  constructor(readonly maxBytes: number) {}

  /** Returns false, and keeps nothing of the chunk, if it passes the limit. */
  add(chunk: Uint8Array): boolean {
    const length = this.length + chunk.length;
    if (length > this.maxBytes) return false;
    if (length > this.buffer.length) {
      const larger = new Uint8Array(Math.min(this.maxBytes, Math.max(length, 2 * this.buffer.length)));
      larger.set(this.bytes());
      this.buffer = larger;
    }
    this.buffer.set(chunk, this.length);
    this.length = length;
    return true;
  }

  /** Reads a stream to its end, or returns false at the limit. */
  async drain(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<boolean> {
    for (let next = await reader.read(); !next.done; next = await reader.read())
      if (!this.add(next.value)) return false;
    return true;
  }

  bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }
}
