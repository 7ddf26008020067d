import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormField } from '@angular/forms/signals';
import { activityOf, injectViewModel, VmState } from 'ngx-view-model';
import { ProfileVm } from './profile-vm';

@Component({
  selector: 'app-profile-page',
  imports: [FormField, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { tabindex: '-1' },
  template: `
    @let form = vm().form;
    @let isDirty = activity.isDirty();
    <h1>Your details</h1>
    <form *vmState="vm().profile" class="card" (submit)="$event.preventDefault(); vm().save()">
      <label>Name <input autocomplete="name" [formField]="form.name" /></label>
      <label
        >Street <input autocomplete="street-address" [formField]="form.address.street"
      /></label>
      <label>Town <input autocomplete="address-level2" [formField]="form.address.town" /></label>
      <label class="row"
        ><input type="checkbox" [formField]="form.wantsNewsletter" />Send me the newsletter</label
      >
      <div class="row">
        <button
          type="submit"
          class="primary"
          [disabled]="form().invalid()"
          [attr.aria-busy]="vm().save.isRunning()"
        >
          Save
        </button>
        <button type="button" (click)="vm().draft.discard()">Discard changes</button>
        <span class="muted" role="status">{{ isDirty ? 'Unsaved changes' : 'No changes' }}</span>
      </div>
      @if (vm().save.status() === 'error') {
        <p class="notice" role="alert">Your details were not saved. Please try again.</p>
      }
    </form>
  `,
  styles: `
    :host,
    form {
      display: grid;
      gap: 20px;
      max-width: 560px;
    }
    form {
      padding: 24px;
    }
    label:not(.row) {
      display: grid;
      gap: 4px;
      color: var(--muted);
    }
    input {
      min-width: 0;
    }
    .primary {
      padding-block: 8px;
    }
  `,
})
export class ProfilePage {
  protected readonly vm = injectViewModel(ProfileVm);
  readonly activity = activityOf(this.vm);
}
