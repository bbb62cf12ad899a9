import type { Duplex } from "node:stream";
import type { FastifyReply } from "fastify";

// A socket that is closed with data unread is reset, and its client may lose the answer (RFC 9112,
// section 9.6). So a little more is read and dropped, and the client has a moment to hang up first.
const LINGER_BYTES = 8 << 20;
const LINGER_MS = 1000;

function linger(channel: Duplex): void {
  const timer = setTimeout(() => channel.destroy(), LINGER_MS);
  channel.once("close", () => clearTimeout(timer));
}

/** Ends the connection after the answer, as Fastify does after its own 413, and takes little more of the body. */
export function closeAfterReply(reply: FastifyReply): void {
  const { raw } = reply.request;
  const { socket } = raw;
  let dropped = 0;
  raw.unpipe();
  raw.on("data", (chunk: Uint8Array) => {
    dropped += chunk.length;
    if (dropped > LINGER_BYTES) raw.pause();
  });
  raw.resume();
  // HTTP/2 has no such header, and its connection serves other requests.
  const { stream } = raw as { stream?: Duplex };
  if (stream) return void stream.once("finish", () => linger(stream));
  reply.header("connection", "close");
  // Node calls this when the last response of a connection has been written.
  socket.destroySoon = () => linger(socket.end());
}
