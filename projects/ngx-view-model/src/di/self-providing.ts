/**
 * Tells a class that the application provides as itself from a fake that is provided in its place.
 * Angular has no function for that. See "Tricks" in docs/architecture.md.
 */
import type { ViewModelType } from '../core/instance/options';
import type { Named } from '../errors/coded';

/** A fact about code; it holds no instances. */
const PROVIDED_IN = /* @__PURE__ */ new WeakMap<ViewModelType, boolean>();

/**
 * Whether the class is `providedIn` some injector. Asking that injector would build it, so the
 * definition that Angular's compiler adds is recognised by its shape.
 */
export function isProvidedIn(type: ViewModelType): boolean {
  let isProvided = PROVIDED_IN.get(type);
  isProvided ??= Object.getOwnPropertyNames(type).some((name) => {
    // Only the compiler's members start outside ASCII. Reading others could run a user's getter.
    if (name < '\x80') return false;
    const definition = Reflect.get(type, name) as { token?: unknown; providedIn?: unknown } | null;
    return definition?.token === type && !!definition.providedIn;
  });
  PROVIDED_IN.set(type, isProvided);
  return isProvided;
}

/**
 * Whether the error says that the class itself, and not a subclass or another fake, called
 * `injectKey` or `injectArgs` when `asker` had an injector build it. Only the stack tells which
 * constructor was running. Where the stack does not say, the answer is no and the error stands.
 */
export function isOwnConstructorsError(type: ViewModelType, error: unknown, asker: Named): boolean {
  const { code, stack = '' } = Object(error) as { code?: unknown; stack?: string };
  const [belowAsker] = stack.split(` at ${asker.name} `);
  return code === 'NVM0105' && belowAsker.match(/(?<= at new )\S+/g)?.at(-1) === type.name;
}
