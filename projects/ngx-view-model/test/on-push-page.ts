import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, type Type, viewChild } from '@angular/core';
import { StatePropertyOutlet, VmState } from 'ngx-view-model';
import { mount, type Mounted } from './support';

let pages = 0;

/** Gives the class the template, and mounts it as an OnPush component under an OnPush parent. */
export async function mountPage<T extends object>(
  base: Type<T>,
  template: string,
  metadata: Pick<Component, 'imports' | 'providers' | 'changeDetection'> = {},
): Promise<Mounted<unknown> & { readonly page: T }> {
  const page = Component({
    selector: 'vm-page',
    template,
    changeDetection: ChangeDetectionStrategy.OnPush,
    // Angular warns about components that are alike in all but identity.
    host: { id: `page-${pages++}` },
    ...metadata,
    imports: [VmState, StatePropertyOutlet, metadata.imports ?? []],
  })(class extends (base as Type<object>) {}) as Type<T>;

  @Component({
    imports: [NgComponentOutlet],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: '<ng-container *ngComponentOutlet="page" />',
  })
  class Parent {
    readonly page = page;
    readonly outlet = viewChild.required(NgComponentOutlet);
  }
  const mounted = await mount(Parent);
  return { ...mounted, page: mounted.host.outlet().componentInstance as T };
}
