import {
  Component,
  computed,
  Directive,
  input,
  type OnDestroy,
  output,
  signal,
} from '@angular/core';
import { asyncState, StateProperty } from 'ngx-view-model';
import { defer, NEVER, throwError } from 'rxjs';
import { mountPage } from '../../test/on-push-page';

@Directive({ selector: '[vmLeaving]' })
class Leaving implements OnDestroy {
  readonly vmLeaving = output();
  ngOnDestroy() {
    this.vmLeaving.emit();
  }
}

function failing(error: string) {
  const state = asyncState<string>();
  const loader = jest.fn(() => throwError(() => error));
  void state.load(loader);
  return { state, loader };
}

describe('a handler that runs as its view is removed', () => {
  class Page {
    readonly source = signal(asyncState<string>());
    readonly doc = computed(() => this.source().value());
    readonly property = StateProperty.all(this.doc);
    readonly seen: unknown[] = [];
  }
  const handler = '(vmLeaving)="seen.push(doc)"';

  it.each([
    ['@if (the control)', `@if (doc(); as doc) { <i ${handler}></i> }`],
    ['*vmState', `<i *vmState="source(); let doc" ${handler}></i>`],
    ['*vmState with as', `<i *vmState="source() as doc" ${handler}></i>`],
    ['*stateProperty', `<i *stateProperty="property; let doc" ${handler}></i>`],
    ['*stateProperty with as', `<i *stateProperty="property as doc" ${handler}></i>`],
  ])('sees the last value of that view in %s', async (_name, template) => {
    const { page, text } = await mountPage(Page, template, { imports: [Leaving] });
    await text(() => page.source().setData('first'));
    await text(() => page.source().setData('edited'));
    await text(() => page.source.set(asyncState()));
    await text(() => page.source().setData('second'));
    await text(() => page.source().reset());
    expect(page.seen).toEqual(['edited', 'second']);
  });

  it('sees the status and the error of a slot', async () => {
    const { page, text } = await mountPage(
      Page,
      `<i *vmState="source(); error: failed"></i>
      <ng-template #failed let-cause let-error="error" let-status="status" let-loading="loading">
        <i (vmLeaving)="seen.push(cause, error, status, loading)"></i>
      </ng-template>`,
      { imports: [Leaving] },
    );
    await text(() => page.source().setError('no'));
    await text(() => page.source().setLoading());
    expect(page.seen).toEqual(['no', 'no', 'error', false]);
  });
});

describe('the retry of a view that has gone', () => {
  let retry: () => void;

  @Component({ selector: 'vm-failed', template: '' })
  class Failed implements OnDestroy {
    readonly retry = input.required<() => void>();
    ngOnDestroy() {
      retry = this.retry();
    }
  }
  class Page {
    readonly source = signal<unknown>(null);
    readonly component = Failed;
    keep(given: () => void) {
      retry = given;
    }
  }

  describe.each(['template', 'component'])('in a %s', (slot) => {
    const template = `<i *vmState="source(); error: ${slot}"></i>
      <ng-template #template let-retry="retry"><i (vmLeaving)="keep(retry)"></i></ng-template>`;

    it('repeats the last source that the view showed', async () => {
      const { page, text } = await mountPage(Page, template, { imports: [Leaving] });
      const sources = ['first', 'second', 'third'].map(failing);
      sources[2].state.setData('fine');
      for (const { state } of sources) await text(() => page.source.set(state));
      await text(retry);
      expect(sources.map(({ loader }) => loader.mock.calls.length)).toEqual([1, 2, 1]);
    });

    it('does not subscribe again to an Observable that was replaced', async () => {
      const { page, text } = await mountPage(Page, template, { imports: [Leaving] });
      const [old, next] = [jest.fn(() => throwError(() => 'no')), jest.fn(() => NEVER)];
      await text(() => page.source.set(defer(old)));
      await text(() => page.source.set(defer(next)));
      await text(retry);
      expect([old.mock.calls.length, next.mock.calls.length]).toEqual([1, 1]);
    });
  });
});
