import { coded, describe, kindOf, type Named, nameOf, type Subject } from './coded';

/** Class names first, so that the shape of the path is not lost among the keys. */
function pathOf(path: readonly Subject[]): string {
  const names = path.map(({ type }) => nameOf(type)).join(' → ');
  const keyed = new Set(path.filter(({ key }) => key !== undefined).map(describe));
  return keyed.size ? `${names}, with ${[...keyed].join(', ')}` : names;
}

export function invalidKey(type: Named, key: unknown): Error {
  return coded(
    101,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `The key of ${nameOf(type)} is of type ${kindOf(key)}. Keys are compared by content: ` +
        `use a string, a number or a flat tuple of them, such as the object's id.`,
  );
}

export function invalidKeepAlive(type: Named, value: unknown): Error {
  return coded(
    102,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `keepAliveMs of ${nameOf(type)} is ${String(value)}. Give a number of milliseconds that is 0 ` +
        `or more, or use aliveForever.`,
  );
}

export function noInjectionContext(caller: Named): Error {
  return coded(
    103,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${caller.name}() was called outside an injection context. Call it in a constructor or a ` +
        `field initializer, or pass { injector }.`,
  );
}

export function missingArgs(subject: Subject): Error {
  return coded(
    104,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${describe(subject)} reads its args, but was created without any. Pass the args option to ` +
        `the provideViewModel(), injectViewModel() or createViewModel() call that creates it.`,
  );
}

export function outsideViewModel(caller: Named): Error {
  return coded(
    105,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${caller.name}() was called outside a view model. Call it in a class that ` +
        `provideViewModel() or injectViewModel() creates: replace providers: [Vm] with ` +
        `providers: [provideViewModel(Vm)].`,
  );
}

export function notAnObject(subject: Subject, value: unknown): Error {
  return coded(
    107,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `The factory of ${describe(subject)} returned ${kindOf(value)}. Return the instance.`,
  );
}

export function missingKey(type: Named): Error {
  return coded(
    108,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${nameOf(type)} is shared by key, but its key is null or undefined. Give the key option to ` +
        `this call or to a provideViewModel(${nameOf(type)}) above it. If it is a routeParam(), ` +
        `check that the route has a parameter of that name. If the key comes later, use ` +
        `injectViewModel(${nameOf(type)}, { optional: true }).`,
  );
}

export function dependencyCycle(path: readonly Subject[]): Error {
  return coded(
    201,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `View models depend on each other in a cycle: ${pathOf(path)}. None of them could ever end. ` +
        `Move what they share into a third view model.`,
  );
}

export function nestedTooDeep(path: readonly Subject[]): Error {
  return coded(
    202,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `More than ${path.length} view models are being built inside each other: ` +
        `${pathOf(path.slice(0, 8))} and so on. Break the cycle, or read nested refs on demand.`,
  );
}

export function missingService(subject: Subject, token: unknown, cause: unknown): Error {
  return coded(
    203,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${describe(subject)} is shared, so it injects from its scope and not from its holder, and ` +
        `the scope cannot provide ${typeof token === 'function' ? nameOf(token) : String(token)}. ` +
        `Provide that in the application, or add provideViewModelScope(${nameOf(subject.type)}) ` +
        `to the route or component that provides it.`,
    cause,
  );
}

export function notAlive(subject: Subject): Error {
  return coded(
    204,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `No shared ${describe(subject)} is alive. Create it first with injectViewModel(), or pass ` +
        `{ optional: true } to injectExistingViewModel().`,
  );
}

export function refreshOfProvided(type: Named): Error {
  return coded(
    205,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `This ${nameOf(type)} came from a provider with no key function, and DI cannot swap what it ` +
        `has handed out. To use refresh(), give the provider a key function, or remove it.`,
  );
}

export function holderEnded(type: Named): Error {
  return coded(
    206,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${nameOf(type)} was asked of a holder that has ended. Get it before dispose() and before ` +
        `the holder's injector is destroyed, or create a new holder.`,
  );
}

export function keyNotReady(type: Named, cause: unknown): Error {
  return coded(
    209,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `The key of the provided ${nameOf(type)} reads inputs that are not set yet. Use ` +
        `injectViewModel(${nameOf(type)}) instead of inject(${nameOf(type)}), and read the ref in ` +
        `the template, an effect or a handler, not in a constructor.`,
    cause,
  );
}

export function builtInParams(type: Named, cause: unknown): Error {
  return coded(
    212,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${nameOf(type)} creates a resource, and was first read in the params of another, where ` +
        `Angular forbids that. Read the ref first, in onInit() or in an effect() that is declared ` +
        `before the resource, or use query().`,
    cause,
  );
}

/** Development builds alone make this check. */
export function wrapperOutOfReach(type: Named): Error {
  return coded(
    214,
    `A provider in a template outlet's injector wraps the ${nameOf(type)} of a provider with a ` +
      `key function, and a ref cannot tell that wrapper from the provider. List the wrapper in a ` +
      `component's or a directive's providers.`,
  );
}
