import { after, Failed, issuesIn, type Outcome, valueIn, withIssues } from "../issues/outcome.js";
import type { Place } from "../json/source.js";
import { inside, type Node, type PipeNode } from "../plan/node.js";
import { callHost } from "./call-host.js";
import { pointAtWire } from "./checks.js";
import type { Context } from "./context.js";
import { run } from "./run.js";

const abort = (failed: Failed): Failed => new Failed(failed.value, failed.issues, true);

/** Whether `pipe` gets the very value that `from` is given to encode. */
function stopsAt(from: Node | undefined, pipe: Node): boolean {
  return !!from && (from === pipe || stopsAt(from.kind === "pipe" ? from.output : inside(from), pipe));
}

export function runPipe(node: PipeNode, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  const { encoding } = cx;
  const convert = encoding ? node.encode : node.decode;
  const first = encoding
    ? run(node.output, input, cx.writing ? cx.with({ writing: undefined, memo: undefined }) : cx, depth)
    : run(node.input, input, cx, depth, at);
  return after(first, (settled) => {
    // Unknown members say nothing about the value that is passed on.
    const passes = !convert && !cx.dialect.unknownAborts;
    const earlier = issuesIn(settled);
    if (earlier.some((issue) => !passes || issue.code !== "unrecognized_keys"))
      return abort(settled as Failed);
    if (encoding && cx.halted && stopsAt(cx.halted, node)) return settled;
    const value = valueIn(settled);
    const rereading = cx.fromText?.rereads(node) ? (cx.rereading ?? at) : undefined;
    const next = rereading === cx.rereading ? cx : cx.with({ rereading });
    const second = after(convert ? callHost(convert, value, cx) : value, (converted) =>
      converted instanceof Failed
        ? abort(converted)
        : run(encoding ? node.input : node.output, converted, next, depth),
    );
    return after(second, (outcome) => {
      if (!encoding) pointAtWire(node.input, outcome, 0, input, value);
      return withIssues(earlier, outcome);
    });
  });
}
