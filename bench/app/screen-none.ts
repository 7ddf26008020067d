import { ChangeDetectionStrategy, Component, type Provider } from '@angular/core';

@Component({ selector: 'app-item', changeDetection: ChangeDetectionStrategy.OnPush, template: '' })
export class ItemPage {}

export const providers: Provider[] = [];
