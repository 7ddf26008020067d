/** Messages for likely mistakes. Callers stand behind the `ngDevMode` guard, which drops all of this. */
import { describe, type Named, nameOf, type Subject } from './coded';

/** The codes that each application has been told of, for each class. */
const GIVEN = /* @__PURE__ */ new WeakMap<object, WeakMap<object, Set<number>>>();

function warnOnce(application: object, type: object, code: number, text: string): void {
  const byType = GIVEN.get(application) ?? new WeakMap<object, Set<number>>();
  const codes = byType.get(type) ?? new Set<number>();
  if (codes.has(code)) return;
  GIVEN.set(application, byType.set(type, codes.add(code)));
  console.warn(`NVM0${code}: ${text}`);
}

export function warnOfNgOnInit(application: object, type: Named): void {
  warnOnce(
    application,
    type,
    109,
    `${nameOf(type)} defines ngOnInit(), which Angular calls only on components and directives, ` +
      `so it never runs. Rename it to onInit().`,
  );
}

export function warnOfProvidedInRoot(application: object, type: Named): void {
  warnOnce(
    application,
    type,
    110,
    `${nameOf(type)} declares its sharing and is also providedIn: 'root', so inject() gives one ` +
      `unmanaged object for every key. Write a bare @Injectable(), and for one instance that ` +
      `lasts as long as the application, Sharing.aliveForever().`,
  );
}

export function warnOfFixedInstance(application: object, kept: Subject, key: unknown): void {
  const name = nameOf(kept.type);
  warnOnce(
    application,
    kept.type,
    208,
    `The key of the provided ${name} is now ${JSON.stringify(key)}, but inject(${name}) cannot ` +
      `move and still gives ${describe(kept)}. Use injectViewModel(${name}), which follows the key.`,
  );
}

export function warnOfUnrefreshedInstance(application: object, kept: Subject): void {
  const name = nameOf(kept.type);
  warnOnce(
    application,
    kept.type,
    208,
    `${describe(kept)} was refreshed, but inject(${name}) cannot move and still gives the old ` +
      `instance. Use injectViewModel(${name}), which moves.`,
  );
}

export function warnOfUnfollowedOption(application: object, type: Named, option: string): void {
  warnOnce(
    application,
    type,
    111,
    `The ${option} function of ${nameOf(type)} now gives something else, but no signal that it ` +
      `reads has changed, so the view model keeps the old ${option}. Read signals only: replace an ` +
      `@Input() with input(), and a plain field with signal().`,
  );
}

export function warnOfEarlyArgs(application: object, type: Named): void {
  const name = nameOf(type);
  warnOnce(
    application,
    type,
    111,
    `A shared ${name} gets its args once, and this one was built before the inputs that they read ` +
      `were set. Use injectViewModel(${name}) with a key function, and read the ref in the template.`,
  );
}

export function warnOfEarlyInit(application: object, type: Named): void {
  warnOnce(
    application,
    type,
    111,
    `The onInit() of ${nameOf(type)} ran before the @Input() that its args function reads was ` +
      `set, because a ref was read during construction. Use input.required(), or read the ref later.`,
  );
}

export function warnOfSkippedHooks(application: object, type: Named): void {
  const name = nameOf(type);
  warnOnce(
    application,
    type,
    112,
    `${name} is provided as an ordinary service, so its hooks, such as onInit(), never run. ` +
      `Provide it with provideViewModel(${name}).`,
  );
}

export function warnOfOneObjectForAllKeys(application: object, type: Named, standIn: object): void {
  const name = nameOf(type);
  warnOnce(
    application,
    type,
    113,
    `${name} is asked for with different keys, but the application's providers give one ` +
      `${nameOf(standIn.constructor)} for all of them. Remove that provider. To choose the class, ` +
      `pass the factory option to provideViewModel() or injectViewModel(); in a test, use ` +
      `provideViewModelOverride().`,
  );
}

export function warnOfStoppedEffects(application: object, type: Named): void {
  warnOnce(
    application,
    type,
    211,
    `${nameOf(type)} is private to a component that has been destroyed, and another view model ` +
      `still holds it. Angular has stopped any effect() and resource() of it with that component. ` +
      `Share it, with a key or Sharing.singleton(), and they last as long as it does.`,
  );
}

export function warnOfCancelledCall(application: object, owner: Subject | undefined): void {
  warnOnce(
    application,
    owner?.type ?? warnOfCancelledCall,
    303,
    `A running command of ${owner ? describe(owner) : 'a component or service'} was cancelled by ` +
      `its owner's end. If it is a write, give it whenDisposed: 'finish'. If that is intended, ` +
      `give it whenDisposed: 'cancel'.`,
  );
}

/** A mistake in a loader would otherwise look like a server that is down. */
export function warnOfBug(error: unknown, viewModel: object | undefined): void {
  const { name, message } = Object(error) as Partial<Error>;
  const isMisuse = /^N(G|VM)\d/.test(String(message));
  if (name !== 'TypeError' && name !== 'ReferenceError' && !isMisuse) return;
  const where = viewModel ? ` of ${nameOf(viewModel.constructor)}` : '';
  console.warn(
    `NVM0304: A load or command${where} failed with ${String(error)}, which may be a mistake in ` +
      `its code. Give provideViewModelConfig() an onError to handle failures yourself.`,
    error,
  );
}

/** The first class that each application has seen under each name that production would give. */
const TRANSFERRED = /* @__PURE__ */ new WeakMap<object, Map<string, Named>>();

export function warnOfLookalike(
  application: object,
  id: string,
  type: Named,
  transferKey: string,
): void {
  const seen = TRANSFERRED.get(application) ?? new Map<string, Named>();
  const first = seen.get(id) ?? type;
  TRANSFERRED.set(application, seen.set(id, first));
  if (first === type) return;
  warnOnce(
    application,
    type,
    305,
    `${nameOf(first)} and ${nameOf(type)} have members of the same names and the transferKey ` +
      `'${transferKey}', so a production build cannot tell them apart. Give them different transferKeys.`,
  );
}

export function warnOfKeptAfterEviction(application: object, kept: Subject): void {
  const name = nameOf(kept.type);
  warnOnce(
    application,
    kept.type,
    213,
    `${describe(kept)} was evicted, but inject(${name}), a provider or a holder cannot move and ` +
      `keeps it, with its old data. Use injectViewModel(${name}), with no provider or with one that ` +
      `has a key function.`,
  );
}

export function warnOfRepeatedCursor(application: object, type: object): void {
  warnOnce(
    application,
    type,
    306,
    `The next() of a pagedQuery gave a cursor that has been loaded already, so the list ends ` +
      `there. Return the cursor of the following page, and undefined at the end.`,
  );
}

export function warnOfUnreachableEntity(
  application: object,
  owner: Subject | undefined,
  entityType: object,
): void {
  warnOnce(
    application,
    owner?.type ?? entityType,
    407,
    `The contains option of a state of ${owner ? describe(owner) : 'a component or service'} ` +
      `names an object that cannot be found in the value, so an edit of that entity reloads the ` +
      `state instead. Name the value's own objects, not copies of them, and keep them in plain ` +
      `objects and arrays, not in a Map or an instance of a class.`,
  );
}
