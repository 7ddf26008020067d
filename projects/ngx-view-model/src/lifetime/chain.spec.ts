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

  it('may lose members while it is walked', () => {
    const chain = new Chain<Member>();
    for (const member of members(3)) chain.add(member);
    for (const member of chain) chain.delete(member);
    expect(chain.first).toBeUndefined();
  });
});
