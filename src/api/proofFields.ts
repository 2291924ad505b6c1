import { readWhole } from '../jobs/results/openResult.ts';
import { type Context, callerOf, type Services } from './context.ts';

type Check = { readonly gapCheck?: string; readonly whyNoGapCheck?: string };

/** The fields of `Proof` that are written when they are asked for. A check is written once for both of its fields. */
export function proofFields({ reader }: Services) {
  const written = new WeakMap<object, Promise<Check>>();
  const view = async (name: string, proof: object, context: Context) =>
    reader.view(callerOf(context), name, await readWhole(proof), null);
  const partOfCheck = (field: keyof Check) => async (proof: object, _: unknown, context: Context) => {
    const check = written.get(proof) ?? (view('checkOfProof', proof, context) as Promise<Check>);
    written.set(proof, check);
    return (await check)[field];
  };
  return {
    gapCheck: partOfCheck('gapCheck'),
    whyNoGapCheck: partOfCheck('whyNoGapCheck'),
    latex: (proof: object, _: unknown, context: Context) => view('latexOfProof', proof, context),
  };
}
