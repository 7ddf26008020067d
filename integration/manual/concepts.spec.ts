import { answer, click, go, open, request, texts, wait } from './harness';
import { PostPage } from './post-page';

beforeEach(async () => {
  await open([{ path: 'posts/:id', component: PostPage }], '/posts/7');
  await answer('GET /api/posts/7', { title: 'Tea' });
});

it('sends one like for a double click, and finishes it after the visitor has left', async () => {
  await click('Like');
  await click('Liking…');
  await go('/away');
  await wait(1000);
  expect(request('POST /api/posts/7/likes').cancelled).toBe(false);
});

it('starts another post with no value, and loads the first again on the way back', async () => {
  expect(texts('h1')).toEqual(['Tea']);
  await go('/posts/8');
  expect(texts('h1')).toEqual([]);
  await answer('GET /api/posts/8', { title: 'Milk' });
  await go('/posts/7');
  request('GET /api/posts/7');
});
