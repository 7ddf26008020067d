import { App } from './app';
import { find, render } from './harness';

it('adds the inspector in a development build', async () => {
  await render(App);
  const inspector = find('vm-inspector');
  expect((inspector.shadowRoot ?? inspector).querySelector('button')?.textContent).toContain(
    'View models',
  );
});
