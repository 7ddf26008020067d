import { ElementRef, Injector } from '@angular/core';
import type { _LiveInstance } from 'ngx-view-model';
import { clip } from './preview';

export function labelOf({ type, key }: _LiveInstance): string {
  return className(type) + (key === undefined ? '' : `(${clip(JSON.stringify(key))})`);
}

export function lifetimeOf({ scope, keepAliveMs, countdown }: _LiveInstance, now: number): string {
  if (!scope) return 'private';
  if (countdown) return `ends in ${Math.max(0, Math.ceil((countdown.endsAt - now) / 1000))} s`;
  if (keepAliveMs === Infinity) return 'alive forever';
  return keepAliveMs ? `shared, kept ${keepAliveMs} ms` : 'shared';
}

/** A component's class name in development, its tag in production. */
export function holderName(holder: Injector): string {
  if (holder === Injector.NULL) return 'a running command';
  try {
    const element = holder.get<ElementRef<Element> | null>(ElementRef, null)?.nativeElement;
    if (!element) return 'service or route';
    const { ng } = globalThis as { ng?: { getComponent?(element: Element): object | null } };
    const component = ng?.getComponent?.(element);
    return component ? className(component.constructor) : `<${element.nodeName.toLowerCase()}>`;
  } catch {
    return 'directive';
  }
}

/** Bundlers prefix an underscore to classes that refer to themselves. */
function className(type: { readonly name: string }): string {
  return type.name.replace(/^_/, '');
}
