/**
 * The inspector, for development.
 *
 * @module ngx-view-model/devtools
 */

export { VmInspector } from './inspector';
