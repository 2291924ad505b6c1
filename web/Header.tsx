import { useLayoutEffect, useState } from 'react';

const STORAGE_NAME = 'relator-theme';

export function Header({ apiKey, onKey }: { apiKey: string; onKey(key: string): void }) {
  return (
    <nav className="top">
      <h1>
        <a href="./">Relator</a>
      </h1>
      <span className="faint">finitely presented groups, monoids and semigroups</span>
      <a href="assets/manual/notation.html" target="_blank" rel="noopener">
        Notation
      </a>
      <a href="graphiql">GraphiQL</a>
      <ThemeSwitch />
      <input
        type="password"
        aria-label="API key"
        placeholder="API key"
        value={apiKey}
        onChange={({ target }) => onKey(target.value)}
      />
    </nav>
  );
}

/** The system's theme holds until the user chooses one. */
function ThemeSwitch() {
  const [theme, setTheme] = useState(
    () => localStorage.getItem(STORAGE_NAME) ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'),
  );
  useLayoutEffect(() => document.documentElement.setAttribute('data-theme', theme), [theme]);
  const other = theme === 'dark' ? 'light' : 'dark';
  function change() {
    localStorage.setItem(STORAGE_NAME, other);
    setTheme(other);
  }
  return (
    <button type="button" className="quiet" aria-label={`Use the ${other} theme`} onClick={change}>
      {other === 'dark' ? 'Dark' : 'Light'}
    </button>
  );
}
