import { isObservable, type Observable } from 'rxjs';
import { FOLLOWER, type Follower } from '../di/follower';
import { unlistenableSource } from '../errors/state-errors';
import { CHANGES } from '../model/changes';
import { StateViewModel } from '../model/state-view-model';
import { ViewModel } from '../model/view-model';
import { guard } from '../support/guard';
import { Channel } from './channel';
import { EVENTS, type EventSource } from './event-stream';
import { CONNECT } from './events-of';
import type { Sink } from './listen-sink';
import { holdingBack } from './queue';

/** The function that connects a listener to this kind of source. */
export function connectorOf(source: unknown): (sink: Sink) => void {
  const marks = Object(source) as Partial<EventSource<unknown>> & {
    [FOLLOWER]?: Follower;
    [CONNECT]?: (sink: Sink) => void;
  };
  const { [EVENTS]: events, [FOLLOWER]: follower } = marks;
  if (marks[CONNECT]) return marks[CONNECT];
  if (events) return toEvents.bind(undefined, events);
  if (follower) return toRef.bind(undefined, source as () => unknown, follower);
  if (source instanceof ViewModel) return toViewModel.bind(undefined, source);
  if (isObservable(source)) return toObservable.bind(undefined, source);
  // A command is a function too, but calling it is not reading it.
  if (typeof source === 'function' && !('cancel' in source)) {
    return toSignal.bind(undefined, source as () => unknown);
  }
  throw unlistenableSource(source);
}

function toEvents(events: EventSource<unknown>[typeof EVENTS], sink: Sink): void {
  events(sink.asListener(), (remove) => {
    sink.subscription.add(remove);
  });
}

function toObservable(source: Observable<unknown>, sink: Sink): void {
  const channel = new Channel<unknown>();
  // What arrives during the subscription is the current value.
  let next = sink.baseline.bind(sink);
  sink.subscription.add(channel.add(sink.asListener()));
  // Not so a stream's buffered events, which are therefore kept back until it is made.
  holdingBack(() => {
    sink.subscription.add(
      source.subscribe({
        next: (value) => {
          next(value);
        },
        error: sink.error,
      }),
    );
    next = channel.send.bind(channel);
  });
}

function toSignal(read: () => unknown, sink: Sink): void {
  try {
    sink.baseline(read());
  } catch {
    // A required input that is not set yet. The first run of the effect takes the baseline.
  }
  sink.watch(read, (value) => sink.change(value));
}

function toViewModel(viewModel: ViewModel<unknown>, sink: Sink): void {
  sink.baseline(valueOf(viewModel));
  sink.subscription.add(hear(viewModel, sink));
}

function toRef(ref: () => unknown, follower: Follower, sink: Sink): void {
  let leave: (() => void) | undefined;
  const moves = new Channel<unknown>();
  const follow = (): void => {
    const { value: viewModel } = follower;
    leave?.();
    leave = viewModel instanceof ViewModel ? hear(viewModel, sink) : undefined;
    if (!viewModel) return;
    if (sink.hasBaseline) moves.send(valueOf(viewModel));
    else sink.baseline(valueOf(viewModel));
  };
  sink.subscription.add(moves.add(sink.asListener((value) => sink.next(value, true))));
  sink.subscription.add(() => {
    follower.observers.delete(follow);
    leave?.();
  });
  follower.observers.add(follow);
  follow();
  if (!follower.mayNeedInputs) guard(ref, sink.error);
  // An optional ref that has lost its key has no instance to announce.
  sink.watch(ref, (viewModel) => (viewModel ? undefined : sink.change(undefined)));
}

function valueOf(viewModel: object): unknown {
  return viewModel instanceof StateViewModel ? viewModel.state() : viewModel;
}

/** A `StateViewModel` sends its new state; any other change sends the view model itself. */
function hear(viewModel: ViewModel<unknown>, sink: Sink): () => void {
  if (!viewModel[CHANGES]) Object.defineProperty(viewModel, CHANGES, { value: new Channel() });
  const channel = viewModel[CHANGES] as Channel<unknown>;
  return channel.add(
    sink.asListener((state) => sink.next(state === viewModel ? valueOf(viewModel) : state)),
  );
}
