import { dependencyCycle, nestedTooDeep } from '../../errors/lifetime-errors';
import type { Instance } from './instance';

const MAX_DEPTH = 100;

/** The instances being built or initialised right now, outermost first. Empty between calls. */
const stack: Instance[] = [];

/** Runs a step of an instance's creation, which may create further instances. */
export function nested<T>(instance: Instance, step: () => T): T {
  if (stack.length >= MAX_DEPTH) throw nestedTooDeep(stack);
  stack.push(instance);
  try {
    return step();
  } finally {
    stack.pop();
  }
}

/** The error for a request of something that is itself still being built, if it is. */
export function constructionCycle(isWanted: (instance: Instance) => boolean): Error | undefined {
  const index = stack.findIndex(isWanted);
  return index < 0 ? undefined : dependencyCycle([...stack.slice(index), stack[index]]);
}

/** Whether some instance's constructor is running. */
export function isConstructing(): boolean {
  return stack.some(({ stage }) => stage === 'building');
}
