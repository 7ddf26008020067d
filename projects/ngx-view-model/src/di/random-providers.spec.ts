import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  input,
  signal,
  viewChildren,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  createViewModelHolder,
  injectKey,
  injectViewModel,
  provideViewModel,
  type ViewModelHolder,
} from 'ngx-view-model';
import { PROPERTY_TIMEOUT_MS, runs, steps } from '../../test/sequences';
import { act, collectWarnings, liveKeys, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
collectWarnings();

let built: Vm[];
class Vm {
  readonly key = injectKey<number>();
  ends = 0;
  constructor() {
    built.push(this);
  }
  onDispose() {
    this.ends++;
  }
}

@Component({ selector: 'vm-child', changeDetection: OnPush, template: '{{ vm().key }}' })
class Child {
  readonly vm = injectViewModel(Vm);
}

@Component({
  selector: 'vm-page',
  imports: [Child],
  providers: [provideViewModel(Vm, { key: () => inject(Page).id() })],
  changeDetection: OnPush,
  template: '@for (name of names(); track name) { <vm-child /> }',
})
class Page {
  readonly slot = input.required<number>();
  readonly id = input.required<number>();
  readonly names = input.required<number[]>();
  readonly injector = inject(Injector);
}

/** The reference: what each page is given, and which keys it must be keeping alive. */
interface PageModel {
  readonly slot: number;
  key: number;
  children: number[];
  /** The current key, once something has read it. */
  current?: number;
  injected?: number;
  holder?: { readonly holder: ViewModelHolder; readonly keys: number[] };
}

@Component({
  imports: [Page],
  changeDetection: OnPush,
  template: `@for (page of pages(); track page.slot) {
    <vm-page [slot]="page.slot" [id]="page.key" [names]="page.children" />
  }`,
})
class Host {
  readonly pages = signal<PageModel[]>([]);
  readonly shown = viewChildren(Page);
}

it(
  "shows each provider's current key, and keeps nothing unheld alive",
  () => {
    const fixture = TestBed.createComponent(Host);
    const host = fixture.componentInstance;
    const sequence = steps('key', 'key', 'child', 'child', 'close', 'inject', 'hold', 'let go');
    fc.assert(
      fc.property(sequence, (list) => {
        built = [];
        const pages = new Map<number, PageModel>();
        const closing = [0, 1, 2].map((slot) => ['close', slot, 0] as const);
        for (const [kind, slot, n] of [...list, ...closing]) {
          const page = pages.get(slot);
          const injector = host.shown().find((it) => it.slot() === slot)?.injector;
          if (kind === 'close') {
            pages.delete(slot);
          } else if (!page || !injector) {
            pages.set(slot, { slot, key: n, children: [] });
          } else if (kind === 'key') {
            if (page.key !== n) page.current = undefined;
            page.key = n;
          } else if (kind === 'child') {
            const others = page.children.filter((name) => name !== n);
            page.children = others.length < page.children.length ? others : [...others, n];
          } else if (kind === 'inject') {
            page.injected ??= page.current = page.key;
            expect(act(() => injector.get(Vm)).key).toBe(page.injected);
          } else if (kind === 'hold') {
            const { holder, keys } = (page.holder ??= {
              holder: createViewModelHolder({ injector }),
              keys: [],
            });
            keys.push((page.current = page.key));
            expect(act(() => holder.get(Vm)).key).toBe(page.key);
          } else {
            page.holder?.holder.dispose();
            page.holder = undefined;
          }
          host.pages.set([...pages.values()]);
          render();

          const all = [...pages.values()];
          for (const it of all) if (it.children.length) it.current = it.key;
          const held = all.flatMap((it) =>
            [it.current ?? [], it.injected ?? [], it.holder?.keys ?? []].flat(),
          );
          expect(fixture.nativeElement.textContent).toBe(
            all.map(({ key, children }) => `${key}`.repeat(children.length)).join(''),
          );
          expect(liveKeys().sort()).toEqual([...new Set(held)].sort());
        }
        expect(built.filter(({ ends }) => ends !== 1)).toEqual([]);
      }),
      runs,
    );
  },
  PROPERTY_TIMEOUT_MS,
);
