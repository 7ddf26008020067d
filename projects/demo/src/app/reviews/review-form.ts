import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectViewModel } from 'ngx-view-model';
import { ReviewsVm } from './reviews-vm';

@Component({
  selector: 'app-review-form',
  imports: [FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form (ngSubmit)="vm().post()">
      <label
        >Your review
        <textarea
          name="text"
          rows="3"
          [(ngModel)]="vm().draft"
          [readOnly]="vm().post.isRunning()"
        ></textarea>
      </label>
      <button type="submit" [disabled]="!vm().canPost()" [attr.aria-busy]="vm().post.isRunning()">
        Post review
      </button>
      @if (vm().post.status() === 'error') {
        <p class="notice" role="alert">Your review was not posted. Please try again.</p>
      }
    </form>
  `,
  styles: `
    form {
      display: grid;
      gap: 12px;
    }
    label {
      display: grid;
      gap: 4px;
      color: var(--muted);
      font-size: 0.875rem;
    }
    textarea {
      font-size: 1rem;
      resize: vertical;
    }
    button {
      justify-self: start;
    }
  `,
})
export class ReviewForm {
  protected readonly vm = injectViewModel(ReviewsVm);
}
