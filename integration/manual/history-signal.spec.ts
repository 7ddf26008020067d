import { Location } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { click, go, texts, wait } from './harness';
import { appConfig } from './help-page';

it('opens the same answers after Back, and none after a link', async () => {
  jest.spyOn(window, 'scrollTo').mockImplementation();
  TestBed.configureTestingModule(appConfig);
  await RouterTestingHarness.create();
  TestBed.inject(Router).setUpLocationChangeListener();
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
