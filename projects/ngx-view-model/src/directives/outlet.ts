import {
  ChangeDetectorRef,
  type ComponentRef,
  EnvironmentInjector,
  inject,
  reflectComponentType,
  TemplateRef,
  type Type,
  ViewContainerRef,
} from '@angular/core';
import { invalidView } from '../errors/state-errors';
import type { StateView } from '../support/config';
import { omitFromHtmlIfMisplaced } from './misplaced-view';

const INPUT_NAMES = /* @__PURE__ */ new WeakMap<object, readonly string[]>();

/** Shows one template or component at a time, and rebuilds only when asked for another. */
export class Outlet {
  readonly container = inject(ViewContainerRef);
  view: StateView | undefined;
  /** Set by the directive while Angular checks the view that it is in. */
  isBeingChecked = false;
  readonly #main: TemplateRef<unknown>;
  #component: ComponentRef<unknown> | undefined;

  /** @param main The directive's own template, as opposed to a slot. */
  constructor(main: TemplateRef<unknown>) {
    this.#main = main;
  }

  /** The element that views are put into. Content that is not projected yet has none. */
  get parent(): Element | null {
    return (this.container.element.nativeElement as Node).parentNode as Element | null;
  }

  /**
   * Must be untracked.
   * @param context For a new template. Its getters read signals, which keeps the view up to date.
   */
  show(view: StateView | undefined, context?: object): void {
    if (view === this.view) return;
    this.view = this.#component = undefined;
    // With `@if`, a change of view is always part of a check of the view around it. That check is
    // what updates its queries, and those of the components that the content is projected into.
    this.markForCheck();
    this.container.clear();
    if (view === undefined) return;
    if (!isView(view)) throw invalidView(view);
    if (view instanceof TemplateRef) this.container.createEmbeddedView(view, context);
    else this.#component = this.#create(view);
    this.view = view;
    if ((typeof ngServerMode === 'undefined' || ngServerMode) && view !== this.#main) {
      omitFromHtmlIfMisplaced(this.container, view);
    }
  }

  /** Gives the shown component those of the inputs that it declares. Must be untracked. */
  setInputs(inputs: Readonly<Record<string, unknown>>): void {
    const component = this.#component;
    if (!component) return;
    // Not `inputBinding`, which brings Angular's support for form controls into every application.
    for (const name of inputNamesOf(component.componentType) ?? []) {
      if (Object.hasOwn(inputs, name)) component.setInput(name, inputs[name]);
    }
  }

  /** Has the view around the outlet checked, unless that is under way. */
  markForCheck(): void {
    if (!this.isBeingChecked) this.container.injector.get(ChangeDetectorRef).markForCheck();
  }

  #create(type: Type<unknown>): ComponentRef<unknown> {
    // The default, `parentInjector`, skips the injector that an enclosing template outlet was given.
    const { injector } = this.container;
    const environmentInjector = injector.get(EnvironmentInjector);
    return this.container.createComponent(type, { injector, environmentInjector });
  }
}

export function isView(value: unknown): value is StateView {
  return (
    value instanceof TemplateRef ||
    (typeof value === 'function' && !!inputNamesOf(value as Type<unknown>))
  );
}

/** Gives `undefined` for a function that is not a component. */
function inputNamesOf(type: Type<unknown>): readonly string[] | undefined {
  let names = INPUT_NAMES.get(type);
  if (!names) {
    names = reflectComponentType(type)?.inputs.map(({ templateName }) => templateName);
    if (names) INPUT_NAMES.set(type, names);
  }
  return names;
}
