import {
  afterEveryRender,
  computed,
  Directive,
  type DoCheck,
  ElementRef,
  inject,
  type OnDestroy,
  signal,
  type Signal,
  untracked,
} from '@angular/core';

/** A state of an element that the `interactionStates` directive tracks. */
export type InteractionState = 'hovered' | 'pressed' | 'focused' | 'disabled';

const DISABLED = ':disabled, [disabled], [aria-disabled="true"]';
const TEXT_ENTRY =
  'textarea, [contenteditable]:not([contenteditable="false"]), ' +
  'input:not([type="button"], [type="submit"], [type="reset"], [type="checkbox"], [type="radio"])';
const PRESS_ENDS = ['pointerup', 'pointercancel'];

/**
 * Tracks whether an element is hovered, pressed, focused or disabled, for mouse, touch and
 * keyboard. A disabled element has no other state.
 *
 * @example
 * ```html
 * <button interactionStates #box="interactionStates" [style.color]="colour.resolve(box.states())">
 * ```
 */
@Directive({
  selector: '[interactionStates]',
  exportAs: 'interactionStates',
  host: {
    '(pointerenter)': 'onPointerEnter($event)',
    '(pointerleave)': 'onPointerLeave()',
    '(pointerdown)': 'onPointerDown($event)',
    '(keydown)': 'onKey($event)',
    '(keyup)': 'onKey($event)',
    '(focus)': 'onFocusChange($event)',
    '(blur)': 'onFocusChange($event)',
  },
})
export class InteractionStates implements DoCheck, OnDestroy {
  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #hovered = signal(false);
  readonly #focused = signal(false);
  readonly #disabled = signal(false);
  readonly #keyDown = signal(false);
  readonly #pointerDown = signal(false);
  #pointerId: number | undefined;

  /** The element's current states. Pass them to `*stateProperty` or to `StateProperty.resolve`. */
  readonly states: Signal<ReadonlySet<InteractionState>> = computed(
    () => {
      const states = new Set<InteractionState>();
      if (this.#disabled()) return states.add('disabled');
      if (this.#hovered()) states.add('hovered');
      if (this.#pointerDown() || this.#keyDown()) states.add('pressed');
      if (this.#focused()) states.add('focused');
      return states;
    },
    { equal: (a, b) => a.size === b.size && [...a].every((state) => b.has(state)) },
  );

  constructor() {
    // For what disables the element after `ngDoCheck`: a host binding or a form control.
    afterEveryRender({ read: this.#readDisabled.bind(this) });
  }

  /** Called by Angular. */
  ngDoCheck(): void {
    this.#readDisabled();
  }

  /** Called by Angular. */
  ngOnDestroy(): void {
    this.#setPointerDown(false);
  }

  /** Called by the directive's own listener. */
  protected onPointerEnter(event: PointerEvent): void {
    // A finger does not hover.
    this.#hovered.set(event.pointerType !== 'touch');
  }

  /** Called by the directive's own listener. */
  protected onPointerLeave(): void {
    this.#hovered.set(false);
  }

  /** Called by the directive's own listener. */
  protected onPointerDown(event: PointerEvent): void {
    if (event.button || this.#disabled()) return;
    this.#pointerId = event.pointerId;
    this.#setPointerDown(true);
  }

  /** Called by the directive's own listener. */
  protected onKey({ type, key, target }: KeyboardEvent): void {
    if ((key !== ' ' && key !== 'Enter') || target !== this.#element) return;
    this.#keyDown.set(
      type === 'keydown' && !this.#disabled() && !this.#element.matches(TEXT_ENTRY),
    );
  }

  /** Called by the directive's own listener. */
  protected onFocusChange({ type }: Event): void {
    // Removing a focused element blurs it while a template runs, where writes must be untracked.
    untracked(() => {
      this.#focused.set(type === 'focus');
      if (type === 'blur') this.#keyDown.set(false);
    });
  }

  readonly #endPress = (event: Event): void => {
    const isOtherFinger =
      event.type !== 'blur' && (event as PointerEvent).pointerId !== this.#pointerId;
    if (!isOtherFinger) this.#setPointerDown(false);
  };

  /** A press can end anywhere, so the page is listened to while it lasts. */
  #setPointerDown(down: boolean): void {
    if (down === untracked(this.#pointerDown)) return;
    this.#pointerDown.set(down);
    const page = this.#element.ownerDocument;
    const method = down ? 'addEventListener' : 'removeEventListener';
    for (const type of PRESS_ENDS) page[method](type, this.#endPress, true);
    page.defaultView?.[method]('blur', this.#endPress);
  }

  #readDisabled(): void {
    const disabled = this.#element.matches(DISABLED);
    if (disabled === untracked(this.#disabled)) return;
    this.#disabled.set(disabled);
    // A disabled control gets no `keyup`, `pointerup` or `blur`.
    this.#keyDown.set(false);
    this.#setPointerDown(false);
    this.#focused.set(this.#element.ownerDocument.activeElement === this.#element);
  }
}
