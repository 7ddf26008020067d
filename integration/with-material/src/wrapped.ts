import { inject, Pipe, type PipeTransform } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import {
  type ReadonlyAsyncState,
  StateProperty,
  StatePropertyOutlet,
  VmState,
} from 'ngx-view-model';

/**
 * Template text that puts `content` inside `@if`, `*vmState` or `*stateProperty`, as the
 * component's `wrapper` says, with the value of the view model's `state` under that same name.
 * It is text because queries do not see through `ngTemplateOutlet`. The compiler evaluates it, so
 * it must stay a single `return`. ESLint cannot parse `${…}` in a literal given to `template`, so
 * markup around a call goes in a constant.
 */
export function wrapped(state: string, content: string): string {
  return `
    @switch (wrapper) {
      @case ('if') {
        @if (vm().${state}.value(); as ${state}) { ${content} }
      }
      @case ('vmState') {
        <ng-container *vmState="vm().${state}; let ${state}">${content}</ng-container>
      }
      @case ('stateProperty') {
        <ng-container *stateProperty="vm().${state} | asProperty; let ${state}">
          ${content}
        </ng-container>
      }
    }`;
}

export function injectWrapper(): string | null {
  return inject(ActivatedRoute).snapshot.paramMap.get('wrapper');
}

/**
 * Leaves the reading of the state to the directive. With `states: state.status()` the host's own
 * template would read it, and be checked whatever the directive did.
 */
@Pipe({ name: 'asProperty' })
export class AsProperty implements PipeTransform {
  transform<T>(state: ReadonlyAsyncState<T>): StateProperty<unknown, T | undefined> {
    return StateProperty.all(() => state.value());
  }
}

/** What a template that uses `wrapped` imports. */
export const WRAPPERS = [AsProperty, StatePropertyOutlet, VmState] as const;
