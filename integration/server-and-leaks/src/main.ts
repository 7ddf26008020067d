import { NgZone } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { openAndClose, tracked } from './leaks';
import { Page, type Probe, PROBE, providers } from './page';

const events: string[] = [];
const probe: Probe = {
  fetch: (name) => Promise.resolve(`${events.push(`fetched ${name}`)}`),
  note: (event) => void events.push(event),
};

void bootstrapApplication(Page, {
  providers: [providers, { provide: PROBE, useValue: probe }],
}).then(async (app) => {
  await app.whenStable();
  const round = (id: number): void => app.injector.get(NgZone).run(() => openAndClose(app, id));
  Object.assign(window, { harness: { events, tracked, round } });
});
