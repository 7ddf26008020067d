import type { Subject } from '../../errors/coded';
import { dependencyCycle, nestedTooDeep } from '../../errors/lifetime-errors';

const MAX_DEPTH = 100;

/** The instances being built or initialised right now, outermost first. Empty between calls. */
const stack: Subject[] = [];

/** Runs a step of an instance's creation, which may create further instances. */
export function nested<T>(instance: Subject, step: () => T): T {
  if (stack.length >= MAX_DEPTH) throw nestedTooDeep(stack);
  stack.push(instance);
  try {
    return step();
  } finally {
    stack.pop();
  }
}

/** The error for a request of something that is itself still being built, if it is. */
export function constructionCycle(isWanted: (instance: Subject) => boolean): Error | undefined {
  const index = stack.findIndex(isWanted);
  return index < 0 ? undefined : dependencyCycle([...stack.slice(index), stack[index]]);
}

/** How many instances are being built or initialised inside each other right now. */
export function nestingDepth(): number {
  return stack.length;
}
