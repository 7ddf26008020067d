import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { withHashLocation } from '@angular/router';
import { providersWith } from './providers';
import { Shell } from './shell';

const providers =
  location.pathname === '/hash'
    ? providersWith(withHashLocation())
    : [providersWith(), provideClientHydration()];

void bootstrapApplication(Shell, { providers }).then((app) => Object.assign(window, { app }));
