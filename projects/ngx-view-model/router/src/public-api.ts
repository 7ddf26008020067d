/**
 * Keys from routes, resolvers, and state in the URL and the history entry.
 *
 * @module ngx-view-model/router
 */

export { provideViewModelRouting } from './provide-routing';
export { resolveViewModel } from './resolve-view-model';
export { routeParam } from './route-param';
export { historySignal, type HistorySignalOptions } from './history-signal';
export { urlSignal, type UrlSignalOptions } from './url-signal';
