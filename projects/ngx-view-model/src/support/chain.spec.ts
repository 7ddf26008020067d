import fc from 'fast-check';
import { Chain, type Link } from './chain';

interface Member extends Link<Member> {
  readonly id: number;
}
const members = (count: number): Member[] =>
  Array.from({ length: count }, (_, id) => ({ id, previous: undefined, next: undefined }));
const ids = (list: Iterable<Member>) => Array.from(list, ({ id }) => id);

describe('Chain', () => {
  it('agrees with a Set, and leaves no link in a member that has left', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(4), fc.boolean()), { size: 'medium' }), (steps) => {
        const [all, chain, set] = [members(5), new Chain<Member>(), new Set<Member>()];
        for (const [id, adds] of steps) {
          const member = all[id];
          if (!adds) {
            expect(chain.delete(member)).toBe(set.delete(member));
            expect(member.previous ?? member.next).toBeUndefined();
          } else if (!chain.has(member)) {
            chain.add(member);
            set.add(member);
          }
          expect(ids(chain)).toEqual(ids(set));
        }
      }),
    );
  });

  it('skips the members that leave while it is walked', () => {
    const [all, chain, seen] = [members(3), new Chain<Member>(), [] as Member[]];
    for (const member of all) chain.add(member);
    for (const member of chain) {
      seen.push(member);
      chain.delete(member);
      chain.delete(all[1]);
    }
    expect([ids(seen), chain.first]).toEqual([[0, 2], undefined]);
  });
});
