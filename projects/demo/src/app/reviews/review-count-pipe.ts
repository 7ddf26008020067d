import { Pipe, type PipeTransform } from '@angular/core';

@Pipe({ name: 'reviewCount' })
export class ReviewCountPipe implements PipeTransform {
  transform(count: number): string {
    return count === 1 ? '1 review' : `${count} reviews`;
  }
}
