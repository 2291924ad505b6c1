import type { Logger } from 'pino';
import { connect, isUnknownDatabase, PREFIX } from './connection.ts';

/** What Relator and BullMQ send, in scripts or not, by the least number of arguments that each takes. */
const COMMANDS = [
  'TIME PING',
  'EXISTS GET HGETALL HLEN INCR INFO LLEN PERSIST PTTL RPOP SCAN SCARD SMEMBERS ZCARD ZPOPMIN',
  `BZPOPMIN DECRBY EVAL EVALSHA EXPIRE HDEL HEXISTS HGET HMGET INCRBY LINDEX LPOS LPUSH PEXPIRE PEXPIREAT PUBLISH
   RPOPLPUSH RPUSH SADD SET SISMEMBER SREM ZREM ZSCORE`,
  'HINCRBY HMSET HSET HSETNX LRANGE LREM XTRIM ZADD ZCOUNT ZRANGE ZRANGEBYSCORE ZREVRANGEBYLEX ZUNIONSTORE',
  'XADD',
].flatMap((names, count) => names.split(/\s+/).map((name) => [name, count] as const));

/** The name of Relator's channel, and of no key that it keeps. */
const PROBE = `${PREFIX}:commits`;

/** Whether a Redis is one that Relator can work with. */
export class Fitness {
  /** What was wrong when it was last reached. */
  fault: string | undefined;
  private readonly address: string;
  private readonly log: Logger;
  private isKnownFit = false;

  constructor(address: string, log: Logger) {
    this.address = address;
    this.log = log;
  }

  /** Learns nothing of a Redis that cannot be reached. */
  async check(): Promise<void> {
    try {
      this.fault = await faultOf(this.address, this.log);
      this.isKnownFit = !this.fault;
    } catch {
      this.fault = undefined;
    }
  }

  /** Checks unless it is known to be fit, and logs a fault that is new. */
  async recheck(): Promise<void> {
    const before = this.fault;
    if (!this.isKnownFit) await this.check();
    if (this.fault && this.fault !== before) this.log.error(this.fault);
  }

  /** The next connection may reach another server. */
  forget(): void {
    this.isKnownFit = false;
  }
}

/**
 * Says what makes a Redis unfit for Relator, if anything does; throws if it cannot be reached. Each command is
 * tried on a key of no account: Redis checks the rights before it looks at the arguments.
 */
async function faultOf(address: string, log: Logger): Promise<string | undefined> {
  const once = { lazyConnect: true, enableReadyCheck: false, retryStrategy: null, reconnectOnError: null };
  const redis = connect(address, { ...once, connectTimeout: 3000 });
  let unfit: string | undefined;
  redis.on('error', (error: Error) => {
    if (isUnknownDatabase(error)) unfit = `Redis refuses the database number in REDIS_URL: ${error.message}`;
  });
  const replyTo = (name: string, ...args: string[]) =>
    redis
      .call(name, ...args)
      .then(String, (error: Error) => (error.name === 'ReplyError' ? error.message : Promise.reject(error)));

  try {
    await redis.connect();
    const info = await replyTo('INFO');
    const mode = /^(?:redis|server)_mode:(sentinel|cluster)/m.exec(info)?.[1];
    if (mode)
      return `REDIS_URL names a Redis in ${mode} mode, which Relator does not support. Name one primary server.`;
    const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
    if (policy && policy !== 'noeviction')
      log.warn(`Redis has maxmemory-policy ${policy}, under which it can drop accepted jobs. Set it to noeviction.`);

    const tried = [...COMMANDS, ['DEL', 1], ['SUBSCRIBE', 1]] as const;
    const replies = await Promise.all(
      tried.map(([name, count]) => replyTo(name.toLowerCase(), ...Array(count).fill(PROBE))),
    );
    const denied = tried.filter((_, i) => replies[i].startsWith('NOPERM')).map(([name]) => name);
    if (denied.length === 0) return undefined;
    return `The user in REDIS_URL may not run ${denied.sort().join(', ')} on the keys and channels ${PREFIX}:*. docs/operations.md lists the rights that Relator needs.`;
  } catch (error) {
    if (unfit) return unfit;
    throw error;
  } finally {
    redis.disconnect();
  }
}
