import { flush } from './support';

export interface Call<Input, T> {
  readonly input: Input;
  readonly abort: AbortSignal | undefined;
  /** Both resolve once what follows from the answer has run. */
  resolve(value: T): Promise<void>;
  reject(error: unknown): Promise<void>;
}

/** Work that ignores its abort signal, and answers when the test says so. */
export function manual<Input = unknown, T = unknown>(): {
  calls: Call<Input, T>[];
  work: (input: Input, abort?: AbortSignal) => Promise<T>;
} {
  const calls: Call<Input, T>[] = [];
  const work = (input: Input, abort?: AbortSignal): Promise<T> =>
    new Promise<T>((resolve, reject) => {
      calls.push({
        input,
        abort,
        resolve: (value) => (resolve(value), flush()),
        reject: (error) => (reject(error), flush()),
      });
    });
  return { calls, work };
}
