import type { Routes } from '@angular/router';
import { DialogPage } from './pages/dialog-page';
import { DraftPage } from './pages/draft-page';
import { FormPage } from './pages/form-page';
import { JournalPage } from './pages/journal-page';
import { LinksPage, NavPage } from './pages/link-pages';
import { RegionPage } from './pages/region-page';
import { OptionsPage, SelectPage } from './pages/select-pages';
import { TabGroupPage, TabsPage } from './pages/tab-pages';
import { TablePage } from './pages/table-page';

// One widget to a page: a widget that marks its ancestors for check would cover for its neighbours.
export const routes: Routes = [
  { path: ':wrapper/tab-group', component: TabGroupPage },
  { path: ':wrapper/tabs', component: TabsPage },
  { path: ':wrapper/select', component: SelectPage },
  { path: ':wrapper/options', component: OptionsPage },
  { path: ':wrapper/table', component: TablePage },
  { path: ':wrapper/nav', component: NavPage },
  { path: ':wrapper/links', component: LinksPage },
  { path: ':wrapper/dialog', component: DialogPage },
  { path: ':wrapper/form', component: FormPage },
  { path: 'draft/:kind', component: DraftPage },
  { path: 'regions', component: RegionPage },
  { path: 'saved', component: JournalPage },
  { path: 'elsewhere', component: JournalPage },
];
