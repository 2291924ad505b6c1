import { expect, test } from 'vitest';
import { describeOnBackends, useService } from '../support/redis.ts';
import { eventually } from '../support/service.ts';

/** Higman's group has no finite quotient, so the search for a proof that it is not simple goes on. */
const higman = (a) => `<${a},b,c,d | ${a}^b = ${a}^2, b^c = b^2, c^d = c^2, d^${a} = d^2>`;
const REPORT = '... on Identification { finite isSimple isComplete }';
const CUT_SHORT = { state: 'SUCCEEDED', cached: false, result: { isSimple: null, isComplete: false } };

describeOnBackends('partial results', (backend) => {
  const api = useService(backend);

  test('a report that was cut short is no error, and is not cached', async () => {
    const presentation = higman('x');
    const query = `{ identify(input: { presentation: "${presentation}" }, limits: { seconds: 0.3 }) { isComplete } }`;
    expect(await api.ask(query)).toEqual({ isComplete: false });
    for (const seconds of [0.3, 0.4])
      expect(await api.run({ identify: { presentation } }, REPORT, { limits: { seconds } })).toMatchObject(CUT_SHORT);
  });

  test('facts show as they are proven, and a job with less time gets them from the run that it shares', async () => {
    const computation = { identify: { presentation: higman('y') } };
    const { id } = await api.submit(computation, { limits: { seconds: 120 } });
    await eventually(() => api.ask(`{ job(id: "${id}") { progress { proven } } }`)).toMatchObject({
      progress: { proven: { finite: false, isSolvable: false, abelianization: { text: '1' } } },
    });
    const joined = await api.run(computation, REPORT, { limits: { seconds: 0.1 } });
    expect(joined).toMatchObject({ ...CUT_SHORT, result: { finite: false, isComplete: false } });
    expect(await api.cancel(id)).toMatchObject({ state: 'CANCELLED' });
  });

  test('a complete report is cached', async () => {
    const computation = { identify: { presentation: '<a,t | a^t = a^2>' } };
    await api.run(computation);
    expect(await api.run(computation, REPORT)).toMatchObject({ cached: true, result: { isComplete: true } });
  });
});
