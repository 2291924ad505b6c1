import { matchClassical } from '../../combinatorial/matchClassical.ts';
import { groupOf } from '../../presentations/presentation.ts';
import { gap } from '../gap.ts';
import { restated } from '../links/sameRelations.ts';
import { type Checker, type Group, NoCheck, type Script } from '../script.ts';

export const classical: Checker = {
  methods: ['classical presentation'],

  order(script, group, order) {
    script.must(gap`${order} = ${theoremOn(script, group).order()}`, 'that is the order of this group');
  },

  facts(script, group, facts) {
    const { name, isSimple } = theoremOn(script, group);
    if (name !== facts.name) throw new Error('A proof rests on a claim that is false.');
    facts.confirm({ isSimple, isSolvable: false });
  },
};

function theoremOn(script: Script, group: Group) {
  const { generators, relators } = groupOf(group.value);
  const found = matchClassical(generators.length, relators, script.budget);
  if (!found) throw new NoCheck('The relators are not those of the theorem.');
  script.comment(`The next relators define ${found.name}, by the theorem of ${found.source}.`);
  restated(script, group, found.relators);
  return found;
}
