import { makeStateKey, PLATFORM_ID, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ArticlePage } from './article-page';
import { open, texts } from './harness';

it("shows the server's article in the browser, and does not fetch it again", async () => {
  const fetch = jest.fn().mockResolvedValue({ text: async () => 'All about tea' });
  Object.assign(window, { fetch });
  const routes = [{ path: 'articles/:id', component: ArticlePage }];
  TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
  await open(routes, '/articles/7');
  const sent = TestBed.inject(TransferState).toJson();

  const received = new TransferState();
  for (const [key, value] of Object.entries(JSON.parse(sent)))
    received.set(makeStateKey<unknown>(key), value);
  TestBed.resetTestingModule();
  TestBed.configureTestingModule({ providers: [{ provide: TransferState, useValue: received }] });
  await open(routes, '/articles/7');
  expect(texts('article')).toEqual(['All about tea']);
  expect(fetch).toHaveBeenCalledTimes(1);
});
