import { readFile } from 'node:fs/promises';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import which from 'which';
import { startService } from './service.ts';

export const CHROMIUM = ['chromium', 'chromium-browser', 'google-chrome']
  .map((name) => which.sync(name, { nothrow: true }))
  .find(Boolean);

/**
 * Gives each test a new page of the workbench, on a service with one worker, and what a user does there. A test fails
 * if the page logs an error or asks another host.
 */
export function useWorkbench() {
  let browser;
  let troubles;
  const press = (name, within = user.page) => within.getByRole('button', { name, exact: true }).first().click();
  const part = (name) => user.page.getByRole('region', { name, exact: true });

  /** Formulas are read in the plain notation, as they are copied. */
  const textOf = (selector) =>
    user.page.evaluate((wanted) => {
      const copy = document.querySelector(wanted)?.cloneNode(true);
      for (const formula of copy?.querySelectorAll('[data-plain]') ?? []) formula.replaceWith(formula.dataset.plain);
      return copy?.textContent ?? '';
    }, selector);

  const user = {
    api: undefined,
    page: undefined,
    press,
    part,
    paste: (text) =>
      user.page.getByLabel('Presentation', { exact: true }).and(user.page.locator('textarea')).fill(text),
    choose: (operation) => user.page.getByLabel('Computation').selectOption(operation),
    shows: (selector, pattern) => expect.poll(() => textOf(selector), { timeout: 60_000 }).toMatch(pattern),
    async ask(operation, texts) {
      await user.choose(operation);
      for (const [name, text] of Object.entries(texts)) {
        const control = user.page.locator(`[id="${name}"]`);
        await (text === true ? control.check() : control.fill(text));
      }
      await press('Compute');
    },
    async copied(name, within = user.page) {
      await user.page.evaluate(() => navigator.clipboard.writeText(''));
      await press(name, within);
      await expect.poll(user.clipboard, { timeout: 60_000 }).not.toBe('');
      return user.clipboard();
    },
    clipboard: () => user.page.evaluate(() => navigator.clipboard.readText()),
    async exported(within, format, menu = 'Export') {
      await press(menu, within);
      const [download] = await Promise.all([user.page.waitForEvent('download'), press(`Download ${format}`, within)]);
      await user.page.keyboard.press('Escape');
      return readFile(await download.path(), 'utf8');
    },
  };

  beforeAll(async () => {
    [user.api, browser] = await Promise.all([
      startService({ RELATOR_BACKEND: 'memory', RELATOR_WORKERS: '1' }),
      chromium.launch({ executablePath: CHROMIUM }),
    ]);
  });
  afterAll(() => Promise.all([browser.close(), user.api.close()]));
  beforeEach(async () => {
    troubles = [];
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    page.on('request', (request) => request.url().includes(user.api.url) || troubles.push(request.url()));
    await page.goto(user.api.url);
    user.page = page;
  });
  afterEach(async () => {
    await user.page.close();
    expect(troubles).toEqual([]);
  });
  return user;
}
