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
