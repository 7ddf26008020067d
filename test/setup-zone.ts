import { provideZoneChangeDetection } from '@angular/core';
import { ComponentFixtureAutoDetect, TestBed } from '@angular/core/testing';
import { setupZoneTestEnv } from 'jest-preset-angular/setup-env/zone';

setupZoneTestEnv({ errorOnUnknownElements: true, errorOnUnknownProperties: true });

// Loading zone.js is not enough: Angular 21 is zoneless unless it is told otherwise.
beforeEach(() => {
  TestBed.configureTestingModule({
    providers: [
      provideZoneChangeDetection(),
      { provide: ComponentFixtureAutoDetect, useValue: true },
    ],
  });
});
