// The counter in an application that already uses the parts of Angular that the library builds on.
import {
  afterEveryRender,
  afterNextRender,
  ChangeDetectorRef,
  effect,
  untracked,
} from '@angular/core';
import { Counter } from './counter';

Object.assign(Counter, [afterEveryRender, afterNextRender, ChangeDetectorRef, effect, untracked]);
