import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createViewModelHolder, injectViewModel, StateViewModel } from 'ngx-view-model';
import { VmInspector } from 'ngx-view-model/devtools';

class CartVm extends StateViewModel<{ count: number }> {
  constructor() {
    super({ count: 0 });
  }
  add() {
    this.patchState({ count: 1 });
  }
}
class UnreadVm {}
class PageVm {
  readonly cart = injectViewModel(CartVm, { aliveForever: true })();
  readonly unread = injectViewModel(UnreadVm);
  readonly data = signal<unknown>(null);
}

async function open() {
  const fixture = TestBed.createComponent(VmInspector);
  const host = fixture.nativeElement as HTMLElement;
  await fixture.whenStable();
  host.querySelector('button')!.click();
  const holder = TestBed.runInInjectionContext(createViewModelHolder);
  const page = holder.get(PageVm, { key: 'a', keepAliveMs: 60_000 });
  const text = async (selector = 'vm-inspector-list') => {
    TestBed.tick();
    await fixture.whenStable();
    return host.querySelector(selector)?.textContent;
  };
  return { host, holder, page, text };
}

describe('VmInspector', () => {
  it('shows instances, holders, state, dependencies and countdowns, and reads no ref', async () => {
    const { host, holder, page, text } = await open();
    expect(await text()).toMatch(/CartVm\s*alive forever\s*Held by: PageVm\("a"\)/);
    expect(await text()).not.toContain('UnreadVm');
    expect(host.querySelector('svg')!.getAttribute('aria-label')).toBe('PageVm("a") holds CartVm');
    page.cart.add();
    holder.dispose();
    expect(await text()).toContain('state: {count: 1}');
    expect(await text()).toMatch(/ends in \d+ s\s*Held by: nobody/);
  });

  it('shows cyclic, huge and markup values as short text', async () => {
    const { host, page, text } = await open();
    const data: Record<string, unknown> = { html: '<img src=x>', big: Array(1e6).fill('x') };
    data['self'] = data;
    page.data.set(data);
    expect(await text()).toMatch(/<img src=x>.*\[circular\]/);
    expect((await text())!.length).toBeLessThan(1000);
    expect(host.querySelector('img')).toBeNull();
  });

  it('filters, and bounds its log', async () => {
    const { host, holder, text } = await open();
    for (let key = 0; key < 200; key++) holder.get(UnreadVm, { key });
    expect(await text()).toContain('Showing 100 of 202');
    expect(host.querySelectorAll('ol li')).toHaveLength(50);
    const box = host.querySelector('input')!;
    box.value = 'cart';
    box.dispatchEvent(new Event('input'));
    expect(await text()).toContain('Showing 1 of 202');
  });
});
