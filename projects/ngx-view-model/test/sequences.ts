import fc from 'fast-check';

export const runs = { seed: 1, numRuns: Number(process.env['PROPERTY_RUNS'] ?? 300) };
export const PROPERTY_TIMEOUT_MS = 3_600_000;

/** Up to 30 steps, each of one of the kinds and with two numbers from 0 to 2. */
export function steps<T extends string>(...kinds: T[]): fc.Arbitrary<[T, number, number][]> {
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(2), fc.nat(2));
  return fc.array(step, { maxLength: 30, size: 'max' });
}
