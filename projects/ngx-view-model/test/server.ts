import { ApplicationRef, makeStateKey, PLATFORM_ID, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';

/** Runs `build` as a server would, then starts a browser's test module with what it transferred. */
export async function onServer(build: () => unknown): Promise<string> {
  TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
  await build();
  await TestBed.inject(ApplicationRef).whenStable();
  const json = TestBed.inject(TransferState).toJson();
  TestBed.resetTestingModule();
  for (const [key, value] of Object.entries(JSON.parse(json) as object)) {
    TestBed.inject(TransferState).set(makeStateKey<unknown>(key), value);
  }
  return json;
}
