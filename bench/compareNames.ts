/**
 * `npm run compare:names [COUNT]` has GAP draw Small Groups with random generators, and presents them to `identify`.
 * It fails on a wrong number or property, and on an exact name from which GAP builds another group.
 */
import { actionOf, CosetTable } from '../src/algebra/cosets/cosetTable.ts';
import { presentCayleyGraph } from '../src/algebra/cosets/presentCayleyGraph.ts';
import { studyOf } from '../src/algebra/deciding/studyOf.ts';
import { identifyGroup } from '../src/algebra/identifying/identifyGroup.ts';
import { type Facts, Report } from '../src/algebra/identifying/report.ts';
import { freshNames } from '../src/algebra/presentations/presentation.ts';
import { finish } from '../src/algebra/turns/steps.ts';
import { execute } from './peers/execute.ts';
import { unlimited } from './peers/spellOut.ts';

/** Every fourth group has an order with over 200 groups. GAP names only those that it can name quickly. */
const DRAW = `
  crowded := Filtered([1 .. 500], n -> NrSmallGroups(n) > 200);;
  orders := Concatenation(List([2 .. 500], n -> ListWithIdenticalEntries(Minimum(NrSmallGroups(n), 10), n)));;
  draw := function(k) local n, i, G, x, name, elements;
    if k mod 4 = 0 then n := Random(crowded); else n := Random(orders); fi;
    i := Random(1, NrSmallGroups(n)); G := SmallGroup(n, i);
    x := []; while Size(Subgroup(G, x)) < n do Add(x, Random(Difference(AsList(G), AsList(Subgroup(G, x))))); od;
    if n <= 100 or Length(Factors(n)) <= 5 then name := StructureDescription(G); else name := ""; fi;
    elements := AsSSortedList(G);
    Print("[", [n, i], ", ", [IsAbelian(G), IsNilpotentGroup(G), IsSolvableGroup(G), IsSimpleGroup(G)], ", \\"", name,
      "\\", ", List(x, g -> List(elements, y -> PositionSorted(elements, y * g) - 1)), "]\\n");
  end;;`;

/** The groups that exact names stand for. Cn : Cm has a nontrivial action, whichever GAP finds first. */
const BUILD = `
  C := CyclicGroup;; D_ := DihedralGroup;; Q := DicyclicGroup;; S := SymmetricGroup;; A := AlternatingGroup;;
  QD := n -> First(AllSmallGroups(n, Exponent, n / 2, NilpotencyClassOfGroup, Log2Int(n) - 1), IsQuasiDihedralGroup);;
  Split := function(n, m) local F, r;
    F := FreeGroup(2); r := First([2 .. n - 1], r -> PowerMod(r, m, n) = 1);
    return F / [F.1^n, F.2^m, F.1^F.2 / F.1^r];
  end;;
  Times := factors -> DirectProduct(List(factors, G -> Image(IsomorphismPermGroup(G), G)));;`;

function inGap(script: string): string[] {
  const input = `SetPrintFormattingStatus("*stdout*", false);; LoadPackage("smallgrp");; ${script}`;
  return (execute('gap', ['-q', '-T'], input, 3600) ?? '').trim().split('\n');
}

function constructorOf(name: string): string {
  const factorOf = (factor: string) =>
    factor
      .replace(/^\(?C(\d+) : C(\d+)\)?$/, 'Split($1, $2)')
      .replace(/^(QD|[CDQSA])(\d+)$/, (_, letter, n) => `${letter === 'D' ? 'D_' : letter}(${n})`);
  return `Times([${name.split(' x ').map(factorOf)}])`;
}

const count = Number(process.argv[2] ?? 1000);
const tally = { groups: 0, wrong: 0, exactNames: 0, namedByGap: 0, sameNames: 0 };
const exact = new Map<string, Facts>();
const complain = (what: string) => console.log(`${++tally.wrong}. ${what}`);
for (const line of inGap(`${DRAW} for k in [1 .. ${count}] do draw(k); od;`)) {
  const [number, properties, name, regular] = JSON.parse(line);
  const [budget, report] = [unlimited(), new Report()];
  const table = new CosetTable(actionOf(regular.map((images: number[]) => Int32Array.from(images))), budget);
  const [generators, relators] = [freshNames('x', regular.length, []), presentCayleyGraph(table, budget)];
  finish(identifyGroup(studyOf({ structure: 'GROUP', generators, relators }, budget), report));
  const { facts } = report;
  const found = [facts.smallGroup, facts.isAbelian, facts.isNilpotent, facts.isSolvable, facts.isSimple];
  if (!facts.name || String(found) !== String([number, properties]))
    complain(`${number}, ${properties}: ${found}, ${facts.name}`);
  if (facts.isNameExact) exact.set(`${facts.smallGroup} ${facts.name}`, facts);
  tally.groups++;
  tally.exactNames += Number(facts.isNameExact === true);
  tally.namedByGap += Number(name !== '');
  tally.sameNames += Number(name.split(' = ')[0] === facts.name);
}
const named = [...exact.values()];
const built = inGap(
  `${BUILD} ${named.map(({ name }) => `Print(IdGroup(${constructorOf(name ?? '')})[2], "\\n");`).join('\n')}`,
);
for (const [i, { name, smallGroup }] of named.entries())
  if (Number(built[i]) !== smallGroup?.[1]) complain(`${name} is number ${built[i]}, not ${smallGroup}.`);
console.log(tally);
if (tally.wrong > 0 || tally.groups !== count) process.exitCode = 1;
