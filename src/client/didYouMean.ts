import { closestMatch } from 'leven';

/** The name that a word is likely a slip for, whatever the case of its letters. */
export function nearestName(word: string, names: readonly string[]): string | undefined {
  const folded = names.map((name) => name.toLowerCase());
  const match = closestMatch(word.toLowerCase(), folded, { maxDistance: word.length < 5 ? 1 : 2 });
  return match === undefined ? undefined : names[folded.indexOf(match)];
}

/** A sentence, with a blank before it, that suggests the names which a word is near to or a part of. It may be empty. */
export function didYouMean(word: string, names: readonly string[]): string {
  const nearest = nearestName(word, names);
  const longer = names.filter((name) => word.length > 2 && name.toLowerCase().includes(word.toLowerCase()));
  const suggested = nearest ? [nearest] : longer;
  return suggested.length > 0 ? ` Did you mean ${suggested.join(' or ')}?` : '';
}
