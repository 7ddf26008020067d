// Importing this file gives each test fake timers, and a server that the test plays.
import { provideHttpClient } from '@angular/common/http';
import {
  HttpTestingController,
  provideHttpClientTesting,
  type TestRequest,
} from '@angular/common/http/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { ErrorHandler, inject, provideEnvironmentInitializer, type Type } from '@angular/core';
import { type ComponentFixture, TestBed } from '@angular/core/testing';
import { provideRouter, Router, type Routes } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';

type Body = Parameters<TestRequest['flush']>[0];

let server: HttpTestingController;
let logged: unknown[][];

beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  logged = [];
  for (const level of ['warn', 'error'] as const) {
    jest.spyOn(console, level).mockImplementation((...args) => logged.push(args));
  }
  TestBed.configureTestingModule({
    providers: [
      {
        provide: ErrorHandler,
        useValue: { handleError: (error: unknown): void => void logged.push([error]) },
      },
      provideHttpClient(),
      provideHttpClientTesting(),
      // Injecting it here would keep a test from adding providers, and in `afterEach` it has gone.
      provideEnvironmentInitializer(() => (server = inject(HttpTestingController))),
    ],
  });
});

afterEach(() => {
  document.body.replaceChildren();
  jest.useRealTimers();
  jest.restoreAllMocks();
  expect(logged).toEqual([]);
  expectNoRequest();
});

/** Renders, and lets this much time pass. */
export async function wait(ms = 0): Promise<void> {
  await jest.advanceTimersByTimeAsync(0);
  TestBed.tick();
  await jest.advanceTimersByTimeAsync(ms);
  TestBed.tick();
}

/** Takes the one open request that is described, as in `'GET /api/todos?sort=new'`. */
export function request(line: string): TestRequest {
  return server.expectOne(
    ({ method, urlWithParams }) => `${method} ${urlWithParams}` === line,
    line,
  );
}

export async function answer(to: string | TestRequest, body: Body = null): Promise<void> {
  (typeof to === 'string' ? request(to) : to).flush(body);
  await wait();
}

export async function fail(to: string | TestRequest, status = 500): Promise<void> {
  (typeof to === 'string' ? request(to) : to).flush(null, { status, statusText: 'Failed' });
  await wait();
}

/** No request has been sent besides those that the test has taken. */
export function expectNoRequest(): void {
  server.verify();
}

/** Takes what the console and the `ErrorHandler` have got, so that it does not fail the test. */
export function takeLogged(): unknown[][] {
  return logged.splice(0);
}

export async function render<T>(type: Type<T>, inputs: object = {}): Promise<ComponentFixture<T>> {
  const fixture = TestBed.createComponent(type);
  // TestBed takes the previous fixture's element out of the document, unless it has lost its id.
  fixture.nativeElement.removeAttribute('id');
  for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
  await wait();
  return fixture;
}

/** Opens a URL. The routes also get `/away`, which shows nothing. */
export async function open(routes: Routes, url: string): Promise<void> {
  TestBed.configureTestingModule({
    providers: [provideRouter([...routes, { path: 'away', children: [] }]), provideLocationMocks()],
  });
  await RouterTestingHarness.create();
  TestBed.inject(Router).setUpLocationChangeListener();
  await go(url);
}

export async function go(url: string): Promise<void> {
  void TestBed.inject(Router).navigateByUrl(url);
  await wait();
}

export function url(): string {
  return TestBed.inject(Router).url;
}

export function find<T extends HTMLElement>(selector: string): T {
  const element = document.querySelector<T>(selector);
  if (!element) throw new Error(`Nothing matches ${selector}`);
  return element;
}

export function texts(selector: string): string[] {
  return [...document.querySelectorAll(selector)].map((it) => it.textContent?.trim() ?? '');
}

export async function click(label: string): Promise<void> {
  const index = texts('button').indexOf(label);
  if (index < 0) throw new Error(`No button says ${label}`);
  document.querySelectorAll('button')[index].click();
  await wait();
}

export async function type(field: HTMLInputElement, text: string): Promise<void> {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
  await wait();
}

/** The visitor switches to another of the browser's tabs, or back. */
export async function setTab(state: DocumentVisibilityState): Promise<void> {
  jest.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
  document.dispatchEvent(new Event('visibilitychange'));
  await wait();
}
