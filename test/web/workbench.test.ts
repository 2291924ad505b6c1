import { describe, expect, test } from 'vitest';
import { AREAS } from '../../web/examples.ts';
import { CHROMIUM, useWorkbench } from '../support/browser.ts';
import { HIGMAN } from '../support/groups.ts';
import { endless } from '../support/service.ts';

const A5 = '<a,b | a^2, b^3, (ab)^5>';
const TREFOIL = '<a,b | aba = bab>';
/** Of order 10,752. */
const COXETER = '<a,b | a^2, b^3, (ab)^7, [a,b]^8>';

describe.skipIf(!CHROMIUM)('in Chromium', () => {
  const user = useWorkbench();
  const { press, paste, choose, ask, shows, part, copied, exported } = user;
  async function enter(presentation) {
    await paste(presentation);
    await user.page.keyboard.press('Enter');
  }

  describe('the form', () => {
    test('typesets a presentation as it is understood, and underlines an error', async () => {
      await paste('<a,b | aB>');
      await shows('.understood', '<a, b | a*b^-1>');
      await paste('<rot,flip |\n filp^2>');
      await shows('.editor mark', /^filp$/);
      await shows('.understood', /Line 2, column 2: .*Did you mean "flip"/);
      await paste('<a,b; x,y | [x,y,y]>');
      await shows('.understood', /is a law/);
      await choose('nilpotentQuotient');
      await shows('.understood', '<a, b; x, y | [[x,y],y]>');
    });

    test('fills in the subgroup of a pasted text, until the text has none or another is typed', async () => {
      const field = user.page.locator('[id="subgroup.generators"]');
      await choose('cosets');
      await paste('Gr: a,b; Rel: a^2, b^3, (ab)^5; Gen: ab; Hard; End;');
      await expect.poll(() => field.inputValue(), { timeout: 20_000 }).toBe('a*b');
      await shows('.skipped', /Hard;/);
      await press('Compute');
      await shows('.headline', /12/);
      await paste('Gr: a,b; Rel: a^2, b^3, (ab)^5;');
      expect(await field.inputValue()).toBe('');
      await field.fill('b');
      await paste('Gr: a,b; Rel: a^2, b^3, (ab)^5; Gen: a;');
      await press('Compute');
      await shows('.headline', /20/);
    });

    test('has controls for families and for Tietze moves', async () => {
      const { page } = user;
      await choose('presentationOf');
      await page.getByLabel('Start from').selectOption('A named family');
      await page.getByLabel('Family', { exact: true }).selectOption('triangle');
      for (const [name, value] of Object.entries({ r: '4', p: '2', q: '3' }))
        await page.getByLabel(`Parameter ${name}`).fill(value);
      await press('Compute');
      await press('Study this group');
      await shows('.headline', 'S4');

      await choose('tietze');
      await press('Add a move');
      await page.getByLabel('Name of move 1').fill('x');
      await page.getByLabel('Text of move 1').fill('ab');
      await press('Add a move');
      await page.getByLabel('Kind of move 2').selectOption('Remove generator');
      await page.getByLabel('Text of move 2').fill('b');
      await press('Compute');
      await shows('[aria-label="New generators"]', 'a -> a, x -> a*b');
    });
  });

  describe('an answer', () => {
    test('comes with Enter, leads to a subgroup, and has a trail back', async () => {
      await enter('<a,b | a^2, b^3, (ab)^4>');
      await shows('.identity', /^S4.*Order24.*SmallGroup\(24, 12\)not abeliannot nilpotentsolvablenot simple$/);
      await press('Centre, series and classes');
      await shows('.chain', /order 24.*order 12.*order 4.*= 1/);
      await press('Study', part('Derived series'));
      await shows('.headline', 'A4');
      await press('Centre, series and classes', user.page.locator('.trail'));
      await press('Quotient', part('Derived series'));
      await shows('.headline', 'C2');
      await user.page.reload();
      await press('<a,b | a^2, b^3, (ab)^4>', user.page.locator('.trail'));
      await shows('.headline', 'S4');
      await user.page.goBack();
      await shows('.headline', 'C2');
    });

    test('shows its own input, and is marked once the form differs', async () => {
      await ask('order', { presentation: A5 });
      await shows('.headline', '60');
      await paste(A5.replace('5', '7'));
      await shows('.outdated', /form has changed/);
      await shows('.given', '(a*b)^5');
      await press('Put it back in the form');
      await shows('article:not(.stale) .headline', '60');

      // A link without the input is all that is left of a long one.
      await user.page.goto((await copied('Copy link')).split('&')[0]);
      await user.page.reload();
      await shows('.understood', '(a*b)^5');
      await shows('article:not(.stale) .headline', '60');
      expect(await user.api.ask(await copied('Copy GraphQL request'))).toMatchObject({ order: '60' });
    });

    test('to a monoid is its order, and its table has a colour for each element', async () => {
      await enter('Mon<a,b | aa = a, bb = b, aba = ab, bab = ba>');
      await shows('.headline', '|M| = 5');
      await press('Multiplication table');
      await shows('.products', /a\*b/);
      const cells = await user.page
        .locator('.products tbody td')
        .evaluateAll((all) => all.map((cell) => [cell.textContent, cell.style.background]));
      const distinct = (keyOf) => new Set(cells.map(keyOf)).size;
      expect([cells.length, distinct(String), distinct(([, colour]) => colour)]).toEqual([25, 5, 5]);
      expect((await exported(part('Multiplication table'), 'SVG')).match(/<rect /g)).toHaveLength(25);
    });

    test('of 10,752 rows renders those in view, and exports them all', async () => {
      await ask('cosets', { presentation: COXETER, keepTable: true });
      const table = part('Coset table');
      await table.getByLabel('Go to row').fill('10752');
      await shows('[aria-label="Coset table"] [data-index="10751"]', /^10752\d+$/);
      expect(await table.locator('tr').count()).toBeLessThan(60);
      const lines = (await exported(table, 'CSV')).trim().split('\n');
      expect([lines[0], lines.length]).toEqual(['coset,a,b', 10_753]);
      expect(String(await table.locator('[data-index="10751"] > *').allTextContents())).toBe(lines.at(-1));
    });

    test('has permutations that can be selected, copied and pasted', async () => {
      await ask('permutationRepresentation', { presentation: A5 });
      await shows('.headline', 'S_{5}');
      expect(await exported(part('Permutations'), 'GAP')).toMatch(/^\[ \([\d(),]+, \([\d(),]+ \]$/m);
      await part('Permutations').locator('> div').last().selectText();
      await user.page.keyboard.press('ControlOrMeta+c');
      await choose('cosets');
      await user.page.getByLabel('Subgroup', { exact: true }).selectOption('A stabiliser in an action');
      await ask('cosets', { 'subgroup.stabilizerOf': await user.clipboard() });
      await shows('.headline', '[G : H] = 5');
      const whole = JSON.parse(await exported(user.page, 'JSON', 'Export all'));
      expect(whole).toMatchObject({ input: { presentation: A5 }, result: { index: 5 } });
    });

    test('has its derivation, a paragraph for LaTeX, and a check that is written only when asked for', async () => {
      const requests = [];
      user.page.on('request', (request) => requests.push(request.postData()));
      await ask('wordProblem', { presentation: TREFOIL, left: 'abaa', right: 'baba', withDerivation: true });
      await shows('.derivation', /^1a\*b\*a\*a = b\*a\*b\*a.*by a\*b\*a/);
      expect(await copied('Copy the proof for LaTeX')).toMatch(
        /Let \$G = \\langle a.*Then \$a b a a = b a b a\$\.\n\\begin\{proof\}.*&= b a b a &&.*\\end\{proof\}/s,
      );
      expect(requests.join()).not.toMatch('gapCheck');
      expect(await copied('Copy the check for GAP')).toMatch('FreeGroup');
    });

    test('is in view and has the focus on a phone', async () => {
      await user.page.setViewportSize({ width: 390, height: 700 });
      await press('Egg-boxes of a Jones monoid');
      await user.page.locator('.picture svg').waitFor();
      const { y } = await user.page.locator('.headline').boundingBox();
      expect([y > 0, y < 400]).toEqual([true, true]);
      expect(await user.page.evaluate(() => document.activeElement.ariaLabel)).toBe('Answer');
      expect(await exported(part('Egg-boxes'), 'SVG')).toMatch(/<svg.*3 × 3/s);
    });

    test('to each example is typeset, fits a phone, and has its picture', async () => {
      const { page } = user;
      await page.setViewportSize({ width: 390, height: 700 });
      for (const [operation, { title }] of Object.values(AREAS).flatMap(Object.entries)) {
        await page.locator('.examples').evaluate((examples) => examples.setAttribute('open', ''));
        await page.locator('.examples').getByText(title, { exact: true }).dispatchEvent('click');
        await page.waitForURL(new RegExp(`compute=${operation}&`));
        await page.locator('article:not(.stale) .result').waitFor();
        if (['cosets', 'freeSubgroup', 'automaticStructure'].includes(operation))
          await page.locator('.picture svg').waitFor();
        expect(await page.locator('.katex-error, [role=alert]').allTextContents(), title).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), title).toBe(390);
      }
    }, 400_000);
  });

  describe('a job', () => {
    test('that is queued says what it waits for, which can be cancelled there', async () => {
      const { id } = await user.api.submit(endless());
      await user.api.until(id, { state: 'RUNNING' });
      await enter('<a | a^77>');
      await shows('.blockers', /Nilpotent quotient <a,z \| a\^2, z\^2>.*class/i);
      await shows('.jobs', /2 under way/);
      await press('Cancel', user.page.locator('.blockers'));
      await shows('.headline', 'C77');
    });

    test('that meets its limit shows what is proven, and can be given more time', async () => {
      await user.page.getByLabel('Time limit').fill('1');
      await ask('nilpotentQuotient', { presentation: '<a,b | a^2, b^2>' });
      await shows('article [role=status]', 'stopped at a limit');
      await shows('.proven', /G \(Z\/2\)\^2\\gamma_\{2\}\(G\) Z\/2/);
      await press('Try for 10 s');
      await shows('.progress', /class/i);
      await press('Cancel', user.page.locator('article'));
      await shows('article [role=status]', 'cancelled');
    });

    test('of identify shows facts as they are proven, and offers more time if it is cut short', async () => {
      await user.page.getByLabel('Time limit').fill('3');
      await enter(HIGMAN);
      await shows('article:has(.progress) .identity', /Abelianisation1.*simple\?/);
      await shows('.notice', /more time may tell more.*Try for/);
    });

    test('is a row of the batch that a dropped file becomes, unless the file has one group', async () => {
      const dataTransfer = await user.page.evaluateHandle((text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], 'groups.txt'));
        return transfer;
      }, `icosahedral: ${A5}\ntwo: <a | a^2> <b | b^3>\nmisprint: <a | b^2>\ntrefoil: ${TREFOIL}\n`);
      await user.page.locator('main').dispatchEvent('drop', { dataTransfer });
      await shows('.batch tbody', /icosahedralA560.*two presentations.*misprint.*trefoil.*∞/);
      expect((await exported(user.page, 'CSV')).split('\n')[1]).toMatch(/^icosahedral,A5,60,/);
      await press('trefoil');
      await shows('.given', 'a*b*a*b^-1');
      await press('groups.txt');
      await shows('.batch [role=status]', '2 of 3 answered');

      const buffer = Buffer.from('F := FreeGroup("a");;\nG := F / [F.1^6];\n');
      await user.page.locator('[type=file]').setInputFiles({ name: 'one.g', mimeType: 'text/plain', buffer });
      await shows('.headline', 'C6');
    });
  });

  test('the theme is kept, and the notation is a link away', async () => {
    const { page } = user;
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await press('Use the dark theme');
    await page.reload();
    await page.getByRole('button', { name: 'Use the light theme' }).waitFor();
    expect(await background()).not.toBe(light);
    await page.goto(await page.getByRole('link', { name: 'Notation' }).evaluate((link) => link.href));
    await shows('#words + table', /Inverse/);
  });

  test('GraphiQL runs its example', async () => {
    await user.page.goto(`${user.api.url}/graphiql`);
    await user.page.locator('.graphiql-query-editor .CodeMirror').waitFor();
    await user.page.locator('.graphiql-execute-button').click();
    await shows('.result-window', /"60"/);
  });
});
