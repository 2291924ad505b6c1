/** A reader of derivations that shares no code with the product. Words are strings, with capitals for inverses. */

export const inverted = (word) =>
  [...word]
    .reverse()
    .map((x) => (x < 'a' ? x.toLowerCase() : x.toUpperCase()))
    .join('');

export function reduced(word) {
  const kept = [];
  for (const x of word) {
    if (kept.length > 0 && kept.at(-1) !== x && kept.at(-1).toLowerCase() === x.toLowerCase()) kept.pop();
    else kept.push(x);
  }
  return kept.join('');
}

/** From a^2*b^-1 to aaB. */
export const lettersOf = (text) =>
  text.replace(/1$|([a-z])(?:\^(-?)(\d+))?\*?/g, (_, x = '', minus, count = 1) =>
    (minus ? x.toUpperCase() : x).repeat(Number(count)),
  );

export const textOf = (word) => [...word].map((x) => (x < 'a' ? `${x.toLowerCase()}^-1` : x)).join('*') || '1';

/** Why the steps do not lead from `left` to `right` by the relations, each a pair of words; undefined where they do. */
export function faultIn(steps, { isGroup, relations, left, right }) {
  const normal = isGroup ? reduced : (word) => word;
  let word = normal(left);
  for (const [i, step] of steps.entries()) {
    const [prefix, old, fresh, suffix] = [step.prefix, step.old, step.new, step.suffix].map(lettersOf);
    const [u, v] = relations[step.relation - 1];
    if (normal(prefix + old + suffix) !== word) return `step ${i + 1} does not apply`;
    const isUse = isGroup
      ? [old + inverted(fresh), fresh + inverted(old)].some((change) => isRotation(reduced(change), u + inverted(v)))
      : (old === u && fresh === v) || (old === v && fresh === u);
    if (!isUse || (!isGroup && /[A-Z]/.test(prefix + suffix))) return `step ${i + 1} is no use of its relation`;
    word = normal(prefix + fresh + suffix);
    if (lettersOf(step.word) !== word) return `step ${i + 1} gives another word`;
  }
  return word === normal(right) ? undefined : 'it ends elsewhere';
}

function isRotation(word, relator) {
  let core = reduced(relator);
  while (core.length > 1 && core[0] === inverted(core.at(-1))) core = core.slice(1, -1);
  return word.length === core.length && (core + core).includes(word);
}
