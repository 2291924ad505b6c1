import 'katex/dist/katex.min.css';
import './styles/page.css';
import './styles/form.css';
import './styles/card.css';
import './styles/result.css';
import './styles/tables.css';
import './styles/pictures.css';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Desk } from './Desk.tsx';
import { Header } from './Header.tsx';
import { storedKey, storeKey } from './service.ts';
import { copyPlainText } from './typesetting/copyPlainText.ts';

function Workbench() {
  const [key, setKey] = useState(storedKey);
  function changeKey(next: string) {
    storeKey(next);
    setKey(next);
  }
  return (
    <>
      <Header apiKey={key} onKey={changeKey} />
      <Desk apiKey={key} />
    </>
  );
}

document.addEventListener('copy', copyPlainText);
createRoot(document.getElementById('root') as HTMLElement).render(<Workbench />);
