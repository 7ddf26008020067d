import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { _TOOLS, type _LiveInstance } from 'ngx-view-model';
import { moveFocus } from './arrow-keys';
import { take } from './fields';
import { healthOf } from './health';
import { type Choice, LiveIndex } from './live-index';
import type { Moment } from './moment';
import { keyOf, lifetimeOf } from './names';
import { counted } from './text';

const MAX_GROUPS = 50;
const MAX_ROWS = 150;
const MAX_ROWS_OF_GROUP = 25;

interface Row {
  readonly choice: Choice;
  readonly key: string;
  readonly status: string;
  readonly holders: string;
  readonly lifetime: string;
}

/** The live instances, grouped by class. Only those that are shown are looked at. */
@Component({
  selector: 'vm-inspector-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul class="groups" aria-label="Live view models" tabindex="-1" (keydown)="move($event)">
      @for (group of view().groups; track group.type) {
        <li>
          <h2>
            {{ group.name }} <span class="count">{{ group.size.toLocaleString('en') }}</span>
          </h2>
          @for (row of group.rows; track row.choice.id) {
            <button
              type="button"
              class="row"
              [attr.aria-label]="
                [row.choice.label, row.status, row.holders, row.lifetime].join(', ')
              "
              [attr.aria-current]="row.choice.id === chosenId()"
              [tabindex]="row.choice.id === tabStop() ? 0 : -1"
              (click)="choose.emit(row.choice)"
            >
              <span class="key">{{ row.key }}</span>
              <span class="quiet">{{ row.holders }}</span>
              <span class="quiet">{{ row.lifetime }}</span>
              <span class="badge" [attr.data-tone]="row.status">{{ row.status }}</span>
            </button>
          }
          @if (group.size - group.rows.length; as left) {
            <p class="quiet">{{ left.toLocaleString('en') }} more. Filter by key or #number.</p>
          }
        </li>
      }
    </ul>
    @if (view().groupsLeft; as left) {
      <p class="quiet">{{ left }} more classes. Filter by name.</p>
    } @else if (!view().groups.length) {
      <p class="empty">
        {{ filter() ? 'Nothing matches the filter.' : 'No view model is alive.' }}
      </p>
    }
  `,
})
export class InstanceList {
  /** The text that an instance must match. */
  readonly filter = input.required<string>();
  /** When to look again. */
  readonly moment = input.required<Moment>();
  /** The number of the instance whose details are shown. */
  readonly chosenId = input.required<number | undefined>();
  /** The user picked a row. */
  readonly choose = output<Choice>();

  readonly #index = inject(LiveIndex);

  protected readonly view = computed(() => {
    const { now } = this.moment();
    const all = this.#index.matching(this.filter());
    const shown = Array.from(all, ([type, members]) => ({
      type,
      members,
      name: _TOOLS.nameOf(type),
    }))
      .sort((a, b) => a.name.localeCompare(b.name))
      .slice(0, MAX_GROUPS);
    const limit = Math.min(MAX_ROWS_OF_GROUP, Math.floor(MAX_ROWS / shown.length));
    const groups = shown.map(({ members, ...group }) => ({
      ...group,
      size: members.size,
      rows: take(members, limit).map((instance) => this.#rowOf(instance, now)),
    }));
    return { groups, groupsLeft: all.size - shown.length };
  });

  protected readonly tabStop = computed(() => {
    const ids = this.view().groups.flatMap(({ rows }) => rows.map(({ choice }) => choice.id));
    return ids.find((id) => id === this.chosenId()) ?? ids.at(0);
  });

  protected move(event: KeyboardEvent): void {
    moveFocus(event, '.row');
  }

  #rowOf(instance: _LiveInstance, now: number): Row {
    const choice = this.#index.choiceOf(instance);
    return {
      choice,
      key: keyOf(instance) || (instance.scope ? 'singleton' : `#${choice.id}`),
      status: healthOf(instance, now).status,
      holders: counted(this.#index.holderCount(instance), 'holder'),
      lifetime: lifetimeOf(instance, now),
    };
  }
}
