import type { Method } from "../generate/accelerator.js";
import type { Answer } from "../issues/answer.js";
import type { JsonSource } from "../json/encoding.js";
import type { ReadOptions, WriteOptions } from "../json/options.js";
import type { Dialect, Env } from "../plan/host.js";
import type { Node } from "../plan/node.js";
import type { Shape } from "../plan/shape.js";
import { accelerate, parsingMethod } from "./accelerate.js";
import { decode } from "./decode.js";
import { encode } from "./encode.js";
import { mergeText, mergeValue } from "./merge.js";
import type { MergeOptions } from "./options.js";
import { type Prepared, prepare } from "./prepare.js";
import { read } from "./read.js";
import { write } from "./write.js";

/** How a plan is run. */
export interface PlanOptions {
  readonly dialect?: Dialect;
  /** Asked at each call whether generated code may be used. By default it may. */
  readonly generates?: () => boolean;
}

/** A shape that is ready to run. Making one throws if the shape can't work. */
export class Plan {
  readonly root: Node;
  private readonly prepared: Prepared;

  constructor(shape: Shape, options: PlanOptions = {}) {
    this.prepared = accelerate(prepare(shape, options.dialect), options.generates ?? (() => true));
    this.root = this.prepared.root;
  }

  /** Decodes wire data. */
  decode(input: unknown, env?: Env): Answer {
    return decode(this.prepared, input, env);
  }

  /**
   * Generated code that a host can use as its own parsing method, or nothing while there is none. It
   * gives what `accepted` makes of the value, and for options or refused input what `otherwise` does.
   */
  method<Options>(
    accepted: (value: unknown) => unknown,
    otherwise: Method<Options>,
  ): Method<Options> | undefined {
    return parsingMethod(this.prepared, accepted, otherwise);
  }

  /** Checks a decoded value, and turns it into wire data. */
  encode(value: unknown, env?: Env): Answer {
    return encode(this.prepared, value, env);
  }

  /** Reads and decodes JSON text. */
  read(input: JsonSource, options?: ReadOptions, env?: Env): Answer {
    return read(this.prepared, input, options, env);
  }

  /** Encodes a value and writes it as JSON text. */
  write(value: unknown, options?: WriteOptions, env?: Env): Answer {
    return write(this.prepared, value, options, env);
  }

  /** Merges wire data into a decoded value. */
  merge(current: unknown, patch: unknown, options?: MergeOptions, env?: Env): Answer {
    return mergeValue(this.prepared, current, patch, options, env);
  }

  /** Reads JSON text and merges it into a decoded value. */
  mergeText(current: unknown, input: JsonSource, options?: ReadOptions & MergeOptions, env?: Env): Answer {
    return mergeText(this.prepared, current, input, options, env);
  }
}
