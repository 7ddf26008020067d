import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import type { _LiveInstance } from 'ngx-view-model';
import { type State, take } from './fields';
import { namedStates } from './health';
import { type Choice, LiveIndex } from './live-index';
import type { Moment } from './moment';
import { clip } from './text';

const MAX_IDS = 50;
const MAX_COPIES = 20;

type Contained = ReturnType<State['entities']>[number];

/** An entity, and the place in the list at which it was picked. */
interface Pick {
  readonly group: number;
  readonly id: string | number;
}

/** The entities in the states of one instance, and for a picked one, every state that has a copy. */
@Component({
  selector: 'vm-inspector-entities',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (groups().length) {
      <h3>Entities</h3>
    }
    @for (group of groups(); track $index; let at = $index) {
      <p class="line">
        <span class="key">{{ group.state }}</span>
        <span class="quiet">contains {{ group.count }} by {{ group.type }}</span>
      </p>
      <ul class="holders" [attr.aria-label]="'Entities of ' + group.state">
        @for (entity of group.entities; track entity.id) {
          <li>
            <button
              type="button"
              [attr.aria-pressed]="entity.isPicked"
              (click)="pick(at, entity.id)"
            >
              {{ entity.label }}
            </button>
          </li>
        }
        @if (group.entitiesLeft) {
          <li class="quiet">{{ group.entitiesLeft.toLocaleString('en') }} more</li>
        }
      </ul>
      @if (group.copies.length) {
        <ul class="holders copies" aria-label="States with a copy">
          <li class="quiet">Copies:</li>
          @for (copy of group.copies; track $index) {
            <li>
              @if (copy.choice; as choice) {
                <button type="button" (click)="choose.emit(choice)">{{ copy.label }}</button>
              } @else {
                <span class="chip">{{ copy.label }}</span>
              }
            </li>
          }
          @if (group.copiesLeft) {
            <li class="quiet">{{ group.copiesLeft.toLocaleString('en') }} more</li>
          }
        </ul>
      }
    }
  `,
})
export class InspectorEntities {
  /** The instance's number. */
  readonly instanceId = input.required<number>();
  /** When to look again. */
  readonly moment = input.required<Moment>();
  /** The user picked an instance that has a copy. */
  readonly choose = output<Choice>();

  readonly #index = inject(LiveIndex);
  readonly #picked = linkedSignal<number, Pick | undefined>({
    source: this.instanceId,
    computation: () => undefined,
  });

  protected readonly groups = computed(() => {
    this.moment();
    const instance = this.#index.find(this.instanceId());
    const picked = this.#picked();
    return (instance ? namedStates(instance) : [])
      .flatMap(([name, state]) => state.entities().map((contained) => ({ name, contained })))
      .map(({ name, contained }, at) => {
        const pickedId = picked?.group === at ? picked.id : undefined;
        const ids = take(contained.ids, MAX_IDS);
        const copies = pickedId === undefined ? [] : contained.statesWith(pickedId);
        return {
          state: name,
          type: nameOfType(contained),
          count: contained.count.toLocaleString('en'),
          entities: ids.map((id) => ({ id, label: clip(`${id}`), isPicked: id === pickedId })),
          entitiesLeft: contained.count - ids.length,
          copies: copies.slice(0, MAX_COPIES).map((it) => this.#describe(it.state, it.instance)),
          copiesLeft: Math.max(copies.length - MAX_COPIES, 0),
        };
      });
  });

  protected pick(group: number, id: string | number): void {
    this.#picked.update((it) => (it?.group === group && it.id === id ? undefined : { group, id }));
  }

  #describe(state: object, owner: _LiveInstance | undefined): { label: string; choice?: Choice } {
    if (!owner) return { label: 'a state of a component or service' };
    const choice = this.#index.choiceOf(owner);
    const [name] = namedStates(owner).find(([, { identity }]) => identity === state) ?? [];
    return { label: name ? `${choice.label} ${name}` : choice.label, choice };
  }
}

/** For `(article) => article.slug`, it is `article.slug`. */
function nameOfType({ idOf }: Contained): string {
  return clip(String(idOf).replace(/^.*?=>\s*/s, ''));
}
