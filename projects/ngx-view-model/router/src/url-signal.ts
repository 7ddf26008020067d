import { type Injector, signal, type WritableSignal } from '@angular/core';
import { _TOOLS } from 'ngx-view-model';
import { QueryParameters } from './query-parameters';
import { codecFor, isSameList, type TextOptions } from './url-codec';

/** The options of `urlSignal`. */
export interface UrlSignalOptions<T> extends TextOptions<T> {
  /** A write replaces the history entry, unless this is `'push'`. */
  readonly history?: 'replace' | 'push';
  /** Needed outside an injection context. */
  readonly injector?: Injector;
}

/**
 * A writable signal that lives in a query parameter. It reads a string, a number, a boolean or an
 * array of strings, by the type of `initial`. The value changes at once, and the URL follows.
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

  /** What the value was read from or written as. While that stands, the value stays the very same. */
  let texts = parameters.firstTexts(name, injector);
  const value = signal(codec.read(texts));
  const show = value.set;
  const member = parameters.join(name, injector, () => {
    const current = parameters.texts(name);
    if (!isSameList(current, texts)) show(codec.read((texts = current)));
  });

  return _TOOLS.intercept(value, (next) => {
    const given = next(value());
    texts = codec.write(given);
    show(given);
    parameters.write(member, texts, history === 'push');
  });
}
