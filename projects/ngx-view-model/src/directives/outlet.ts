import {
  ChangeDetectorRef,
  inject,
  inputBinding,
  reflectComponentType,
  TemplateRef,
  type Type,
  ViewContainerRef,
} from '@angular/core';
import { invalidView } from '../errors/state-errors';
import type { StateView } from '../support/config';

export function isView(value: unknown): value is StateView {
  return (
    value instanceof TemplateRef ||
    (typeof value === 'function' && !!reflectComponentType(value as Type<unknown>))
  );
}

/** Shows one template or component at a time, and rebuilds only when asked for another. */
export class Outlet {
  readonly container = inject(ViewContainerRef);
  private shown: StateView | undefined;
  /** Set by the directive while Angular checks the view that it is in. */
  isBeingChecked = false;

  /**
   * @param context Its getters read signals, which is what keeps a shown view up to date.
   * @param inputs The members of the context that a component gets, if it declares such inputs.
   */
  constructor(
    private readonly context: object,
    private readonly inputs: readonly string[] = [],
  ) {}

  /** Must be untracked. */
  show(view: StateView | undefined): void {
    if (view === this.shown) return;
    this.shown = undefined;
    // With `@if`, a change of view is always part of a check of the view around it. That check is
    // what updates its queries, and those of the components that the content is projected into.
    if (!this.isBeingChecked) this.container.injector.get(ChangeDetectorRef).markForCheck();
    this.container.clear();
    if (view === undefined) return;
    if (!isView(view)) throw invalidView(view);
    if (view instanceof TemplateRef) this.container.createEmbeddedView(view, this.context);
    else this.createComponent(view);
    this.shown = view;
  }

  private createComponent(type: Type<unknown>): void {
    const bindings = reflectComponentType(type)
      ?.inputs.filter(({ templateName }) => this.inputs.includes(templateName))
      .map(({ templateName: name }) => inputBinding(name, () => Reflect.get(this.context, name)));
    this.container.createComponent(type, { bindings });
  }
}
