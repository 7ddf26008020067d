/**
 * View models, their state, and the directives that show it.
 *
 * @module ngx-view-model
 */

export type {
  StateView,
  StateViews,
  ViewModelConfig,
  ViewModelErrorContext,
} from './support/config';

export { createViewModelHolder, type ViewModelHolder } from './di/holder';
export { type ExistingViewModelOptions, injectExistingViewModel } from './di/inject-existing';
export { injectArgs, injectKey } from './di/inject-own';
export { injectViewModel, type ViewModelRef } from './di/inject-view-model';
export { provideViewModelConfig } from './di/provide-config';
export { provideViewModelScope } from './di/provide-scope';
export { provideViewModel } from './di/provide-view-model';
export { Sharing, type ViewModelClass } from './di/sharing';

export { type InteractionState, InteractionStates } from './directives/interaction-states';
export type { StatePropertyContext } from './directives/state-property-context';
export { StatePropertyOutlet } from './directives/state-property-outlet';
export { VmRegion } from './directives/vm-region';
export { VmState } from './directives/vm-state';
export type { VmStateContext } from './directives/vm-state-context';

export type {
  AppState,
  OnAppStateChange,
  OnDispose,
  OnFirstRender,
  OnInit,
  OnInvalidate,
  OnPause,
  OnRender,
  OnResume,
} from './core/hooks/hooks';
export type { ViewModelKey, ViewModelOptions, ViewModelType } from './core/instance/options';
export { _INTERNALS } from './core/counting/runtime';
export { _INSPECTION } from './inspection';
export { _TOOLS } from './tools';
// It is apart from `_TOOLS`, so that `routeParam` does not bring all of those into a bundle.
export { coded as _coded } from './errors/coded';
export type { _LiveInstance } from './core/instance/internals';

export { AsyncViewModel } from './model/async-view-model';
export { StateViewModel } from './model/state-view-model';
export { ViewModel } from './model/view-model';

export type {
  AsyncState,
  AsyncStateOptions,
  AsyncStatus,
  EntityPart,
  Loader,
  LoadOptions,
  ReadonlyAsyncState,
  Result,
} from './async/api';
export { asyncState } from './async/async-state';
export { command, type Command, type CommandOptions } from './async/command';
export { computedFamily } from './signals/computed-family';
export { derivedState } from './async/derived-state';
export { eventStream, type EventStream, type EventStreamOptions } from './events/event-stream';
export { eventsOf } from './events/events-of';
export { listen, type ListenOptions } from './events/listen';
export { sharedSignal } from './signals/shared-signal';
export { StateProperty } from './state-property/state-property';

export { ViewModelRegistry } from './registry/view-model-registry';

export { optimistic, type OptimisticOptions } from './query/optimistic';
export { pagedQuery, type PagedQuery, type PagedQueryOptions } from './query/paged-query';
export { query, type QueryOptions } from './query/query';
export { toResource } from './query/to-resource';
export { updateState } from './query/update-state';

export { entityType, type EntityType } from './entities/entity-type';
export { type Entities, injectEntities } from './entities/inject-entities';

export { type Activity, activityOf } from './activity/activity-of';
export { type Draft, draftOf } from './draft/draft-of';
