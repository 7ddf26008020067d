/** Messages about slots. Callers stand behind the `ngDevMode` guard, which drops all of this. */
import { nameOf } from './coded';

/** The texts that each application has been given, so that a long list warns once. */
const GIVEN = /* @__PURE__ */ new WeakMap<object, Set<string>>();

export function warnOfMisplacedView(application: object, view: object, parent: string): void {
  const text =
    `NVM0405: ${typeof view === 'function' ? nameOf(view) : "A slot's template"} is shown inside ` +
    `<${parent}>, where the HTML parser would move its elements. It is left out of the server's ` +
    `HTML, and appears once the browser has hydrated. Give this directive a slot whose elements ` +
    `are allowed there, such as <ng-template><tr><td>…</td></tr></ng-template> in a <tbody>.`;
  const given = GIVEN.get(application) ?? new Set<string>();
  if (given.has(text)) return;
  GIVEN.set(application, given.add(text));
  console.warn(text);
}
