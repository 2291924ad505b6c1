import type { OperationName } from '../../src/client/model.ts';
import { AREAS } from '../examples.ts';
import { inWords } from '../inWords.ts';
import type { Question } from '../question.ts';

export function Examples({ isOpen, onChoose }: { isOpen: boolean; onChoose(question: Question): void }) {
  return (
    <details open={isOpen} className="examples">
      <summary>Examples</summary>
      <div>
        {Object.entries(AREAS).map(([area, examples]) => (
          <div key={area}>
            <h3>{area}</h3>
            {Object.entries(examples).map(([name, { title, texts }]) => (
              <button
                key={name}
                type="button"
                className="quiet"
                title={inWords(name)}
                onClick={() => onChoose({ operation: name as OperationName, texts })}
              >
                {title}
              </button>
            ))}
          </div>
        ))}
      </div>
    </details>
  );
}
