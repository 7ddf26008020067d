import { Routes } from '@angular/router';
import { BookList } from './book-list';

export const routes: Routes = [{ path: '', component: BookList }];
