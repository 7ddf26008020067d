import { ChangeDetectionStrategy, Component, PLATFORM_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { asyncState, StateProperty } from 'ngx-view-model';
import { mountPage } from '../../test/on-push-page';
import { collectWarnings } from '../../test/support';

const warnings = collectWarnings();

@Component({
  selector: 'vm-grid',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<table><tbody>@if (isOpen()) { <ng-content /> }</tbody></table>',
})
class Grid {
  readonly isOpen = signal(true);
}

@Component({ selector: 'vm-spinner', template: '<div>Wait</div>' })
class Spinner {}

@Component({ selector: 'tr[vmSpinner]', template: '<td>Wait</td>' })
class SpinnerRow {}

class Page {
  readonly state = asyncState<string>();
  readonly spinner = Spinner;
  readonly row = SpinnerRow;
  readonly property = StateProperty.all(() => (this.state.isLoading() ? Spinner : null));
  fail() {
    return this.state.load(jest.fn().mockRejectedValueOnce('Sold out').mockResolvedValue('data'));
  }
}

const mountIn = (template: string) => mountPage(Page, template, { imports: [Grid] });

function expectToSurviveParsing({ innerHTML }: HTMLElement) {
  const parsed = document.createElement('div');
  parsed.innerHTML = innerHTML;
  expect(parsed.innerHTML).toBe(innerHTML);
}

describe('the built-in views', () => {
  it.each([
    ['<table><tbody *vmState="state"></tbody></table>', 'table > tbody > tr > td'],
    ['<table><thead><tr *vmState="state"></tr></thead></table>', 'thead > tr > td'],
    ['<table><tbody><tr *vmState="state"></tr></tbody></table>', 'tbody > tr > td'],
    ['<table><tfoot><ng-container *vmState="state" /></tfoot></table>', 'tfoot > tr > td'],
    ['<table><tbody><tr><td *vmState="state"></td></tr></tbody></table>', 'tr > td'],
    ['<vm-grid><tr *vmState="state"></tr></vm-grid>', 'tbody > tr > td'],
    ['<ul><li *vmState="state"></li></ul>', 'ul'],
    ['<p><b *vmState="state"></b></p>', 'p'],
    ['<a><b *vmState="state"></b></a>', 'a'],
    ['<button><i><b *vmState="state"></b></i></button>', 'i'],
    ['<button><svg><g *vmState="state"></g></svg></button>', 'svg'],
  ])('keep their names, roles and texts, and survive parsing, in %s', async (template, parent) => {
    const { page, element, text } = await mountIn(template);
    for (const [change, selector, expected] of [
      [() => page.state.setLoading(), 'vm-loading[role=status]', 'Loading…'],
      [() => page.state.setEmpty(), 'vm-empty[role=status]', 'Nothing to show.'],
      [() => page.fail(), 'vm-error[role=alert]', 'Sold out Retry'],
    ] as const) {
      expect(await text(change)).toBe(expected);
      expect(element.querySelector(`${parent} > ${selector}`)).not.toBeNull();
      expectToSurviveParsing(element);
    }
    await text(() => element.querySelector<HTMLElement>('vm-error > *')?.click());
    expect([page.state.value(), element.querySelector('[role]')]).toEqual(['data', null]);
  });

  it('take the shape of a row when content that was hidden is projected', async () => {
    const { page, element, text } = await mountPage(
      class extends Page {
        readonly isOpen = signal(false);
        constructor() {
          super();
          this.state.setEmpty();
        }
      },
      '@if (isOpen()) { <vm-grid><tr *vmState="state"></tr></vm-grid> }',
      { imports: [Grid] },
    );
    await text(() => page.isOpen.set(true));
    expect(element.querySelector('tbody > tr > td > vm-empty')).not.toBeNull();
  });

  it.each([
    '<select><option *vmState="state"></option></select>',
    '<select><optgroup><option *vmState="state"></option></optgroup></select>',
  ])('are a disabled option in %s', async (template) => {
    const { page, element, text } = await mountIn(template);
    expect([
      await text(() => page.state.setLoading()),
      await text(() => page.state.setEmpty()),
      await text(() => page.fail()),
    ]).toEqual(['Loading…', 'Nothing to show.', 'Sold out']);
    expect(element.querySelector('option')?.disabled).toBe(true);
    expect(element.querySelector('select')?.value).toBe('');
    expectToSurviveParsing(element);
  });

  it('are left out of a colgroup', async () => {
    const { page, element, text } = await mountIn(
      '<table><colgroup><col *vmState="state" /></colgroup></table>',
    );
    await text(() => page.state.setLoading());
    expect(element.querySelector('colgroup')?.children).toHaveLength(0);
  });

  it("span the table's columns, and leave the focus in the table on Retry", async () => {
    const { page, element, text } = await mountIn(`<table>
      <thead><tr><th></th><th colspan="2"></th></tr></thead>
      <tbody><tr *vmState="state"></tr></tbody>
    </table>`);
    await text(() => page.fail());
    expect(element.querySelector('td')?.colSpan).toBe(3);
    const button = element.querySelector('button')!;
    button.focus();
    await text(() => button.click());
    expect(document.activeElement).toBe(element.querySelector('tbody'));
  });

  it.each(['Enter', ' '])("retry on '%s' inside a button", async (key) => {
    const { page, element, text } = await mountIn(
      '<button><b *vmState="state; let it">{{ it }}</b></button>',
    );
    await text(() => page.fail());
    const retry = element.querySelector('[role=button]')!;
    expect(await text(() => retry.dispatchEvent(new KeyboardEvent('keydown', { key })))).toBe(
      'data',
    );
  });
});

describe('a slot that the parser would move', () => {
  const inBody = (content: string) => `<table><tbody>${content}</tbody></table>`;
  const misplaced = [
    inBody('<tr *vmState="state; loading: spinner"></tr>'),
    inBody('<tr *vmState="state; loading: text"></tr><ng-template #text>Wait</ng-template>'),
    inBody('<tr *stateProperty="property"></tr>'),
    '<p><b *vmState="state; loading: spinner"></b></p>',
    '<svg><g *vmState="state; loading: spinner"></g></svg>',
    '<select><option *vmState="state; loading: spinner"></option></select>',
  ];

  it.each(misplaced)('is shown in the browser, in %s', async (template) => {
    const { page, text } = await mountIn(template);
    expect([await text(() => page.state.setLoading()), warnings]).toEqual(['Wait', []]);
  });

  describe('on the server', () => {
    beforeEach(() => {
      TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    });

    it.each(misplaced)('is left out, with one warning, in %s', async (template) => {
      const { page, text } = await mountIn(template + template.replace('#text', '#other'));
      expect(await text(() => page.state.setLoading())).toBe('');
      expect(warnings).toEqual([expect.stringContaining('NVM0405')]);
    });

    it.each([
      inBody('<tr *vmState="state; loading: row"></tr>'),
      inBody(
        '<tr *vmState="state; loading: own"></tr><ng-template #own><tr><td>Wait<br /><input /></td></tr></ng-template>',
      ),
      '<ul><li *vmState="state; loading: spinner"></li></ul>',
    ])('stays where it is allowed, in %s', async (template) => {
      const { page, text } = await mountIn(template);
      expect([await text(() => page.state.setLoading()), warnings]).toEqual(['Wait', []]);
    });

    it('is left out in silence if it is built in', async () => {
      const { page, text } = await mountIn(
        '<select><option><ng-container *vmState="state" /></option></select>',
      );
      expect([await text(() => page.state.setLoading()), warnings]).toEqual(['', []]);
    });
  });
});
