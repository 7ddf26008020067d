import { isPlatformServer, Location, PlatformLocation, PlatformNavigation } from '@angular/common';
import { inject, Injectable, Injector, PLATFORM_ID } from '@angular/core';
import { Router } from '@angular/router';
import { _TOOLS } from 'ngx-view-model';
import { Traversal } from './traversal';

export type EntryState = Record<string, unknown>;

/** The field of `history.state` that names an entry. Saved values depend on it. */
export const ENTRY_ID = 'nvmEntry';

/** The history entry of the page that is shown, whether the router uses the History API or the Navigation API. */
@Injectable({ providedIn: 'root' })
export class BrowserEntry {
  readonly #location = inject(Location);
  readonly #history = inject(PlatformLocation);
  readonly #router = inject(Router);
  readonly #isServer = isPlatformServer(inject(PLATFORM_ID));
  /** It is absent on the server, and in a browser that has no Navigation API. */
  readonly navigation = this.#isServer
    ? null
    : _TOOLS.getOptional(inject(Injector), PlatformNavigation);
  readonly #traversal =
    this.navigation && new Traversal(this.navigation, () => this.usesNavigationApi);
  #usesNavigationApi: boolean | undefined;

  /**
   * The two APIs keep separate states for an entry, and `Location` gives the one that the router
   * uses. So the answer is known once an entry has had a state.
   */
  get usesNavigationApi(): boolean | undefined {
    const state = this.#location.getState();
    if (state != null) {
      this.#usesNavigationApi ??=
        _TOOLS.isSameContent(state, this.navigation?.currentEntry?.getState()) &&
        !_TOOLS.isSameContent(state, this.#history.getState());
    }
    return this.#usesNavigationApi;
  }

  /** The address that is shown, which a mask or the application may have set apart from the router's. */
  get address(): string {
    return this.#traversal?.entryAhead?.address ?? this.#location.path(true);
  }

  /** Whether the browser has yet to move to this entry. A navigation now would replace another one. */
  get isAhead(): boolean {
    return !!this.#traversal?.entryAhead;
  }

  /** A copy. */
  get state(): EntryState {
    if (this.#isServer) return {};
    return { ...(this.#traversal?.entryAhead?.state ?? (this.#location.getState() as EntryState)) };
  }

  /** Changes the state alone, and starts no navigation. */
  writeState(state: EntryState): void {
    const ahead = this.#traversal?.entryAhead;
    if (ahead) {
      ahead.state = state;
      this.#traversal?.onArrival(() => this.writeState({ ...this.state, ...state }));
      return;
    }
    const { usesNavigationApi } = this;
    try {
      if (usesNavigationApi) this.navigation?.updateCurrentEntry({ state });
      // Until the router has navigated, it is not known which of the two would be safe.
      else if (usesNavigationApi === false || this.#router.navigated) {
        this.#location.replaceState(this.address, '', state);
      }
    } catch {
      // The browser refuses history writes for now. The next write or navigation tries again.
    }
  }

  /** Changes the address and the state through the History API, and starts no navigation. */
  replace(address: string, state: EntryState): void {
    try {
      this.#location.replaceState(address, '', state);
    } catch {
      // The browser refuses history writes for now, and the entry stays as it is.
    }
  }

  /** Calls back when Back or Forward has moved the browser, and the router has yet to hear of it. */
  onPop(callback: () => void): () => void {
    // With the Navigation API, the router hears first.
    const popping = this.#location.subscribe(() => this.usesNavigationApi || callback());
    return () => popping.unsubscribe();
  }
}
