import { deepStrictEqual } from "node:assert";
import { fileURLToPath } from "node:url";

export type Contender = (input: never) => unknown;

export interface Target {
  readonly must: number;
  readonly aim: number;
}

export interface Workload {
  readonly inputs: readonly unknown[];
  readonly ours: Contender;
  /** By name. The targets are about the first. */
  readonly peers: Readonly<Record<string, Contender>>;
  readonly target?: Target | undefined;
  /** How long each contender runs before it is timed. Large functions are optimised late. */
  readonly warmMs?: number;
  /** What must be equal between results, if not all of them. */
  readonly comparable?: (result: unknown) => unknown;
}

/** By name. Each is made only in the process that runs it. */
export type Workloads = Record<string, () => Workload>;

export interface Row {
  readonly workload: string;
  readonly peer: string;
  readonly ours: number;
  readonly theirs: number;
  readonly ratio: number;
  readonly target?: Workload["target"];
}

const ROUNDS = 25;
const ROUND_MS = 12;
const WARM_MS = 1000;

/** Keeps results alive, so that no work can be optimised away. */
const sink: unknown[] = [];

/** Microseconds a call, over whole passes that last at least `ms`. */
async function time(run: Contender, inputs: readonly unknown[], ms: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  do {
    for (const input of inputs) {
      const result = run(input as never);
      sink[calls++ & 7] = result instanceof Promise ? await result : result;
    }
  } while (performance.now() - start < ms);
  return ((performance.now() - start) * 1000) / calls;
}

export const median = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[values.length >> 1] as number;

/** Checks that all contenders give equal results, then times them. */
export async function measure(name: string, workload: Workload): Promise<Row[]> {
  const { inputs, ours, peers, comparable = (result) => result } = workload;
  for (const [peer, run] of Object.entries(peers)) {
    for (const input of inputs)
      deepStrictEqual(
        comparable(await run(input as never)),
        comparable(await ours(input as never)),
        `${name}: ${peer} differs`,
      );
  }
  return race(name, workload);
}

/** Times the contenders in interleaved rounds. A ratio is the median of the rounds' ratios. */
export async function race(
  name: string,
  { inputs, ours, peers, target, warmMs = WARM_MS }: Workload,
): Promise<Row[]> {
  const contenders = [ours, ...Object.values(peers)];
  for (const run of contenders) await time(run, inputs, warmMs);
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (turn + round) % contenders.length;
      times[index]?.push(await time(contenders[index] as Contender, inputs, ROUND_MS));
    }
  }
  const [own = [], ...others] = times;
  return Object.keys(peers).map((peer, i) => ({
    workload: name,
    peer,
    ours: median(own),
    theirs: median(others[i] ?? []),
    ratio: median((others[i] ?? []).map((theirs, round) => theirs / (own[round] as number))),
    target: i ? undefined : target,
  }));
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function noteFloor(name: string, ratio: number, floor = 0): void {
  if (ratio < floor) console.log(`Below its floor of ${floor}: ${name}, at ${ratio.toFixed(2)}\n`);
}

/** The compiled file of another script of the benchmarks. */
export const scriptOf = (name: string): string => fileURLToPath(new URL(`${name}.js`, import.meta.url));
