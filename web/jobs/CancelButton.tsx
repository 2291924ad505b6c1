import { useState } from 'react';
import { Failure } from '../Failure.tsx';

export function CancelButton({ cancel }: { cancel(): Promise<unknown> }) {
  const [error, setError] = useState<Error>();
  return (
    <>
      <button type="button" className="chip" onClick={() => cancel().catch(setError)}>
        Cancel
      </button>
      <Failure error={error} />
    </>
  );
}
