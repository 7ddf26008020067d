import { Follow } from './follow';
import { find, render, texts, wait } from './harness';

it('chooses the label and the colour by the first state that is present', async () => {
  const follow = await render(Follow);
  const look = () => [...texts('button'), find('button').style.color];
  const point = (name: string) => {
    find('button').dispatchEvent(new MouseEvent(name, { bubbles: true }));
    return wait();
  };
  expect(look()).toEqual(['Following', 'black']);

  await point('pointerenter');
  expect(look()).toEqual(['Unfollow', 'red']);
  await point('pointerdown');
  expect(look()).toEqual(['Unfollow', 'darkred']);

  follow.componentRef.setInput('busy', true);
  await wait();
  await wait();
  expect(look()).toEqual(['Following', 'grey']);
});
