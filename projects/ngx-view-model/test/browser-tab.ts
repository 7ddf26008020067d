import { PlatformLocation } from '@angular/common';
import { MockPlatformLocation } from '@angular/common/testing';
import {
  ChangeDetectionStrategy,
  Component,
  type EnvironmentProviders,
  ErrorHandler,
  type Provider,
  provideZoneChangeDetection,
  type Type,
  type WritableSignal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  NavigationStart,
  provideRouter,
  Router,
  type RouterFeatures,
  RouterOutlet,
  type Routes,
} from '@angular/router';
import { provideViewModelRouting } from 'ngx-view-model/router';
import { provideMemoryStorage } from 'ngx-view-model/testing';
import { act, flush, render } from './support';

@Component({
  selector: 'vm-tab-shell',
  imports: [RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<router-outlet />',
})
class Shell {}

/** A history and a storage that outlast the application, on Jest's fake clock. */
export class BrowserTab {
  readonly history: MockPlatformLocation;
  readonly session: Record<string, string> = {};
  readonly errors: unknown[] = [];
  /** The URLs of the navigations that have started. */
  readonly started: string[] = [];
  element!: HTMLElement;

  constructor(
    url: string,
    private readonly routes: Routes,
    private readonly providers: (Provider | EnvironmentProviders)[] = [],
    private readonly features: RouterFeatures[] = [],
  ) {
    this.history = new MockPlatformLocation({ startUrl: `http://localhost${url}` });
    // From its very first entry, the mock does not drop the entries ahead when one is added.
    this.history.pushState(null, '', url);
  }

  get url(): string {
    return this.history.pathname + this.history.search + this.history.hash;
  }

  /** Loads the page, or reloads it. */
  async load(beforeNavigation?: () => unknown): Promise<this> {
    jest.useFakeTimers();
    TestBed.resetTestingModule().configureTestingModule({
      providers: [
        'Zone' in globalThis ? provideZoneChangeDetection() : [],
        provideRouter(this.routes, ...this.features),
        provideViewModelRouting(),
        provideMemoryStorage({ session: this.session }),
        { provide: PlatformLocation, useValue: this.history },
        {
          provide: ErrorHandler,
          useValue: { handleError: (error: unknown) => this.errors.push(error) },
        },
        this.providers,
      ],
    });
    const router = TestBed.inject(Router);
    router.events.subscribe(
      (event) => event instanceof NavigationStart && this.started.push(event.url),
    );
    this.element = TestBed.createComponent(Shell).nativeElement as HTMLElement;
    if (beforeNavigation) TestBed.runInInjectionContext(beforeNavigation);
    await this.do(() => router.initialNavigation());
    this.started.length = 0;
    return this;
  }

  /** Acts as a user would, lets time pass, and gives the page's text. */
  async do(action: () => unknown, ms = 1000): Promise<string> {
    void act(action);
    for (let round = 0; round < 2; round++) {
      await flush();
      await jest.advanceTimersByTimeAsync(ms / 2);
      render();
    }
    return this.element.textContent.trim();
  }

  go(url: string, extras?: object, ms?: number): Promise<string> {
    return this.do(() => TestBed.inject(Router).navigateByUrl(url, extras), ms);
  }

  back(ms?: number): Promise<string> {
    return this.do(() => this.history.back(), ms);
  }

  forward(): Promise<string> {
    return this.do(() => this.history.forward());
  }
}

/** A page that makes a signal and shows it. `last()` is that of the page that was built last. */
export function pageWith<T>(create: () => WritableSignal<T>): {
  page: Type<unknown>;
  last(): WritableSignal<T>;
  built: T[];
} {
  let last: WritableSignal<T>;
  const built: T[] = [];
  @Component({
    selector: 'vm-page',
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: '{{ value() }}',
  })
  class Page {
    readonly value = (last = create());
    constructor() {
      built.push(this.value());
    }
  }
  return { page: Page, last: () => last, built };
}
