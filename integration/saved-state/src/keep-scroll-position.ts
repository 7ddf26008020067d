import { Location, ViewportScroller } from '@angular/common';
import { afterNextRender, ApplicationRef, inject, Injector } from '@angular/core';
import { NavigationCancel, NavigationStart, Router, Scroll } from '@angular/router';
import { historySignal } from 'ngx-view-model/router';

/**
 * Keeps each entry's scroll position over a reload, at which `withInMemoryScrolling` forgets them.
 * Call it once, in the root component's constructor.
 */
export function keepScrollPosition(): void {
  const [router, scroller, injector] = [inject(Router), inject(ViewportScroller), inject(Injector)];
  const position = historySignal<[number, number] | null>('scroll', null);
  let isReturning = true;

  const save = (): void => {
    if (!isReturning) position.set(scroller.getScrollPosition());
  };
  const restore = (): void => {
    const scroll = (): void => {
      const saved = position();
      if (saved) scroller.scrollToPosition(saved, { behavior: 'instant' });
      isReturning = false;
    };
    if (isReturning) afterNextRender(scroll, { injector });
  };

  inject(Location).subscribe(() => {
    save();
    isReturning = true;
  });
  router.events.subscribe((event) => {
    if (event instanceof NavigationStart) save();
    if (event instanceof Scroll || event instanceof NavigationCancel) restore();
  });
  afterNextRender(() => {
    addEventListener('pagehide', save);
    // A hydrated page gets no Scroll event. On any other, the timer lets that event come first.
    void injector
      .get(ApplicationRef)
      .whenStable()
      .then(() => setTimeout(restore));
  });
}
