import type { Signal, WritableSignal } from '@angular/core';
import { expectTypeOf } from 'expect-type';
import {
  type Activity,
  activityOf,
  asyncState,
  type Draft,
  draftOf,
  type VmRegion,
} from 'ngx-view-model';

const profile = asyncState<{ name: string }>();
expectTypeOf(draftOf(profile.value)).toEqualTypeOf<Draft<{ name: string } | undefined>>();
const draft = draftOf(() => profile.value() ?? { name: '' });
expectTypeOf(draft).toExtend<WritableSignal<{ name: string }>>();
// @ts-expect-error What was sent is a whole value of the draft.
draft.markSaved({});
// @ts-expect-error The source is a function.
draftOf(profile.value());

expectTypeOf(activityOf(profile).isFetching).toEqualTypeOf<Signal<boolean>>();
expectTypeOf<VmRegion>().toExtend<Activity>();
// @ts-expect-error A key names no target.
activityOf('profile');
