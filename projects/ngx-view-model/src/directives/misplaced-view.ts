import { isPlatformServer } from '@angular/common';
import {
  ApplicationRef,
  type EmbeddedViewRef,
  PLATFORM_ID,
  type ViewContainerRef,
} from '@angular/core';
import { warnOfMisplacedView } from '../errors/view-warnings';
import type { StateView } from '../support/config';
import { isBuiltIn } from './default-views';

const TEXT = '.';
/** The rows of a long list have one outline, which is then parsed once for the page. */
const INTACT_OUTLINES = /* @__PURE__ */ new WeakMap<Document, Set<string>>();

/**
 * Keeps a slot out of the server's HTML if the browser's parser would move it, as it does a `<div>`
 * in a `<tbody>` or a `<p>`. Hydration would fail on the moved nodes, whereas it simply creates a
 * view that is missing. The application is stable just before its HTML is written.
 */
export function omitFromHtmlIfMisplaced(container: ViewContainerRef, view: StateView): void {
  const { injector } = container;
  if (!isPlatformServer(injector.get(PLATFORM_ID))) return;
  const application = injector.get(ApplicationRef);
  const anchor = container.element.nativeElement as Node;
  const shown = container.get(0) as EmbeddedViewRef<unknown>;

  let isWatching = false;
  const subscription = application.isStable.subscribe((isStable) => {
    if (!isWatching || !isStable || !isMisplaced(shown.rootNodes as Node[], anchor)) return;
    container.clear();
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !isBuiltIn(view)) {
      warnOfMisplacedView(application, view, nameOf(anchor.parentNode as Node));
    }
  });
  // `isStable` has emitted its current value, and the view is not rendered yet.
  isWatching = true;
  shown.onDestroy(() => {
    subscription.unsubscribe();
  });
}

/** Markup that is faulty by itself, around the view or inside it, is left for Angular to report. */
function isMisplaced(nodes: readonly Node[], anchor: Node): boolean {
  const page = anchor.ownerDocument as Document;
  const view = outlineOf(nodes);
  return (
    !survivesParsing(placeAt(anchor, view), page) &&
    survivesParsing(view, page) &&
    survivesParsing(placeAt(anchor, ''), page)
  );
}

function survivesParsing(outline: string, page: Document): boolean {
  const intact = INTACT_OUTLINES.get(page) ?? new Set<string>();
  if (intact.has(outline)) return true;
  const parser = page.createElement('template');
  parser.innerHTML = outline;
  if (outlineOf(parser.content.childNodes) !== outline) return false;
  INTACT_OUTLINES.set(page, intact.add(outline));
  return true;
}

/** The nodes as bare tags, with a mark for text: all that decides where the parser puts them. */
function outlineOf(nodes: ArrayLike<Node>): string {
  const parts = Array.from(nodes, (node) => {
    if (node.nodeType === node.ELEMENT_NODE) return tagged(node, outlineOf(node.childNodes));
    return node.nodeType === node.TEXT_NODE && node.nodeValue?.trim() ? TEXT : '';
  });
  // The parser joins neighbouring texts.
  return parts.join('').replace(/\.+/g, TEXT);
}

function placeAt(anchor: Node, outline: string): string {
  const parent = anchor.parentElement;
  return parent && nameOf(parent) !== 'body' ? placeAt(parent, tagged(parent, outline)) : outline;
}

function tagged(element: Node, content: string): string {
  const name = nameOf(element);
  // The parser ignores the end tag of every void element but this one.
  return name === 'br' ? '<br>' : `<${name}>${content}</${name}>`;
}

function nameOf(element: Node): string {
  return element.nodeName.toLowerCase();
}
