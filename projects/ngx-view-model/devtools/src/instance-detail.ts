import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { _INSPECTION } from 'ngx-view-model';
import { InspectorEntities } from './entities';
import { InspectorGraph } from './graph';
import { draw } from './graph-layout';
import { healthOf } from './health';
import { type Choice, LiveIndex } from './live-index';
import type { Moment } from './moment';
import { holderName, lifetimeOf } from './names';
import { InspectorTree } from './state-tree';

const MAX_HOLDERS = 12;

/** Everything about the chosen instance, which it knows by number alone. */
@Component({
  selector: 'vm-inspector-detail',
  imports: [InspectorEntities, InspectorGraph, InspectorTree],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let shown = view();
    <div class="title">
      <h2>{{ choice().label }}</h2>
      <span class="tag">{{ shown?.lifetime ?? 'ended' }}</span>
      <!-- A disabled button would lose the focus. -->
      <span class="actions">
        <button type="button" [attr.aria-disabled]="!shown" (click)="invalidate()">
          Invalidate
        </button>
        <button type="button" [attr.aria-disabled]="!shown?.canEvict" (click)="evict()">
          Evict
        </button>
      </span>
    </div>
    <div role="status">
      @for (notice of shown?.notices ?? ['This instance has ended.']; track $index) {
        <p class="notice">{{ notice }}</p>
      }
    </div>
    @if (shown) {
      <h3>Held by</h3>
      <ul class="holders" aria-label="Holders">
        @for (holder of shown.holders; track $index) {
          <li class="chip">{{ holder }}</li>
        } @empty {
          <li class="quiet">Nobody</li>
        }
        @if (shown.holdersLeft) {
          <li class="quiet">{{ shown.holdersLeft.toLocaleString('en') }} more</li>
        }
      </ul>
      @if (shown.states.length) {
        <h3>Loads and commands</h3>
        <ul class="states" aria-label="Loads and commands">
          @for (state of shown.states; track $index) {
            <li>
              <div class="line">
                <span class="key">{{ state.name }}</span>
                <span class="tag">{{ state.kind }}</span>
                <span class="quiet age">{{ state.age }}</span>
                <span class="badge" [attr.data-tone]="state.status">{{ state.status }}</span>
              </div>
              @for (reason of state.staleReasons; track $index) {
                <p data-tone="stale"><b>Stale.</b> {{ reason }}</p>
              }
              @for (note of state.notes; track $index) {
                <p class="quiet">{{ note }}</p>
              }
            </li>
          }
        </ul>
      }
      <vm-inspector-entities
        [instanceId]="choice().id"
        [moment]="moment()"
        (choose)="choose.emit($event)"
      />
      <h3>State</h3>
      <vm-inspector-tree [instanceId]="choice().id" [moment]="moment()" />
      <h3>Dependencies</h3>
      <vm-inspector-graph
        [drawing]="shown.drawing"
        [chosenId]="choice().id"
        (choose)="choose.emit($event)"
      />
    }
  `,
})
export class InstanceDetail {
  /** The instance to show. */
  readonly choice = input.required<Choice>();
  /** When to look again. */
  readonly moment = input.required<Moment>();
  /** The user picked a related instance. */
  readonly choose = output<Choice>();

  readonly #index = inject(LiveIndex);

  protected readonly view = computed(() => {
    const { now } = this.moment();
    const instance = this.#index.find(this.choice().id);
    if (!instance) return undefined;
    const holders = _INSPECTION
      .holds(instance, MAX_HOLDERS)
      .map(({ holder, provides }) => holderName(holder) + (provides ? ' (provider)' : ''));
    return {
      ...healthOf(instance, now),
      lifetime: lifetimeOf(instance, now),
      canEvict: _INSPECTION.canBeTaken(instance),
      holders,
      holdersLeft: this.#index.holderCount(instance) - holders.length,
      drawing: draw(instance, (other) => this.#index.choiceOf(other)),
    };
  });

  protected invalidate(): void {
    const instance = this.#index.find(this.choice().id);
    if (instance) _INSPECTION.invalidate(instance);
  }

  protected evict(): void {
    const instance = this.#index.find(this.choice().id);
    if (instance && _INSPECTION.canBeTaken(instance)) _INSPECTION.evict(instance);
  }
}
