import { TestBed } from '@angular/core/testing';
import { Reviews } from '../loading/reviews';
import { appConfig } from './app.config';
import { appConfig as withDefaults } from './defaults.config';
import { click, expectNoRequest, fail, render, request, takeLogged, texts, wait } from './harness';

const REVIEWS = 'GET /api/reviews?sort=new';

it("shows the application's views, and logs a failure", async () => {
  for (const level of ['debug', 'log'] as const) jest.spyOn(console, level).mockImplementation();
  TestBed.configureTestingModule(appConfig);
  await render(Reviews);
  expect(texts('app-spinner')).toEqual(['One moment…']);

  await fail(REVIEWS);
  expect(takeLogged()).toEqual([
    ['load', expect.anything(), expect.objectContaining({ status: 500 })],
  ]);
  await click('Try again');
  request(REVIEWS);
});

it("tries every query again after the server's failure, but not after a 404", async () => {
  TestBed.configureTestingModule(withDefaults);
  await render(Reviews);
  await fail(REVIEWS, 503);
  await wait(200);
  await fail(REVIEWS, 404);
  await wait(10_000);
  expectNoRequest();
  expect(texts('vm-error')).toHaveLength(1);
});
