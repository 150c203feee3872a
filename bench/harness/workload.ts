/** One contestant, set up for one size. Only `run` is timed. */
export interface Trial {
  /** How many operations one run does. Its time is divided by this. */
  readonly operations?: number;
  /** Gets ready for a run. */
  before?(): unknown;
  run(): unknown;
  /** Throws unless the last run really did its work. */
  check(): unknown;
  close?(): unknown;
}

export interface Workload {
  readonly title: string;
  /** The first is the size that is compared; the others show how the time grows. */
  readonly sizes: readonly number[];
  readonly samples: number;
  /** Rowbound comes first. */
  readonly contestants: Readonly<Record<string, (size: number) => Trial | Promise<Trial>>>;
  /** Contestants that are run at the first size alone. */
  readonly slow?: readonly string[];
}

export interface Measurement {
  /** The median, for one operation. */
  readonly milliseconds: number;
  /** The process's heap and buffers after the last run. */
  readonly megabytes: number;
}

/** A file in `workloads` holds one, or several. */
export async function workloadsIn(file: string): Promise<Workload[]> {
  return [(await import(`../workloads/${file}.ts`)).default].flat();
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}
