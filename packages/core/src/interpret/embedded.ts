// JSON text inside a string. It is read and written as the text around it is.

import type { Issue } from "../issues/issue.js";
import { raised, tooDeepIssue } from "../issues/issues.js";
import { after, Failed, type Outcome } from "../issues/outcome.js";
import { locate } from "../json/locate.js";
import { DEFAULT_MAX_ISSUES } from "../json/options.js";
import { readExactly } from "../json/reader.js";
import { Place, Source } from "../json/source.js";
import { offsetsThrough } from "../json/string-offsets.js";
import { writeJson } from "../json/write.js";

import type { EmbeddedNode } from "../plan/node.js";
import type { Context } from "./context.js";
import { run } from "./run.js";
import { portable, type Runner } from "./runner.js";
import { mustExist } from "./slot.js";
import { TEXT_RULES } from "./text-rules.js";
import { UnionRanking } from "./union-ranking.js";
import { newWriting } from "./writing.js";
import { wrongType } from "./wrong-type.js";

/** Makes offsets into the string's value lead into the text around it, or drops them if there is none. */
const moved = (issues: Issue[], move: ((offset: number) => number) | undefined): Issue[] =>
  issues.map(({ position: _, $offset = 0, $branches, ...issue }) => ({
    ...issue,
    $offset: move?.($offset),
    ...($branches && { $branches: $branches.map((branch) => moved(branch, move)) }),
  }));

function decodeEmbedded(node: EmbeddedNode, text: string, cx: Context, depth: number, at?: Place): Outcome {
  const source = new Source(text);
  const json = readExactly(source, {
    ...cx.reading,
    maxDepth: cx.maxDepth - depth,
    maxIssues: Math.min(cx.maxIssues, DEFAULT_MAX_ISSUES),
  });
  cx.budget?.converted(text, json);
  const inner = cx.with({ fromText: TEXT_RULES, rereading: undefined });
  return after(
    json instanceof Failed ? json : run(node.content, json, inner, depth, Place.root(source)),
    (outcome) => {
      if (!(outcome instanceof Failed)) return outcome;
      const issues = outcome.issues.map((issue) =>
        raised(issue, "too_deep") ? { ...issue, ...tooDeepIssue(cx.maxDepth) } : issue,
      );
      const move = at && !cx.rereading ? offsetsThrough(at.source.text, at.offset(), text) : undefined;
      return new Failed(
        outcome.value,
        moved(locate(issues, source, Number.POSITIVE_INFINITY), move),
        outcome.aborted,
      );
    },
  );
}

function runEmbedded(node: EmbeddedNode, input: unknown, cx: Context, depth: number, at?: Place): Outcome {
  cx.conversions?.see(input, cx, at);
  if (!cx.encoding)
    return typeof input === "string"
      ? decodeEmbedded(node, input, cx, depth, at)
      : wrongType(node, "string", input, at);
  const writing = newWriting(new Map(), cx.writing?.isRivalled);
  const json = run(node.content, input, cx.with({ writing, memo: undefined }), depth);
  return after(mustExist(json), (settled) =>
    settled instanceof Failed ? settled : writeJson(settled, "", writing.order),
  );
}

export const EMBEDDED_RUNNER: Runner = { run: /* @__PURE__ */ portable(runEmbedded), UnionRanking };
