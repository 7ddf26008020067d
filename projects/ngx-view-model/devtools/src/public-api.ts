export { VmInspector } from './inspector';
