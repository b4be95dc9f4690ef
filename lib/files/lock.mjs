import { mkdirSync, readFileSync, rmSync, statSync, utimes, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const HEARTBEAT_MS = 2_000;
const SILENCE_MS = 60_000;
/** A lock is empty for a moment while it is being made, and for good if its maker died then. */
const BIRTH_MS = 3_000;

const signature = () => `${process.pid} ${hostname()}`;

/**
 * Does `work` while no other process holds `file`. A lock left behind by an interrupted process is taken over.
 * @template T
 * @param {string} file
 * @param {string} waiting Shown once if another process has the lock.
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(file, waiting, work) {
  for (let tries = 0; !takeLock(file); tries++) {
    if (tries === 0) console.error(waiting);
    await sleep(200);
  }
  return holding(file, work);
}

/**
 * Takes a lock that is free or abandoned, and says whether it did. Follow it with {@link holding}.
 * @param {string} file
 * @param {number} silenceMs How long a holder may give no sign of life.
 */
export function takeLock(file, silenceMs = SILENCE_MS) {
  mkdirSync(dirname(file), { recursive: true });
  if (tryToCreate(file)) return true;
  if (!isAbandoned(file, silenceMs)) return false;
  // One process at a time clears a lock away, or the slower of two would remove the other's new one.
  const turn = `${file}.takeover`;
  if (isAbandoned(turn, BIRTH_MS)) rmSync(turn, { force: true });
  if (!tryToCreate(turn)) return false;
  try {
    if (isAbandoned(file, silenceMs)) rmSync(file, { force: true });
    return tryToCreate(file);
  } finally {
    rmSync(turn, { force: true });
  }
}

/**
 * Keeps a lock alive during `work`, and then gives it up, unless it has been taken over meanwhile.
 * @template T
 * @param {string} file
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function holding(file, work) {
  const ours = holderOf(file);
  const heartbeat = setInterval(() => utimes(file, new Date(), new Date(), () => {}), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    if (holderOf(file) === ours) rmSync(file, { force: true });
  }
}

/**
 * The holder's process id and computer, with a space between them.
 * @param {string} file
 */
export function holderOf(file) {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

/**
 * Whether a process has signed the lock, and may still be at work.
 * @param {string} file
 * @param {number} silenceMs
 */
export function isHeld(file, silenceMs) {
  return !!holderOf(file) && !isAbandoned(file, silenceMs);
}

/** @param {number} pid */
export function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** @param {unknown} error */
export function errorCode(error) {
  return /** @type {{ code?: string } | undefined} */ (error)?.code;
}

/** @param {string} file */
function tryToCreate(file) {
  try {
    writeFileSync(file, signature(), { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    // A full disk has room for the file, but not for the signature.
    if (/** @type {{ syscall?: string }} */ (error).syscall === "write") rmSync(file, { force: true });
    throw error;
  }
}

/**
 * Silence counts as well as death: the holder may be on another computer, or its id reused after a restart.
 * @param {string} file
 * @param {number} silenceMs
 */
function isAbandoned(file, silenceMs) {
  const holder = holderOf(file);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (holder === undefined || !stats) return false;
  const [pid, host = hostname()] = holder.split(" ");
  const isDead = Number(pid) > 0 && host === hostname() && !isAlive(Number(pid));
  const isSilent = Date.now() - stats.mtimeMs > (holder ? silenceMs : BIRTH_MS);
  // A holder that has just finished is dead too, and the lock may be somebody else's by now.
  return (isDead || isSilent) && holderOf(file) === holder;
}
