import { STYLES } from './styles';

/**
 * Shows the nodes in a shadow root with the inspector's styles. `ViewEncapsulation.ShadowDom` would
 * not do, because Angular copies the styles of the application's components into such a root.
 */
export function moveIntoShadow(host: Element, nodes: readonly Node[], nonce: string | null): void {
  const style = host.ownerDocument.createElement('style');
  if (nonce) style.nonce = nonce;
  style.textContent = STYLES;
  (host.shadowRoot ?? host.attachShadow({ mode: 'open' })).replaceChildren(style, ...nodes);
}
