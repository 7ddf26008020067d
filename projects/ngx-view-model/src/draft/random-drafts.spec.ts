import { signal } from '@angular/core';
import fc from 'fast-check';
import { draftOf } from 'ngx-view-model';
import { PROPERTY_TIMEOUT_MS, runs, steps } from '../../test/sequences';

/** The three fields of a form, in an object of the shape that the draft has. */
const toValue = ([name, street, tag]: readonly number[]) => ({
  name,
  home: { street, tags: [{ tag }] },
});
const toFields = ({ name, home }: ReturnType<typeof toValue>) => [
  name,
  home.street,
  home.tags[0].tag,
];

it(
  'never loses an edit, and shows the source in every other field',
  () =>
    fc.assert(
      fc.property(
        steps('type', 'type', 'reload', 'send', 'succeed', 'fail', 'discard'),
        (actions) => {
          let server = [0, 0, 0];
          const source = signal(toValue(server));
          const draft = draftOf(source);
          /** What the user has typed in each field, and the server does not have. */
          const unsaved = new Map<number, number>();
          let save:
            { sent: ReturnType<typeof toValue>; typedSince: Map<number, number> } | undefined;

          for (const [action, field, value] of actions) {
            const shown = toFields(draft());
            if (action === 'type' && shown[field] !== value) {
              draft.set(toValue(shown.with(field, value)));
              unsaved.set(field, value);
              save?.typedSince.set(field, value);
            } else if (action === 'reload' && !save) {
              source.set(toValue((server = server.with(field, value))));
            } else if (action === 'send') {
              save ??= { sent: draft(), typedSince: new Map() };
            } else if (action === 'succeed' && save) {
              source.set(toValue((server = toFields(save.sent))));
              if (value) draft();
              draft.markSaved(save.sent);
              unsaved.clear();
              for (const [at, typed] of save.typedSince) unsaved.set(at, typed);
            } else if (action === 'discard') {
              draft.discard();
              unsaved.clear();
              save?.typedSince.clear();
            }
            if (action === 'succeed' || action === 'fail') save = undefined;
            for (const [at, typed] of unsaved) if (typed === server[at]) unsaved.delete(at);

            expect(toFields(draft())).toEqual(server.map((saved, at) => unsaved.get(at) ?? saved));
            expect(draft.isDirty()).toBe(unsaved.size > 0);
          }
        },
      ),
      runs,
    ),
  PROPERTY_TIMEOUT_MS,
);
