/** This entry point's errors. Their text sits behind the `ngDevMode` guard, as in the main one. */
import { _coded, _TOOLS, type ViewModelType } from 'ngx-view-model';

export function notShared(type: ViewModelType): Error {
  return _coded(
    207,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `resolveViewModel() needs a shared ${_TOOLS.nameOf(type)}, since the page could not find a private ` +
        `one. Give it a key.`,
  );
}

export function ambiguousParam(name: string): Error {
  return _coded(
    210,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `routeParam('${name}') is used outside a component, and the active routes have different ` +
        `values for that parameter. Move the provider to the page's component, or rename a parameter.`,
  );
}

export function needsParse(name: string): Error {
  return _coded(
    702,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `urlSignal('${name}') reads only a string, a number, a boolean or an array of strings by itself. ` +
        `For any other value, give it parse, and a serialize that writes what parse reads.`,
  );
}

export function needsRouting(name: string): Error {
  return _coded(
    707,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `historySignal('${name}') needs provideViewModelRouting() in the application's providers, ` +
        `beside provideRouter().`,
  );
}

/** It names its parameter in production too. */
export function notReadBack(name: string): Error {
  const text =
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    ` was given a value that a reload would not give back. By itself it reads only the type of its ` +
      `initial value, and an array only of strings. For anything else, give it parse, and a ` +
      `serialize that writes what parse reads. For a value that may be null, make null the initial one.`;
  return _coded(708, `urlSignal('${name}')${text || ''}`);
}
