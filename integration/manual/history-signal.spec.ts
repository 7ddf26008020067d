import { Location, ViewportScroller } from '@angular/common';
import { APP_BOOTSTRAP_LISTENER, ApplicationRef, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { click, go, texts, wait } from './harness';
import { appConfig } from './help-page';
import { keepScrollPosition } from './keep-scroll-position';

beforeEach(async () => {
  jest.spyOn(window, 'scrollTo').mockImplementation();
  TestBed.configureTestingModule(appConfig);
  const { fixture } = await RouterTestingHarness.create();
  // This starts the router's scroller, and lets the router follow Back.
  const root = fixture.componentRef;
  TestBed.inject(ApplicationRef).components.push(root);
  for (const listener of TestBed.inject(APP_BOOTSTRAP_LISTENER)) listener(root);
  await wait();
});

it('opens the same answers after Back, and none after a link', async () => {
  await go('/help');
  await click('returns');
  await go('/');

  TestBed.inject(Location).back();
  await wait(100);
  expect(texts('p')).toEqual(['All about returns.']);

  await go('/');
  await go('/help');
  expect(texts('[aria-expanded=false]')).toHaveLength(3);
});

it('scrolls back to the saved position once the content is there', async () => {
  const isReady = signal(true);
  @Component({ template: '' })
  class List {
    constructor() {
      keepScrollPosition(isReady);
    }
  }
  const scroller = TestBed.inject(ViewportScroller);
  TestBed.inject(Router).resetConfig([{ path: 'list', component: List }]);
  await go('/list');
  await wait(100);
  jest.spyOn(scroller, 'getScrollPosition').mockReturnValue([0, 500]);
  await go('/');

  isReady.set(false);
  TestBed.inject(Location).back();
  await wait(100);
  const scroll = jest.spyOn(scroller, 'scrollToPosition');
  isReady.set(true);
  await wait();
  expect(scroll.mock.calls).toEqual([[[0, 500]]]);
});
