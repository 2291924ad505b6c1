/** GAP, with its packages' ways to ask for a coset enumeration. */
import { relatorOf, type Structure } from '../../presentations/presentation.ts';
import { alphabetOf } from '../alphabet.ts';
import { readChain, readList } from '../parseRelations.ts';
import { WordReader } from '../wordReader.ts';
import { operate } from './arithmetic.ts';
import * as groups from './groupFunctions.ts';
import { type Builtin, byName, type Language, lexiconOf, type Reader } from './language.ts';
import * as lists from './listFunctions.ts';
import { as, list, orUnknown, Unknown, type Value } from './values.ts';

/** "%" and "//" mean nothing to GAP, so they may begin a comment too. */
export const GAP_LEXICON = lexiconOf({ comment: String.raw`(?:#|%|//).*|/\*[^]*?\*/`, symbol: '<>' });

/** A first argument such as IsSyllableWordsFamily only chooses how words are stored. */
function free(...kind: Parameters<typeof groups.freeGroup>): Builtin {
  return (args, call) => {
    const [first] = args;
    const isFilter =
      first?.kind === 'unknown' &&
      /^Is\w+WordsFamily$/.test(call.session.scanner.source.slice(first.at.offset, first.at.end));
    return groups.freeGroup(...kind)(args.slice(isFilter ? 1 : 0), call);
  };
}

/** As a monoid or a semigroup, a group has more generators, in an order of GAP's own. */
function generatorsOf(structure: Structure): Builtin {
  return (args, call) => {
    if (as('group', args[0], call.at).family.structure !== structure) throw groups.notComputed(call);
    return groups.generators(args, call);
  };
}

/** A list that has only pairs [u, v] is one of equations, for a group too. */
const quotient: Builtin = ([of, by], call) => {
  const { session, at } = call;
  const isPair = (item: Value) => item.kind === 'list' && item.items.length === 2;
  if (by.kind !== 'list' || !by.items.every(isPair)) return groups.quotientBy([of, by], call);
  const equations = orUnknown(() =>
    list(session.itemsOf(by, at).map((pair) => ({ kind: 'equation', sides: session.itemsOf(pair, at) }))),
  );
  return groups.quotientBy([of, equations], call);
};

const parseRelators: Builtin = ([of, relators], { session, at }) => {
  const elements =
    of?.kind === 'list' ? of.items.map((item) => as('word', item, at)) : session.generatorsOf(as('group', of, at));
  const group = of?.kind === 'group' ? of : session.groupOf(as('word', elements[0], at).family);
  const { literal, text } = as('string', relators, at);
  if (/\^\s*-\s*[^\s0-9]/.test(text)) throw new Unknown('GAP reads "^-" only before a number.', at);
  if (!literal || elements.some(({ word }) => word.kind !== 'syllable' || word.exponent !== 1))
    throw new Unknown('ParseRelators is followed with generators and a string that is written out.', at);
  const scanner = session.scanner.inLexicon();
  const reader = new WordReader(scanner, alphabetOf('GROUP', group.names), session.budget);
  return scanner.within({ offset: literal.offset + 1, end: literal.end - 1 }, () => {
    const chains = readList(
      scanner,
      () => readChain(scanner, reader, 'GROUP'),
      () => scanner.token.kind === 'end',
    );
    scanner.expectEnd();
    return list(chains.flat().map((relation) => session.measured(group.family, relatorOf(relation))));
  });
};

/** Group(a, b) and Group([a, b]) are subgroups of the last group with such words. */
const generated: Builtin = (args, call) => {
  const [first] = args.flatMap((arg) => (arg.kind === 'list' ? arg.items : [arg]));
  return groups.subgroupOf([call.session.groupOf(as('word', first, call.at).family), ...args], call);
};

/** From the free generators, the relators and the subgroup's generators. */
const enumeration = groups.defining(([generators, relators, words], call): Value => {
  const { session, at } = call;
  const elements = session.itemsOf(generators, at).map((item) => as('word', item, at));
  const { family } = as('word', elements[0], at);
  const isAll = elements.every(
    ({ word }, g) => word.kind === 'syllable' && word.generator === g && word.exponent === 1,
  );
  if (!isAll || elements.length !== family.rank)
    throw new Unknown('These must be all the free generators, in their order.', at);
  const group = groups.quotientBy([groups.freeGroupOf([session.groupOf(family)], call), relators], call);
  return groups.subgroupOf([group, as('list', words, at)], call);
});

const concatenation: Builtin = (args, call) =>
  lists.concatenation(args.length === 1 ? call.session.itemsOf(args[0], call.at) : args, call);

function atom({ scanner, session }: Reader): Value | undefined {
  const at = scanner.token;
  if (at.kind !== 'name') return undefined;
  // It takes a place, such as r[2], and not the value there.
  if (at.text === 'Unbind') throw groups.notComputed({ session, at });
  if (at.text !== 'last' || session.variable('last') || !session.lastValue) return undefined;
  scanner.take();
  return session.lastValue;
}

export const GAP: Language = {
  lexicon: GAP_LEXICON,
  assignment: ':=',
  first: 1,
  blocks: { opening: /^(for|while|if|repeat|function)$/, closing: /^(od|fi|until|end)$/ },
  beforeBody: 'do',
  prompt: /^(?:[ \t\ufeff]*(?:gap|brk(?:_\d+)?)>)+/,
  laterPrompt: /^\s*>(?=\s|$)/,
  atom,
  operators: byName({
    mod: lists.modulo,
    '/': { level: 'product', apply: (u, v, call) => (u.kind === 'group' ? quotient([u, v], call) : undefined) },
  }),
  functions: byName<Builtin>({
    FreeGroup: free('GROUP', 'f', 1),
    FreeMonoid: free('MONOID', 'm', 1),
    FreeSemigroup: free('SEMIGROUP', 's', 1),
    'FactorGroup FactorGroupNC FactorGroupFpGroupByRels FactorFreeGroupByRelators': groups.quotientBy,
    'FactorFreeMonoidByRelations FactorFreeSemigroupByRelations': groups.quotientBy,
    'GeneratorsOfGroup FreeGeneratorsOfFpGroup': generatorsOf('GROUP'),
    'GeneratorsOfMonoid FreeGeneratorsOfFpMonoid': generatorsOf('MONOID'),
    'GeneratorsOfSemigroup FreeGeneratorsOfFpSemigroup': generatorsOf('SEMIGROUP'),
    'FreeGroupOfFpGroup FreeMonoidOfFpMonoid FreeSemigroupOfFpSemigroup': groups.freeGroupOf,
    RelatorsOfFpGroup: groups.relators,
    AssignGeneratorVariables: groups.bindGenerators,
    'One Identity': groups.identity,
    'Subgroup SubgroupNC TrivialSubgroup': groups.subgroupOf,
    'Group GroupWithGenerators GroupByGenerators': generated,
    NormalClosure: groups.normalClosure,
    'CosetTableFromGensAndRels ACECosetTableFromGensAndRels ACECosetTable ACEStats ACEStart ACEfunc': enumeration,
    ParseRelators: parseRelators,
    Comm: lists.commutator,
    LeftNormedComm: ([entries], call) => lists.commutator(call.session.itemsOf(entries, call.at), call),
    LeftQuotient: ([u, v], call) => operate('*', lists.inverse([u], call), as('word', v, call.at), call),
    Inverse: lists.inverse,
    UnderlyingElement: ([word], { at }) => as('word', word, at),
    Add: lists.withArguments(2, lists.append),
    Append: lists.withArguments(2, lists.appendAll),
    Concatenation: concatenation,
    'List ShallowCopy': lists.mapped,
    Product: lists.productOfList,
    Length: lists.length,
    String: lists.decimal,
    QuoInt: lists.truncating('div'),
    RemInt: lists.truncating('mod'),
  }),
};
