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
          [(ngModel)]="vm().draft"
          [readOnly]="vm().post.isRunning()"
        ></textarea>
      </label>
      <p>
        <button type="submit" [disabled]="!vm().canPost()" [attr.aria-busy]="vm().post.isRunning()">
          Post review
        </button>
      </p>
      @if (vm().post.status() === 'error') {
        <p role="alert">Your review was not posted. Please try again.</p>
      }
    </form>
  `,
})
export class ReviewForm {
  protected readonly vm = injectViewModel(ReviewsVm);
}
