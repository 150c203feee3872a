/** Multiplies the length of every seeded test here. */
export const RUNS = Number(process.env.ROWBOUND_FAULT_RUNS ?? 1);
export const SEED = Number(process.env.ROWBOUND_FAULT_SEED ?? 1);

/** Makes a function that gives whole numbers below a bound, the same ones for the same seed. */
export function dice(seed: number): (below: number) => number {
  let state = Math.imul(seed, 2_654_435_761) >>> 0;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}
