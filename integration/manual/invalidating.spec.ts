import { TestBed } from '@angular/core/testing';
import { createViewModelHolder, ViewModelRegistry } from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { answer, expectNoRequest, fail, request, wait } from './harness';
import { CatalogueVm, ProductVm } from './product-vm';
import { TagsVm } from './tags-vm';

it('reloads the renamed product quietly, and the kept catalogue on the way back', async () => {
  const holder = TestBed.runInInjectionContext(createViewModelHolder);
  holder.get(CatalogueVm);
  await answer('GET /api/products', ['Tea']);
  holder.dispose();
  const vm = createViewModel(ProductVm, { key: 7 });
  await answer('GET /api/products/7', { name: 'Tea' });

  void vm.rename('Chai');
  await answer('PUT /api/products/7');
  expect(vm.product.status()).toBe('success');
  expect(vm.rename.isRunning()).toBe(true);
  await answer('GET /api/products/7', { name: 'Chai' });
  expect(vm.product.value()).toEqual({ name: 'Chai' });
  expect(vm.rename.isRunning()).toBe(false);
  expectNoRequest();

  const catalogue = createViewModel(CatalogueVm);
  await wait();
  expect(catalogue.names.value()).toEqual(['Tea']);
  await answer('GET /api/products', ['Chai']);
  expect(catalogue.names.value()).toEqual(['Chai']);
});

describe('the tags', () => {
  let vm: TagsVm;

  beforeEach(async () => {
    vm = createViewModel(TagsVm);
    await answer('GET /api/tags', ['tea']);
  });

  it('get the saved tag with no reload', async () => {
    void vm.add('milk');
    await answer('POST /api/tags', 'milk');
    expect(vm.tags.value()).toEqual(['tea', 'milk']);
  });

  it('have a tag once if a reload brought it first', async () => {
    void vm.add('milk');
    void vm.tags.reload();
    await answer('GET /api/tags', ['tea', 'milk']);
    await answer('POST /api/tags', 'milk');
    expect(vm.tags.value()).toEqual(['tea', 'milk']);
  });

  it('stay if a reload fails, which is tried again when the browser is online', async () => {
    void TestBed.inject(ViewModelRegistry).invalidate(TagsVm);
    await wait();
    await fail('GET /api/tags');
    expect(vm.tags.value()).toEqual(['tea']);
    expect(vm.tags.error()).toMatchObject({ status: 500 });

    window.dispatchEvent(new Event('online'));
    await wait();
    request('GET /api/tags');
  });
});
