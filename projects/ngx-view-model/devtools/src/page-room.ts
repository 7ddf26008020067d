/** How many of the page's elements, outermost first, are checked for being fixed. */
const MAX_VISITS = 2000;
const CHECK_MS = 500;

/**
 * Keeps the page clear of the panel: it can scroll further by the panel's height, and its fixed
 * elements move up. The window remains what scrolls. Styles are set by animations, which leave the
 * attributes of the application's elements alone. Returns a function that undoes it all.
 */
export function keepPageClearOf(panel: HTMLElement): () => void {
  const room = new PageRoom(panel.ownerDocument);
  const update = (): void => room.make(panel.offsetHeight);
  const timer = setInterval(update, CHECK_MS);
  // A test's DOM has no layout, and no observer of it.
  const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(update);
  sizes?.observe(panel);
  return () => {
    clearInterval(timer);
    sizes?.disconnect();
    room.giveBack();
  };
}

class PageRoom {
  readonly #document: Document;
  readonly #spacer: HTMLElement;
  readonly #overrides = new Map<Element, Animation>();
  #height = 0;

  constructor(document: Document) {
    this.#document = document;
    this.#spacer = document.createElement('vm-inspector-spacer');
  }

  /** Call it again when the page may have changed. */
  make(height: number): void {
    if (height !== this.#height) this.#dropOverrides();
    this.#height = height;
    if (!height) return;
    const { body, documentElement: root } = this.#document;
    const end = body.getBoundingClientRect().top + root.scrollTop + body.scrollHeight;
    // Outside the body, so that it is no part of what it measures.
    this.#spacer.style.cssText = `all: initial !important; position: absolute !important;
      top: ${end}px !important; width: 1px !important; height: ${height}px !important`;
    if (!this.#spacer.isConnected) root.append(this.#spacer);
    if (!this.#overrides.has(root)) this.#override(root, { scrollPaddingBottom: `${height}px` });
    this.#liftFixed(root.clientHeight - height);
  }

  /** Leaves the page as it was. */
  giveBack(): void {
    this.#spacer.remove();
    this.#dropOverrides();
  }

  #liftFixed(room: number): void {
    for (const [element, override] of this.#overrides) {
      if (element.isConnected) continue;
      override.cancel();
      this.#overrides.delete(element);
    }
    for (const element of fixedElements(this.#document.body)) {
      const { bottom, height } = element.getBoundingClientRect();
      if (bottom <= room || this.#overrides.has(element)) continue;
      const margin = parseFloat(getComputedStyle(element).marginBottom) + this.#height;
      const limit = height > room ? { maxHeight: `${room}px` } : {};
      this.#override(element, { marginBottom: `${margin}px`, ...limit });
    }
  }

  #override(element: Element, styles: Keyframe): void {
    const animation = element.animate(styles as PropertyIndexedKeyframes, { fill: 'forwards' });
    animation.persist();
    this.#overrides.set(element, animation);
  }

  #dropOverrides(): void {
    for (const override of this.#overrides.values()) override.cancel();
    this.#overrides.clear();
  }
}

/** A modal dialog is left out, since it lies above the panel. */
function* fixedElements(body: Element): Iterable<Element> {
  const queue = [body];
  for (const element of queue) {
    if (element !== body && getComputedStyle(element).position === 'fixed') {
      if (element.localName !== 'dialog') yield element;
      continue;
    }
    // From the end, where overlays are, and never so many that one long list uses up the visits.
    const limit = Math.min(MAX_VISITS, queue.length + MAX_VISITS / 10);
    let child = element.lastElementChild;
    for (; child && queue.length < limit; child = child.previousElementSibling) queue.push(child);
  }
}
