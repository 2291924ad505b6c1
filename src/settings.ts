import envPaths from 'env-paths';
import { z } from 'zod';
import { COMPUTING_DEFAULTS } from './computingDefaults.ts';
import { UsageError } from './usageError.ts';

const positive = z.coerce.number().positive();
/** A timer cannot wait longer than 24 days. */
const seconds = positive.max(2_000_000);
const megabytes = z.coerce.number().int().min(16);
const port = z.coerce.number().int().min(0).max(65_535);
const listOf = (item: z.ZodType<string, string>) =>
  z
    .string()
    .transform((text) => text.split(/[\s,]+/).filter(Boolean))
    .pipe(z.array(item).min(1))
    .default([]);
const origin = z
  .string()
  .refine(
    (text) => text === '*' || URL.parse(text)?.origin === text,
    'expected an origin such as https://example.org, or *',
  );

const hostName = z
  .string()
  .regex(/^(\*|[\w.-]+|\[[\da-f:]+\])$/i, 'expected a name such as relator.example.org, without a port, or *');
const network = z
  .string()
  .refine(
    (text) => z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]).safeParse(text).success && !text.endsWith('/0'),
    'expected an address such as 10.0.0.2, or a range such as 10.0.0.0/8',
  );
const redisUrl = z
  .url({
    protocol: /^rediss?$/,
    error: 'expected a URL such as redis://localhost:6379',
  })
  .refine((text) => {
    const url = URL.parse(text);
    return !url || /^\d*$/.test(url.pathname.slice(1) + (url.searchParams.get('db') ?? ''));
  }, 'expected the number of a database after the host, as in redis://localhost:6379/2');

const ENVIRONMENT = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: port.default(4000),
  RELATOR_METRICS_PORT: port.optional(),
  RELATOR_API_KEYS: listOf(z.string().regex(/^[!-~]+$/, 'expected keys of printable ASCII characters')),
  RELATOR_ALLOW_ANONYMOUS: z.stringbool().default(false),
  RELATOR_ALLOWED_HOSTS: listOf(hostName),
  RELATOR_CORS_ORIGINS: listOf(origin),
  RELATOR_TRUSTED_PROXIES: listOf(network),
  RELATOR_REQUESTS_PER_MINUTE: positive.int().default(120_000),
  RELATOR_MAX_QUEUED_JOBS: positive.int().default(10_000),
  REDIS_URL: redisUrl.optional(),
  RELATOR_FULL_SECONDS: seconds.default(30),
  RELATOR_BACKEND: z.enum(['auto', 'memory']).default('auto'),
  RELATOR_DATA_DIR: z.string().default(() => envPaths('relator', { suffix: '' }).data),
  RELATOR_WORKERS: z.coerce.number().int().min(0).default(COMPUTING_DEFAULTS.RELATOR_WORKERS),
  RELATOR_MAX_WORKERS_PER_JOB: positive.int().max(1024).default(64),
  RELATOR_QUERY_WORKERS: z.coerce.number().int().min(1).default(2),
  RELATOR_WARM_UP: z.stringbool().default(true),
  RELATOR_QUERY_SECONDS: seconds.default(5),
  RELATOR_MAX_QUERY_SECONDS: seconds.default(300),
  RELATOR_JOB_SECONDS: seconds.default(COMPUTING_DEFAULTS.RELATOR_JOB_SECONDS),
  RELATOR_MAX_SECONDS: seconds.default(COMPUTING_DEFAULTS.RELATOR_MAX_SECONDS),
  RELATOR_MEMORY_MB: megabytes.default(COMPUTING_DEFAULTS.RELATOR_MEMORY_MB),
  RELATOR_MAX_MEMORY_MB: megabytes.default(COMPUTING_DEFAULTS.RELATOR_MAX_MEMORY_MB),
  RELATOR_TOTAL_MEMORY_MB: megabytes.default(COMPUTING_DEFAULTS.RELATOR_TOTAL_MEMORY_MB),
  RELATOR_KEEP_JOBS_HOURS: positive.default(168),
  RELATOR_CACHE_HOURS: positive.default(720),
  RELATOR_CACHE_MB: z.coerce.number().min(0).default(512),
  RELATOR_LOG_LEVEL: z.enum(['fatal', 'error', 'warn', 'info', 'debug', 'trace', 'silent']).default('info'),
});

export type Settings = z.infer<typeof ENVIRONMENT>;

/** Reads the environment, where an empty variable counts as unset. An error never repeats a value, which may be secret. */
export function readSettings(environment: Readonly<Record<string, string | undefined>>): Settings {
  const parsed = ENVIRONMENT.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim())),
  );
  if (parsed.success) return parsed.data;
  throw new UsageError(parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'));
}
