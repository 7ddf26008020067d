import {
  ChangeDetectorRef,
  type ComponentRef,
  inject,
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
  private component: ComponentRef<unknown> | undefined;
  /** Set by the directive while Angular checks the view that it is in. */
  isBeingChecked = false;

  /** @param context Its getters read signals, which is what keeps a shown template up to date. */
  constructor(private readonly context: object) {}

  /** Must be untracked. @param inputs A component gets those of them that it declares. */
  show(view: StateView | undefined, inputs: Record<string, unknown> = {}): void {
    if (view !== this.shown) this.replace(view);
    // Not `inputBinding`, which brings Angular's support for form controls into every application.
    const { component } = this;
    for (const { templateName: name } of (component &&
      reflectComponentType(component.componentType)?.inputs) ??
      []) {
      if (Object.hasOwn(inputs, name)) component?.setInput(name, inputs[name]);
    }
  }

  private replace(view: StateView | undefined): void {
    this.shown = this.component = undefined;
    // With `@if`, a change of view is always part of a check of the view around it. That check is
    // what updates its queries, and those of the components that the content is projected into.
    if (!this.isBeingChecked) this.container.injector.get(ChangeDetectorRef).markForCheck();
    this.container.clear();
    if (view === undefined) return;
    if (!isView(view)) throw invalidView(view);
    if (view instanceof TemplateRef) this.container.createEmbeddedView(view, this.context);
    else this.component = this.container.createComponent(view);
    this.shown = view;
  }
}
