import { ChangeDetectionStrategy, Component, inject, viewChildren } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  asyncState,
  derivedState,
  provideViewModel,
  StateViewModel,
  VmState,
} from 'ngx-view-model';

class RowVm extends StateViewModel<{ shown: number; hidden: number }> {
  readonly shown = this.select((state) => state.shown);
  readonly text = asyncState({ initial: 'a' });
  readonly words = asyncState<string>();
  readonly length = derivedState(this.words, (words) => words.length);
  constructor() {
    super({ shown: 0, hidden: 0 });
    this.words.setData('one');
  }
  patch(fields: { shown?: number; hidden?: number }) {
    this.patchState(fields);
  }
}

@Component({
  selector: 'vm-row',
  imports: [VmState],
  providers: [provideViewModel(RowVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ draw() }}{{ vm.shown() }}<b *vmState="vm.text; let text">{{ text }}</b
    ><i *vmState="vm.length; let length" [title]="length"></i>`,
})
class Row {
  readonly vm = inject(RowVm);
  draws = 0;
  draw() {
    this.draws++;
  }
}

@Component({
  imports: [Row],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<vm-row /><vm-row /><vm-row />`,
})
class Table {
  readonly rows = viewChildren(Row);
}

describe('changing the middle row', () => {
  it.each<[string, (vm: RowVm) => void, number[], string]>([
    ['redraws it alone for a selected field', (vm) => vm.patch({ shown: 1 }), [0, 1, 0], '0a1a0a'],
    ['redraws it alone for its async state', (vm) => vm.text.setData('b'), [0, 1, 0], '0a0b0a'],
    [
      'redraws it alone for a change of view',
      (vm) => vm.text.setEmpty(),
      [0, 1, 0],
      '0a0Nothing to show.0a',
    ],
    ['redraws nothing for another field', (vm) => vm.patch({ hidden: 1 }), [0, 0, 0], '0a0a0a'],
    [
      'redraws nothing for an equal derived value',
      (vm) => vm.words.setData('two'),
      [0, 0, 0],
      '0a0a0a',
    ],
  ])('%s', async (_title, change, draws, text) => {
    const fixture = TestBed.createComponent(Table);
    fixture.detectChanges();
    await fixture.whenStable();
    const rows = fixture.componentInstance.rows();
    for (const row of rows) row.draws = 0;
    change(rows[1].vm);
    await fixture.whenStable();
    expect(rows.map((row) => row.draws)).toEqual(draws);
    expect(fixture.nativeElement.textContent).toBe(text);
  });
});
