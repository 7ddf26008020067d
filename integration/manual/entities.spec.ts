import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectViewModel, provideViewModelConfig } from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { ArticleVm } from './article-vm';
import { FeedVm } from './feed-vm';
import { answer, fail, render, wait } from './harness';

@Component({ template: '{{ vm().article.status() }}' })
class ArticlePage {
  readonly vm = injectViewModel(ArticleVm, { key: 'tea' });
}

it('tells onError of a like that fails after its page was left', async () => {
  const onError = jest.fn();
  TestBed.configureTestingModule({ providers: [provideViewModelConfig({ onError })] });
  const tea = { slug: 'tea', isLiked: false, author: { name: 'Ada', isFollowed: false } };
  const { feed } = createViewModel(FeedVm);
  await answer('GET /api/feed', { articles: [tea] });
  const page = await render(ArticlePage);
  await answer('GET /api/articles/tea', tea);

  void page.componentInstance.vm().like(true);
  page.destroy();
  await wait(1000);
  await fail('PUT /api/articles/tea/like');
  expect(feed.value()).toEqual({ articles: [tea] });
  expect(onError.mock.calls).toMatchObject([[{ status: 500 }, { kind: 'load' }]]);
});
