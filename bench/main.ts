/** `npm run bench [PATTERN]` runs the workloads whose "suite/name" matches, checks each answer and compares with the peers. */

import { cpus } from 'node:os';
import { census, censusThroughService } from './commandLine/census.ts';
import { runComparison, runSuite } from './runSuite.ts';
import { Cluster } from './service/cluster.ts';
import { faults } from './service/faults.ts';
import { latency } from './service/latency.ts';
import { sizesOfParts, twoWorkers } from './service/parts.ts';
import { againstEachMethod } from './turns/againstEachMethod.ts';
import { automatic } from './workloads/automatic.ts';
import { cosets, subgroupCosets } from './workloads/cosets.ts';
import { epimorphisms } from './workloads/epimorphisms.ts';
import { finiteGroups } from './workloads/finiteGroups.ts';
import { free } from './workloads/free.ts';
import { growth } from './workloads/growth.ts';
import { laws } from './workloads/laws.ts';
import { lowIndex, lowIndexInGap } from './workloads/lowIndex.ts';
import { naming } from './workloads/naming.ts';
import { nilpotent } from './workloads/nilpotent.ts';
import { orders } from './workloads/orders.ts';
import { pQuotients } from './workloads/pQuotients.ts';
import { reach } from './workloads/reach.ts';
import { rewriting } from './workloads/rewriting.ts';
import { semigroups } from './workloads/semigroups.ts';
import { smithForms } from './workloads/smith.ts';
import { subgroups } from './workloads/subgroups.ts';

const pattern = new RegExp(process.argv[2] ?? '');
const isWanted = (name: string) => pattern.test(name);

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}`);
for (const suite of [
  cosets,
  subgroupCosets,
  subgroups,
  nilpotent,
  laws,
  pQuotients,
  lowIndex,
  lowIndexInGap,
  epimorphisms,
  naming,
  rewriting,
  automatic,
  smithForms,
  free,
  orders,
  finiteGroups,
  semigroups,
  reach,
])
  await runSuite(suite, isWanted);
for (const comparison of growth) if (isWanted(`growth/${comparison.name}`)) await runComparison(comparison);
await againstEachMethod(isWanted);
if (isWanted('commandLine/census')) census();
if (isWanted('parts/32')) await sizesOfParts();

for (const [name, run] of Object.entries({ latency, faults, twoWorkers, census: censusThroughService })) {
  if (!isWanted(`service/${name}`)) continue;
  console.log(`\nservice/${name}`);
  const cluster = new Cluster();
  await cluster
    .startRedis()
    .then(() => run(cluster))
    .finally(() => cluster.close());
}
