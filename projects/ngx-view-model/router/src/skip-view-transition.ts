const METHOD = 'startViewTransition';

/**
 * Keeps the router from starting a view transition in this synchronous run. See "Tricks" in
 * docs/architecture.md.
 *
 * The router has no option for that, but it leaves a browser alone that lacks the method. So the
 * method is hidden until the next microtask.
 */
export function skipViewTransition(document: Document): void {
  if (!Reflect.get(document, METHOD)) return;
  const own = Object.getOwnPropertyDescriptor(document, METHOD);
  Reflect.defineProperty(document, METHOD, {
    value: undefined,
    configurable: true,
    writable: true,
  });
  void Promise.resolve().then(() => {
    if (own) Reflect.defineProperty(document, METHOD, own);
    else Reflect.deleteProperty(document, METHOD);
  });
}
