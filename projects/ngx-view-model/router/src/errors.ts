/** This entry point's errors. Their text sits behind the `ngDevMode` guard, as in the main one. */
import type { ViewModelType } from 'ngx-view-model';

function coded(code: string, text: unknown): Error {
  return Object.assign(new Error(text ? `${code}: ${text as string}` : code), { code });
}

export function notShared(type: ViewModelType): Error {
  return coded(
    'NVM0207',
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `resolveViewModel() needs a shared ${type.name}, since the page could not find a private ` +
        `one. Give it a key.`,
  );
}

export function ambiguousParam(name: string): Error {
  return coded(
    'NVM0210',
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `routeParam('${name}') is used outside a component, and the active routes have different ` +
        `values for that parameter. Move the provider to the page's component, or rename a parameter.`,
  );
}
