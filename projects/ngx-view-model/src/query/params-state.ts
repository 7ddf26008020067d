import { copyContent, isSameContent } from '../support/content';

/** What a query's `params` gave or threw, as the status that the query must then have. */
export interface ParamsState<P> {
  readonly status: 'loading' | 'initial' | 'error';
  readonly params?: P;
  /** A copy of the `params`, since the user may change those in place. */
  readonly content?: unknown;
  readonly error?: unknown;
}

/** A query that has no `params` always wants to load. */
export const NO_PARAMS: ParamsState<never> = { status: 'loading' };

export function readParams<P>(read: () => P | undefined): ParamsState<P> {
  try {
    const params = read();
    return {
      status: params === undefined ? 'initial' : 'loading',
      params,
      content: copyContent(params),
    };
  } catch (error) {
    return { status: 'error', error };
  }
}

export function isSameParams<P>(a: ParamsState<P>, b: ParamsState<P> | undefined): boolean {
  return (
    a === b ||
    (a.status === b?.status && a.error === b.error && isSameContent(a.content, b.content))
  );
}

/** The `params` as they were read. They are the user's own object, unless that has changed since. */
export function paramsAsRead<P>({ params, content }: ParamsState<P>): P {
  return (isSameContent(params, content) ? params : copyContent(content)) as P;
}
