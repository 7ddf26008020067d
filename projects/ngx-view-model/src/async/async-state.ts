import { ownerOf } from '../core/counting/owner';
import type { AsyncState, AsyncStateOptions } from './api';
import { checkContains, declareContents } from './declaration';
import { LoadableState } from './loadable-state';

/**
 * Creates an async state: a value that you fill by calling `load`, with signals for its status and
 * error. The state ends with the view model, component or service in whose injection context it is
 * created. For a state that loads by itself, use `query`.
 *
 * @example
 * ```ts
 * readonly product = asyncState<Product>();
 *
 * onInit(): void {
 *   this.product.load((abort) => this.api.product(this.id, abort));
 * }
 * ```
 */
export function asyncState<T, Custom extends string = never>(
  options: AsyncStateOptions<T> = {},
): AsyncState<T, Custom> {
  checkContains('asyncState', options);
  const owner = ownerOf(options);
  const state = new LoadableState<T, Custom>(options, () => owner);
  // It may be a user's data, which eviction must forget even if nothing is ever loaded.
  if (owner.instance && options.initial !== undefined) state.list();
  declareContents(state, options);
  return state;
}
