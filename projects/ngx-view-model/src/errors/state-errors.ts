import { coded, kindOf, type Named } from './coded';

export function invalidOption(caller: string, name: string, value: unknown, fix: unknown): Error {
  return coded(
    106,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${caller}() cannot use ${typeof value === 'object' && value ? `this ${kindOf(value)}` : String(value)} for ${name}. Give ${String(fix)}.`,
  );
}

export function tooManyNotifications(limit: number): Error {
  return coded(
    301,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `One change caused more than ${limit} notifications, and the rest were dropped. A listener ` +
        `keeps changing what it listens to: give it a condition to stop, or use computed().`,
  );
}

export function unlistenableSource(source: unknown): Error {
  return coded(
    302,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `listen() cannot listen to this ${kindOf(source)}. Pass a signal, a function of signals, a ` +
        `ViewModel, a ViewModelRef, an event stream, eventsOf(() => stream) or an Observable.`,
  );
}

export function unreadableSource(caller: string, source: unknown): Error {
  return coded(
    401,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${caller} cannot read this ${kindOf(source)}. Pass a query, an asyncState, a derivedState, a ` +
        `command, an AsyncViewModel or a resource; *vmState also takes a promise or an ` +
        `Observable. Pass the state itself, and not its value. Call a ViewModelRef first: vm(), not vm.`,
  );
}

export function invalidView(view: unknown): Error {
  return coded(
    402,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `A slot was given a value of type ${kindOf(view)}. Give it the reference of an ` +
        `<ng-template> or a component class.`,
  );
}

export function invalidStateProperty(property: unknown): Error {
  return coded(
    403,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `*stateProperty cannot resolve this ${kindOf(property)}. Build the property with ` +
        `StateProperty.fromMap() or another StateProperty function.`,
  );
}

export function notEditable(caller: Named, state: unknown): Error {
  return coded(
    404,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${caller.name}() cannot edit this ${kindOf(state)}. Pass an asyncState, a query, a ` +
        `pagedQuery or an AsyncViewModel itself, not its asReadonly(), a derivedState or a resource.`,
  );
}

export function missingPage(): Error {
  return coded(
    406,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `loadMore() got no page, because the loader of pagedQuery() completed with no value. Let the ` +
        `loader or its interceptor fail, or give a page with no items.`,
  );
}

export function invalidActivityTarget(target: unknown): Error {
  return coded(
    410,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `activityOf() cannot follow this ${kindOf(target)}. Pass an async state, a command, a view ` +
        `model or a ViewModelRef, or nothing for the whole application. For a part of the page, ` +
        `use the vmRegion directive.`,
  );
}

export function emptyName(caller: Named): Error {
  return coded(
    701,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `${caller.name}() was given no name. Give a string that is not empty, and that stays the same ` +
        `from one release of the application to the next.`,
  );
}
