import {
  computed,
  ErrorHandler,
  type Injector,
  linkedSignal,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { _TOOLS } from 'ngx-view-model';
import { notReadBack } from './errors';
import { Pages } from './pages';
import { type Parameter, QueryParameters } from './query-parameters';
import { codecFor, isSameList, type TextOptions } from './url-codec';

/** The options of `urlSignal`. */
export interface UrlSignalOptions<T> extends TextOptions<T> {
  /** By default, a write replaces the current history entry. With `'push'`, it adds an entry. */
  readonly history?: 'replace' | 'push';
  /** The injector to use when you call the function outside an injection context. */
  readonly injector?: Injector;
}

/**
 * Creates a writable signal whose value is kept in a query parameter of the URL. The type of
 * `initial` decides how the parameter is read: as a string, a number, a boolean or an array of
 * strings. A write changes the signal at once, and the URL afterwards.
 *
 * @example
 * ```ts
 * readonly search = urlSignal('q', '');
 * readonly page = urlSignal('page', 1, { history: 'push' });
 * ```
 */
export function urlSignal<T>(
  name: string,
  initial: T,
  options: NoInfer<UrlSignalOptions<T>> = {},
): WritableSignal<T> {
  const injector = _TOOLS.requireInjector(urlSignal, options);
  const { history = 'replace' } = options;
  if (typeof name !== 'string' || !name.trim()) throw _TOOLS.emptyName(urlSignal);
  if (history !== 'replace' && history !== 'push') {
    throw _TOOLS.invalidOption('urlSignal', 'history', history, `'replace' or 'push'`);
  }
  const codec = codecFor(name, initial, options);
  const parameters = injector.get(QueryParameters);
  const errorHandler = injector.get(ErrorHandler);

  const currentTexts = (): readonly string[] => untracked(() => parameters.textsFor(member));
  const member: Parameter = {
    name,
    injector,
    madeFor: injector.get(Pages).navigationFor(injector),
    follow: () => followed.set(currentTexts()),
  };
  parameters.members.add(member);
  /** What the value was read from or written as. While that stands, the value stays the very same. */
  const followed = signal(currentTexts(), { equal: isSameList });
  const texts = computed(
    () => {
      const last = followed();
      return parameters.members.isArriving(member) ? currentTexts() : last;
    },
    { equal: isSameList },
  );
  const value = linkedSignal({
    source: texts,
    computation: (now) => untracked(() => codec.read(now)),
  });
  const show = value.set;
  let wasReadBack = true;

  return _TOOLS.intercept(value, (next) => {
    const given = next(value());
    const written = codec.write(given);
    followed.set(written);
    parameters.write(member, written, history === 'push');
    show(given);
    // A field that goes on giving such values is reported once.
    const isReadBack = codec.readsBack(given, written);
    const isNews = wasReadBack && !isReadBack;
    wasReadBack = isReadBack;
    if (isNews) errorHandler.handleError(notReadBack(name));
  });
}
