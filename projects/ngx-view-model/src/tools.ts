import type { Injector } from '@angular/core';
import { blueprintOf } from './core/instance/blueprint';
import { instanceBehind } from './core/instance/instance';
import type { _LiveInstance } from './core/instance/internals';
import { hasEnded, onEnd } from './core/instance/on-end';
import type { ViewModelType } from './core/instance/options';
import { nameOf } from './errors/coded';
import { emptyName, invalidOption } from './errors/state-errors';
import { isSameContent } from './support/content';
import { requireInjector } from './support/context';
import { intercept } from './support/intercept';
import { getOptional } from './support/get-optional';
import { isObject, isPlain } from './support/plain';
import { pristine } from './support/pristine';
import { STORAGE_AREAS } from './support/storage-areas';
import { setTimer } from './support/timer';

/** What the package's other entry points share with this one. Not for applications. */
export const _TOOLS = {
  instanceBehind: instanceBehind as (injector: Injector) => _LiveInstance | undefined,
  intercept,
  invalidOption,
  isObject,
  isPlain,
  /** Whether the class declares that it is shared even with no key. */
  isSingleton: (type: ViewModelType): boolean => blueprintOf(type, {}).isSingleton,
  isSameContent,
  nameOf,
  onEnd,
  pristine,
  getOptional,
  hasEnded,
  requireInjector,
  setTimer,
  emptyName,
  STORAGE_AREAS,
};
