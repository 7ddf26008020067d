import { ownerOf } from '../core/counting/owner';
import type { AsyncState, AsyncStateOptions } from './api';
import { LoadableState } from './loadable-state';

/**
 * A value that is loaded, with its status. It ends with the view model, component or service in
 * whose injection context it is created.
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
  const owner = ownerOf(options);
  return new LoadableState(options, () => owner);
}
