import {
  ChangeDetectionStrategy,
  Component,
  createEnvironmentInjector,
  EnvironmentInjector,
  type EnvironmentProviders,
  NgZone,
  type Provider,
  type Type,
} from '@angular/core';
import { type ComponentFixture, TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterOutlet, type Routes } from '@angular/router';
import { liveViewModels } from 'ngx-view-model/testing';

/** An environment injector whose end the test decides. */
export function child(
  providers: (Provider | EnvironmentProviders)[] = [],
  parent = TestBed.inject(EnvironmentInjector),
): EnvironmentInjector {
  return createEnvironmentInjector(providers, parent);
}

/** Runs what a user's event would, inside the zone if there is one. */
export function act<T>(run: () => T): T {
  return TestBed.inject(NgZone).run(run);
}

export function render(): void {
  act(() => TestBed.tick());
}

/** Lets every promise that is ready run, and the promises that follow from it. */
export async function flush(): Promise<void> {
  for (let turn = 0; turn < 20; turn++) await Promise.resolve();
}

export interface Mounted<T> {
  readonly fixture: ComponentFixture<T>;
  readonly host: T;
  readonly element: HTMLElement;
  /** Makes the change, waits for the render that Angular schedules, and gives the text. */
  text(change?: () => unknown): Promise<string>;
}

export async function mount<T>(type: Type<T>): Promise<Mounted<T>> {
  const fixture = TestBed.createComponent(type);
  const element = fixture.nativeElement as HTMLElement;
  const text = async (change?: () => unknown): Promise<string> => {
    if (change) await act(change);
    await new Promise((resolve) => setTimeout(resolve));
    await fixture.whenStable();
    return element.textContent.replace(/\s+/g, ' ').trim();
  };
  await text();
  return { fixture, host: fixture.componentInstance, element, text };
}

@Component({
  imports: [RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<router-outlet /><router-outlet name="side" />',
})
class Shell {}

/** Mounts the routes under an OnPush shell. `visit` navigates and gives the text. */
export async function mountRoutes(
  routes: Routes,
  providers: (Provider | EnvironmentProviders)[] = [],
): Promise<Mounted<unknown> & { visit(url: string): Promise<string> }> {
  TestBed.configureTestingModule({ providers: [provideRouter(routes), providers] });
  const shell = await mount(Shell);
  return { ...shell, visit: (url) => shell.text(() => TestBed.inject(Router).navigateByUrl(url)) };
}

/** The keys of the live instances, oldest first. */
export function liveKeys(): unknown[] {
  return liveViewModels().map(({ key }) => key);
}

/** Call it in a `describe` or at the top of a file. The list holds the running test's warnings. */
export function collectWarnings(): string[] {
  const warnings: string[] = [];
  let spy: jest.SpyInstance;
  beforeEach(() => {
    warnings.length = 0;
    spy = jest.spyOn(console, 'warn').mockImplementation((text) => {
      // Angular also warns, of test components that are alike.
      if (String(text).startsWith('NVM')) warnings.push(String(text));
    });
  });
  afterEach(() => spy.mockRestore());
  return warnings;
}
