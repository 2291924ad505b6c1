import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, onTestFinished, test } from 'vitest';

const running = new AsyncLocalStorage();

/** A test that mostly waits, and so runs beside its neighbours. */
export const meanwhile = (name, body) => test.concurrent(name, (context) => running.run(context, body));

/** Vitest's own know only of one test at a time. */
export const whenFinished = (cleanUp) => (running.getStore()?.onTestFinished ?? onTestFinished)(cleanUp);
export const poll = (read, options) => (running.getStore()?.expect ?? expect).poll(read, options);
