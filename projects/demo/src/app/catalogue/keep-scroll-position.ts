import { ViewportScroller } from '@angular/common';
import { afterRenderEffect, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NavigationEnd, NavigationStart, Router, Scroll } from '@angular/router';
import { historySignal } from 'ngx-view-model/router';
import { fromEvent } from 'rxjs';

/**
 * Brings a page's scroll position back once `isReady` says that its content is there. The router's
 * own scroller does not wait for data, and forgets its positions at a reload.
 */
export function keepScrollPosition(isReady: () => boolean): void {
  const scroller = inject(ViewportScroller);
  const position = historySignal<[number, number] | null>('scroll', null);
  const isPending = signal(false);

  const save = (): void => {
    // Leaving a list that is still loading must not replace the position that it was to get.
    if (!isPending()) position.set(scroller.getScrollPosition());
  };
  fromEvent(window, 'pagehide').pipe(takeUntilDestroyed()).subscribe(save);
  inject(Router)
    .events.pipe(takeUntilDestroyed())
    .subscribe((event) => {
      if (event instanceof NavigationStart) save();
      else if (isScrollOnArrival(event)) isPending.set(position() !== null);
    });

  afterRenderEffect(() => {
    const saved = position();
    if (!isPending() || !isReady()) return;
    if (saved) scroller.scrollToPosition(saved);
    isPending.set(false);
  });
}

/** The router has had its turn at scrolling. A `urlSignal` navigates with `'manual'`, and moves nothing. */
function isScrollOnArrival(event: unknown): boolean {
  return (
    event instanceof Scroll &&
    event.routerEvent instanceof NavigationEnd &&
    event.scrollBehavior !== 'manual'
  );
}
