import { entityType } from 'ngx-view-model';
import type { ListedProduct } from '../shop-api';

/** The catalogue, a product's page and the pages of its neighbours each have a copy. */
export const PRODUCT = entityType((product: ListedProduct) => product.id);
