import { click, render, texts, wait } from './harness';
import { Note } from './note';

it('shows the message to the page that copied, until the text changes', async () => {
  const writeText = jest.fn().mockResolvedValue(undefined);
  Object.assign(navigator, { clipboard: { writeText } });
  const { text } = (await render(Note)).componentInstance['vm']();
  text.set('Tea');
  await wait();

  await click('Copy');
  expect(writeText).toHaveBeenCalledWith('Tea');
  expect(texts('[role=status]')).toEqual(['Copied 3 characters']);

  text.set('Milk');
  await wait();
  expect(texts('[role=status]')).toEqual(['']);
});
