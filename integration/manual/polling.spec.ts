import { createViewModel } from 'ngx-view-model/testing';
import { ExportVm } from './export-vm';
import {
  answer,
  expectNoRequest,
  fail,
  find,
  render,
  request,
  setTab,
  texts,
  wait,
} from './harness';
import { Stock } from './stock';

describe('the stock', () => {
  const STOCK = 'GET /api/stock/7';

  beforeEach(async () => {
    await render(Stock, { productId: 7 });
    await answer(STOCK, 3);
  });

  it('polls quietly, five seconds after the last answer, once for all components', async () => {
    await render(Stock, { productId: 7 });
    await wait(4999);
    expectNoRequest();
    await wait(1);
    const slow = request(STOCK);
    await wait(20_000);
    expectNoRequest();
    expect(find('p').textContent).toContain('3 in stock');
    expect(find('span').style.visibility).toBe('visible');

    await answer(slow, 2);
    expect(texts('p')).toEqual(Array(2).fill(expect.stringContaining('2 in stock')));
    expect(find('span').style.visibility).toBe('hidden');
  });

  it('keeps the count after a failure, and goes on polling', async () => {
    await wait(5000);
    await fail(STOCK);
    expect(find('p').textContent).toContain('3 in stock');
    expect(texts('[role=alert]')).toEqual(['This may be out of date.']);

    await wait(5000);
    await answer(STOCK, 2);
    expect(texts('[role=alert]')).toEqual([]);
  });

  it('stops in a hidden tab, and polls at once when the visitor is back', async () => {
    await setTab('hidden');
    await wait(60_000);
    expectNoRequest();
    await setTab('visible');
    request(STOCK);
  });
});

describe('the export', () => {
  const EXPORT = 'GET /api/export';

  it('polls at the pace of its stage, stops when done, and starts again on a reload', async () => {
    const vm = createViewModel(ExportVm);
    await answer(EXPORT, { stage: 'waiting' });
    await wait(4999);
    expectNoRequest();
    await wait(1);
    await answer(EXPORT, { stage: 'running' });
    await wait(1000);
    await answer(EXPORT, { stage: 'done' });
    await wait(60_000);
    expectNoRequest();

    void vm.job.reload();
    await answer(EXPORT, { stage: 'running' });
    await wait(1000);
    request(EXPORT);
  });

  it('retries a first load that fails, and does not poll without a value', async () => {
    const vm = createViewModel(ExportVm);
    for (const ms of [200, 400, 800, 60_000]) {
      await fail(EXPORT);
      await wait(ms);
    }
    expect(vm.job.error()).toMatchObject({ status: 500 });
    expectNoRequest();
  });
});
