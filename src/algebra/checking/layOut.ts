const WIDTH = 110;

/**
 * The statements within one function, after the routines that they use. GAP goes on with the next statement after an
 * error, so `verified` is false from the first line on, and changes only if that function is read and runs to its end.
 * Its variables are local, so none can be left over from before, or clash with the user's.
 */
export function layOut(lines: readonly string[], variables: readonly string[], libraries: readonly string[]): string {
  const routines = routinesUsed(lines.join('\n'), libraries);
  const locals = ['Claim', ...routines.keys(), ...variables];
  const indented = (text: string, by: string) => wrapped(text, `${by}  `).replace(/^(?=.)/gm, by);
  return [
    'verified := false;;',
    'verified := CallFuncList(function()',
    indented(`local ${locals.join(', ')};`, '  '),
    '',
    '  Claim := function()',
    ...lines.map((line) => indented(line, '    ')),
    '    return true;',
    '  end;',
    '',
    ...Array.from(routines.values(), (source) => `${source.replace(/^/gm, '  ')}\n`),
    '  return Claim();',
    'end, []);;',
    'Print(verified, "\\n");',
    '',
  ].join('\n');
}

function routinesUsed(text: string, libraries: readonly string[]): Map<string, string> {
  const known = new Map<string, string>();
  for (const source of libraries.flatMap((library) => library.trim().split('\n\n'))) {
    const name = /^(\w+) :=/m.exec(source)?.[1];
    if (!name || known.has(name)) throw new Error(`A routine needs a name of its own: ${source}`);
    known.set(name, source);
  }
  const namesIn = (source: string) => source.replace(/"[^"]*"|#.*/g, '').match(/\b[A-Z]\w+/g) ?? [];
  const used = new Map<string, string>();
  const pending = new Set(namesIn(text));
  for (const name of pending) {
    const source = known.get(name);
    if (!source) continue;
    used.set(name, source);
    for (const other of namesIn(source)) pending.add(other);
  }
  return used;
}

/** Breaks a line after a comma or a product sign outside strings, and a comment between words. */
function wrapped(line: string, indent: string): string {
  const isComment = line.startsWith('#');
  const parts = line.match(isComment ? /\S+ */g : /"[^"]*"|[^",*]*[,*] ?|[^",*]+/g) ?? [];
  const rows = [''];
  for (const part of parts) {
    const last = rows[rows.length - 1];
    const canBreak = isComment || /[,*] ?$/.test(last);
    if (canBreak && last.length + part.length > WIDTH - indent.length) rows.push(`${isComment ? '# ' : '  '}${part}`);
    else rows[rows.length - 1] += part;
  }
  return rows.map((row) => row.trimEnd()).join('\n');
}
