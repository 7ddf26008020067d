import { assertNotInReactiveContext } from '@angular/core';
import { currentInjector } from '../../support/context';

/**
 * An instance that waits for its holder's inputs is started by an effect. When it is first injected
 * in the middle of a render, that effect comes too late, and Angular does not tell whether this is
 * so. But a template only runs once the inputs above it are set; so the first read of any member by
 * a template is the other signal to start. These two functions watch for that read.
 */

/** For an object that is complete. Returns a function that puts it back as it was. */
export function watchMembers(value: object, onRead: () => void): () => void {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
    ([, { configurable, writable }]) => configurable && writable,
  );
  for (const [name, field] of fields) {
    Object.defineProperty(value, name, {
      get: (): unknown => {
        if (isInTemplate()) onRead();
        return Object.getOwnPropertyDescriptor(value, name)?.get
          ? field.value
          : Reflect.get(value, name);
      },
      set: (next: unknown) => (field.value = next),
    });
  }
  Reflect.setPrototypeOf(value, watched(Object.create(prototype) as object, onRead));
  return () => {
    Reflect.setPrototypeOf(value, prototype);
    for (const [name, field] of fields.splice(0)) Reflect.defineProperty(value, name, field);
  };
}

/** For an object whose fields have yet to be defined. Use the result in its place. */
export function watched<T extends object>(value: T, onRead: () => void): T {
  const handler: ProxyHandler<T> = {
    get: (target, name, receiver): unknown => {
      if (isInTemplate()) {
        delete handler.get;
        onRead();
      }
      return Reflect.get(target, name, receiver);
    },
  };
  return new Proxy(value, handler);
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
