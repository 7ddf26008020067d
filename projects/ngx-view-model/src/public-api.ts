export type { StateView, StateViews, ViewModelConfig, ViewModelErrorContext } from './config';

export { createViewModelHolder, type ViewModelHolder } from './di/holder';
export { type ExistingViewModelOptions, injectExistingViewModel } from './di/inject-existing';
export { injectArgs, injectKey } from './di/inject-own';
export { injectViewModel, type ViewModelRef } from './di/inject-view-model';
export { provideViewModelConfig } from './di/provide-config';
export { provideViewModelScope } from './di/provide-scope';
export { provideViewModel } from './di/provide-view-model';
export { Sharing, type ViewModelClass } from './di/sharing';

export { type InteractionState, InteractionStates } from './directives/interaction-states';
export { type StatePropertyContext, StatePropertyOutlet } from './directives/state-property-outlet';
export { VmState } from './directives/vm-state';
export type { VmStateContext } from './directives/vm-state-context';

export type {
  AppState,
  OnAppStateChange,
  OnDispose,
  OnFirstRender,
  OnInit,
  OnPause,
  OnRender,
  OnResume,
} from './lifetime/hooks';
export type { ViewModelKey, ViewModelOptions, ViewModelType } from './lifetime/options';
export { _INTERNALS } from './lifetime/runtime';
export type { _LiveInstance } from './lifetime/internals';

export { AsyncViewModel } from './model/async-view-model';
export { StateViewModel } from './model/state-view-model';
export { ViewModel } from './model/view-model';

export type {
  AsyncState,
  AsyncStateOptions,
  AsyncStatus,
  Loader,
  LoadOptions,
  ReadonlyAsyncState,
  Result,
} from './state/api';
export { asyncState } from './state/async-state';
export { command, type Command, type CommandOptions } from './state/command';
export { computedFamily } from './state/computed-family';
export { derivedState } from './state/derived-state';
export { eventStream, type EventStream, type EventStreamOptions } from './state/event-stream';
export { listen, type ListenOptions } from './state/listen';
export { sharedSignal } from './state/shared-signal';
export { StateProperty } from './state/state-property';
