import type { JsonSource, ReadOptions } from "@wireshape/core";
import { checkSettings, misuse, Place, Source, textIn } from "@wireshape/core/internal";
import type { AnyWire } from "../types/methods.js";
import { TELLING_SPELLING } from "./evidence/numbers.js";
import { Summary } from "./evidence/summary.js";
import { shapeOf } from "./shapes/recurring.js";
import { moduleOf } from "./source/module.js";
import { Outline } from "./source/outline.js";
import { checkName } from "./source/schema-names.js";

/** Options of `infer`. */
export interface InferOptions {
  /** What the source calls the schema and its type. Default `"Root"`. */
  readonly name?: string | undefined;
  /** Refuses unknown members, where by default each object captures them. */
  readonly strict?: boolean | undefined;
  /** `"jsonc"` allows comments and trailing commas in the samples. */
  readonly syntax?: ReadOptions["syntax"];
}

/** What `infer` gives. */
export interface Inferred {
  /** A wire that accepts every sample. */
  readonly schema: AnyWire;
  /** A TypeScript module that exports the same wire and its type. */
  readonly source: string;
}

/** Takes samples one at a time, and keeps only what they show. */
export class Samples {
  private readonly summary = new Summary();

  /** Throws if the options can't work. */
  constructor(private readonly options: InferOptions) {
    checkSettings("option", options, { name: () => true, strict: [true, false], syntax: ["json", "jsonc"] });
    if (options.name !== undefined) checkName(options.name);
  }

  /** Adds the value that was read from `source` with `options`. */
  add(value: unknown, source: JsonSource, options: ReadOptions): void {
    const text = textIn(source, options) as string;
    this.summary.add(value, TELLING_SPELLING.test(text) ? Place.root(new Source(text)) : undefined);
  }

  infer(): Inferred {
    const { name = "Root", strict = false } = this.options;
    if (!this.summary.count) misuse("there are no samples");
    return moduleOf(new Outline(shapeOf(this.summary, name), name, strict));
  }
}
