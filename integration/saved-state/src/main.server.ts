import type { ApplicationRef } from '@angular/core';
import {
  bootstrapApplication,
  type BootstrapContext,
  provideClientHydration,
} from '@angular/platform-browser';
import { provideServerRendering } from '@angular/platform-server';
import { providersWith } from './providers';
import { Shell } from './shell';

export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  const providers = [providersWith(), provideClientHydration(), provideServerRendering()];
  return bootstrapApplication(Shell, { providers }, context);
}
