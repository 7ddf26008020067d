/**
 * Finds out when a template first reads a view model. See "Tricks" in docs/architecture.md.
 *
 * An instance whose `onInit` must wait, for its holder's inputs or for its own constructor, is
 * started by an effect. When the instance is first injected in the middle of a render, that effect
 * comes too late, and Angular does not tell whether this is so. But a template runs only once the
 * inputs above it are set, so its first read of any member is the other signal to start.
 */
import { assertNotInReactiveContext } from '@angular/core';
import { currentInjector } from '../../support/context';

/**
 * Watches an object that is complete. The returned function ends that, and `onRead` must call it.
 * What others have written or defined on the object in the meantime stays.
 */
export function watchFirstRead(value: object, onRead: () => void): () => void {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const restorers = Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, { configurable, writable }]) => configurable && writable)
    .map(([name, field]) => watchField(value, name, field, onRead));
  // Reads of methods pass through the prototype, and so do those of fields that are not set yet.
  Reflect.setPrototypeOf(value, withFirstReadWatched(Object.create(prototype) as object, onRead));
  return () => {
    Reflect.setPrototypeOf(value, prototype);
    for (const restore of restorers) restore();
  };
}

/** For an object whose fields have yet to be defined. Use the result in its place. */
export function withFirstReadWatched<T extends object>(value: T, onRead: () => void): T {
  const handler: ProxyHandler<T> = {
    get: (target, name, receiver: object): unknown => {
      if (!isInTemplate()) return Reflect.get(target, name, receiver);
      delete handler.get;
      onRead();
      // The read starts over, because `onInit` may just have created the member.
      return Reflect.get(receiver, name);
    },
  };
  return new Proxy(value, handler);
}

function watchField(
  value: object,
  name: string,
  field: PropertyDescriptor,
  onRead: () => void,
): () => void {
  const isWatched = (): boolean => Object.getOwnPropertyDescriptor(value, name)?.get === get;
  const get = (): unknown => {
    const wasWatched = isWatched();
    if (isInTemplate()) onRead();
    return wasWatched && !isWatched() ? Reflect.get(value, name) : field.value;
  };
  Object.defineProperty(value, name, { get, set: (next: unknown) => (field.value = next) });
  return () => isWatched() && Reflect.defineProperty(value, name, field);
}

/** Signals are being tracked, and no constructor is running. */
function isInTemplate(): boolean {
  try {
    assertNotInReactiveContext(isInTemplate);
    return false;
  } catch {
    return !currentInjector();
  }
}
