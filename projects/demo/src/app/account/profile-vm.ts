import { inject, Injectable } from '@angular/core';
import { form, required } from '@angular/forms/signals';
import { command, draftOf, query, Sharing, updateState } from 'ngx-view-model';
import { firstValueFrom } from 'rxjs';
import { type Profile, ShopApi } from '../shop-api';

const BLANK: Profile = { name: '', address: { street: '', town: '' }, wantsNewsletter: false };

@Injectable()
export class ProfileVm {
  /** Shared, so that a switch of account evicts it, along with what was typed. */
  static readonly sharing = Sharing.singleton();
  private readonly api = inject(ShopApi);
  /** It reloads whenever the visitor comes back to the tab, which may be in the middle of a word. */
  readonly profile = query({ loader: () => this.api.profile(), staleMs: 0 });
  readonly draft = draftOf(() => this.profile.value() ?? BLANK);
  readonly form = form(this.draft, (path) => required(path.name));

  readonly save = command(
    async () => {
      const sent = this.draft();
      const saved = await firstValueFrom(this.api.saveProfile(sent));
      updateState(this.profile, () => saved);
      this.draft.markSaved(sent);
    },
    { whenDisposed: 'finish' },
  );
}
