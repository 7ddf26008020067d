import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { sharedSignal } from 'ngx-view-model';

@Component({ template: '' })
class Host {
  readonly count = sharedSignal('count', 0);
  readonly other = sharedSignal('other', 0);
}

describe('sharedSignal', () => {
  it('is shared by key until its last holder ends', () => {
    const [first, second] = [TestBed.createComponent(Host), TestBed.createComponent(Host)];
    first.componentInstance.count.set(1);
    expect([second.componentInstance.count(), second.componentInstance.other()]).toEqual([1, 0]);
    first.destroy();
    TestBed.tick();
    const third = TestBed.createComponent(Host);
    expect(third.componentInstance.count()).toBe(1);
    second.destroy();
    third.destroy();
    TestBed.tick();
    expect(TestBed.createComponent(Host).componentInstance.count()).toBe(0);
  });

  it.each([null, () => 'a', {}])('refuses the key %p', (key) => {
    expect(() => TestBed.runInInjectionContext(() => sharedSignal(key as never, 0))).toThrow(
      /NVM\d+/,
    );
  });
});
