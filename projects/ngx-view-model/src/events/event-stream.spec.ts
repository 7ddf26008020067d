import { TestBed } from '@angular/core/testing';
import { eventStream } from 'ngx-view-model';

describe('eventStream', () => {
  it.each([
    [undefined, [4]],
    [2, [2, 3, 4]],
  ])('with buffer %p gives the first listener %p', (buffer, expected) => {
    const events = eventStream<number>({ buffer });
    const heard: number[][] = [[], []];
    for (const event of [1, 2, 3]) events.emit(event);
    for (const list of heard) events.asObservable().subscribe((event) => list.push(event));
    events.emit(4);
    expect(heard).toEqual([expected, [4]]);
  });

  it('completes when its owner ends, also for a late subscriber', () => {
    const events = TestBed.runInInjectionContext(() => eventStream({ buffer: 1 }));
    const observer = { next: jest.fn(), complete: jest.fn() };
    events.asObservable().subscribe(observer);
    TestBed.resetTestingModule();
    events.emit();
    events.asObservable().subscribe(observer);
    expect(observer.next).not.toHaveBeenCalled();
    expect(observer.complete).toHaveBeenCalledTimes(2);
  });

  it('refuses a negative buffer', () => {
    expect(() => eventStream({ buffer: -1 })).toThrow(/NVM\d+/);
  });
});
