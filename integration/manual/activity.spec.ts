import { Component, signal } from '@angular/core';
import { command, draftOf } from 'ngx-view-model';
import { Subject } from 'rxjs';
import { App } from './app';
import { answer, click, expectNoRequest, find, render, request, texts, wait } from './harness';
import { OrdersPage } from './orders-page';

const OPEN = 'GET /api/orders?stage=open';
const SENT = 'GET /api/orders?stage=sent';

describe('the orders page', () => {
  beforeEach(async () => {
    await render(OrdersPage);
    await answer(OPEN, ['Tea']);
  });

  it('shows one progress bar until both lists have loaded, the hidden one too', async () => {
    expect(texts('progress')).toHaveLength(1);
    await answer(SENT, ['Milk']);
    expect(texts('progress')).toHaveLength(0);
  });

  it('polls only the list that is shown', async () => {
    await answer(SENT, ['Milk']);
    await wait(5000);
    request(OPEN);
    expectNoRequest();
  });

  it('refreshes the shown list now, and the hidden one when it is shown', async () => {
    await answer(SENT, ['Milk']);
    await click('Sent');
    await click('Refresh');
    await answer(SENT, ['Milk', 'Rice']);
    expectNoRequest();

    await click('Open');
    await answer(OPEN, ['Salt']);
    expect(texts('p')).toEqual(['Salt', 'Milk, Rice']);
  });
});

describe('the application', () => {
  @Component({ template: '' })
  class Form {
    readonly server = new Subject<void>();
    readonly draft = draftOf(signal('Ada'));
    readonly save = command(() => this.server);
  }

  const warns = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

  it('shows its progress bar while anything loads', async () => {
    await render(App);
    await render(OrdersPage);
    expect(find('progress').hidden).toBe(false);
    await answer(OPEN, []);
    await answer(SENT, []);
    expect(find('progress').hidden).toBe(true);
  });

  it('warns before the tab is closed with changes, or during a save', async () => {
    await render(App);
    const form = (await render(Form)).componentInstance;
    form.draft.set('Grace');
    expect(warns()).toBe(true);
    form.draft.discard();
    expect(warns()).toBe(false);

    void form.save();
    expect(warns()).toBe(true);
    form.server.complete();
    await wait();
    expect(warns()).toBe(false);
  });
});
