import { ElementRef, Injector } from '@angular/core';
import { _INSPECTION, _TOOLS, type _LiveInstance } from 'ngx-view-model';
import { clip, duration } from './text';

/** Its key as JSON, or nothing. */
export function keyOf({ key }: _LiveInstance): string {
  return key === undefined ? '' : clip(JSON.stringify(key));
}

/** `ProductVm("tea")`. */
export function labelOf(instance: _LiveInstance): string {
  const key = keyOf(instance);
  return _TOOLS.nameOf(instance.type) + (key && `(${key})`);
}

/** What decides when it ends. */
export function lifetimeOf(instance: _LiveInstance, now: number): string {
  const { scope, keepAliveMs, countdown } = instance;
  if (!scope) return 'private';
  if (!_INSPECTION.canBeTaken(instance)) return 'replaced';
  if (countdown) return `ends in ${duration(Math.ceil((countdown.endsAt - now) / 1000) * 1000)}`;
  if (keepAliveMs === Infinity) return 'alive forever';
  return keepAliveMs ? `kept ${duration(keepAliveMs)}` : 'shared';
}

/** A view model's label, or a component's class name in development and its tag in production. */
export function holderName(holder: Injector): string {
  if (holder === Injector.NULL) return 'a running command';
  const viewModel = _TOOLS.instanceBehind(holder);
  if (viewModel) return labelOf(viewModel);
  const element = _TOOLS.getOptional<ElementRef<Element>>(holder, ElementRef)?.nativeElement;
  if (!element) return 'a service or route';
  // The host of a structural directive is a comment.
  if (element.nodeType !== Node.ELEMENT_NODE) return 'a directive';
  const { ng } = globalThis as { ng?: { getComponent?(element: Element): object | null } };
  const component = ng?.getComponent?.(element);
  return component ? _TOOLS.nameOf(component.constructor) : `<${element.localName}>`;
}
