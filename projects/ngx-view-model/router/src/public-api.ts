export { provideViewModelRouting } from './provide-routing';
export { resolveViewModel } from './resolve-view-model';
export { routeParam } from './route-param';
