// One attempt at one notebook: the host's side of the wall. Every verdict is made here, from values alone.
import type { Listing, StudentCode } from "../../checks/code/student-code";
import { givensFor } from "../../checks/exercise";
import { noteLibraryCall } from "../../checks/library-use";
import { type Course, findExercise } from "../../course/course";
import { createMarker, type Marker } from "../../course/marker";
import { attempt } from "../../helpers/attempt";
import { type Compilation, type Declarations, NO_DECLARATIONS } from "../../kernel/compile/compiler";
import { CANNOT_FIND_MODULE, CANNOT_FIND_NAME, type Problem } from "../../kernel/compile/problem";
import { type Message, msg, say, worded } from "../../messages";
import { namesDeclared } from "../../notebook/code";
import {
  type CellFailure,
  fileOf,
  gaveUp,
  lacking,
  refused,
  type StartedCell,
  stopped,
  threw,
} from "./cell-failure";
import { type AttemptOutcome, type RestartPoint, restartAt, type Run, type Task, WHERE } from "./job";
import { type Limit, LIMITS } from "./limits";
import type { Machine, Supervisor } from "./machine";
import { withNeeds } from "./needs";
import { picturesOf } from "./pictures";
import type { PlannedCell } from "./plan";
import { RunRecorder } from "./run-recorder";
import { type AnyFunction, decode, describe, encode, errorFrom, type Request, type Thrown } from "./wire";

export type Compile = (source: string, earlier: Declarations) => Compilation;

const MOST_TIMERS = 10_000;
/** Two cells may each need the other. */
const MOST_POSTPONED = 100;
const SPARE_STEPS = LIMITS.steps / 10;
const CAUSES = { ...msg.sandbox.limit, memory: msg.sandbox.limit.memory(LIMITS.memoryBytes / 2 ** 20) };
const TOO_LARGE = '{"$":"large"}';

/** What a cell, or one check inside it, has left to spend, and what it has run into. */
interface Budget {
  steps: number;
  /** Why it is being stopped. */
  cause?: Message;
  /** Something that it asked for and the sandbox does not have. */
  lacked?: string;
  /** It pays for the checker's experiments, whose failures are not the student's. */
  isSpare?: boolean;
}

const quotedIn = ({ message }: Problem) => /'([^']*)'/.exec(message)?.[1] ?? "";
const bounded = (text: string) => (text.length > LIMITS.valueCharacters ? TOO_LARGE : text);
const readThrown = (text: string): Thrown => describe(attempt(() => JSON.parse(bounded(text)) as unknown));

export class NotebookAttempt implements Supervisor {
  private readonly marker: Marker;
  private readonly recorder: RunRecorder;
  private readonly started = new Map<number, StartedCell>();
  private readonly sources: string[] = [];
  private readonly indexes = new WeakMap<AnyFunction, number>();
  private declarations = NO_DECLARATIONS;
  private cell: PlannedCell = { number: 0, source: "" };
  private budget: Budget = { steps: LIMITS.steps };
  private ending?: { thrown?: Thrown };
  /** The first cell that the sandbox could not run. A later cell that misses its names is not to blame. */
  private notRun?: CellFailure;
  private restart?: RestartPoint;
  /** A name that the current cell uses, and no cell before it declares. */
  private missedName?: string;
  private readonly wanting = new Set<PlannedCell>();
  private needsLaterCell = false;
  private postponed = 0;
  private checks = 0;
  private stops: number;

  constructor(
    private readonly course: Course,
    private readonly compile: Compile,
    private readonly machine: Machine,
    private readonly task: Task,
  ) {
    const { givens = {}, seed } = task.job;
    this.marker = createMarker(course, {
      seed,
      code: this.studentCode(),
      givens: ({ id, textbook }) => givens[id] ?? textbook,
    });
    this.recorder = new RunRecorder(course, task.job.cells);
    this.stops = task.restarts.length;
  }

  run(plan: readonly PlannedCell[]): AttemptOutcome {
    this.machine.reset(this);
    this.recorder.textCells();
    if (plan[0]?.number === 0)
      this.recorder.raise({ kind: "set-up-missing", message: msg.sandbox.setUpMissing });
    const queue = [...plan];
    for (let cell; (cell = queue.shift());) {
      const index = plan.indexOf(cell);
      this.cell = cell;
      this.missedName = undefined;
      this.moveTo({ cell: index, checks: 0, inFunction: 0 });
      const failure = this.stops >= LIMITS.stops ? gaveUp() : this.runCell(index);
      if (queue.length === 0 && !failure) this.settle(() => false);
      if (this.machine.broken) this.abandon(this.machine.broken);
      if (this.restart) return { restart: this.restart };
      if (this.postpones(cell, queue)) continue;
      if (failure?.flag?.kind === "not-run") this.notRun ??= failure;
      this.recorder.ended(cell, failure);
    }
    return { run: this.finished(plan) };
  }

  /** Notes a cell that missed a name. In a reordered run, it goes back into the queue after the cell that has it. */
  private postpones(cell: PlannedCell, queue: PlannedCell[]): boolean {
    const name = this.missedName;
    if (name === undefined) return false;
    this.wanting.add(cell);
    const at = queue.findIndex(({ source }) => source.includes(name) && namesDeclared(source).includes(name));
    if (at === -1) return false;
    this.needsLaterCell = true;
    if (this.task.job.trial !== "reordered" || ++this.postponed > MOST_POSTPONED) return false;
    queue.splice(at + 1, 0, cell);
    return true;
  }

  private finished(plan: readonly PlannedCell[]): Run {
    const { job, restarts } = this.task;
    const recorded = withNeeds(this.recorder.run(), plan, this.wanting);
    const run = { ...recorded, ...(this.needsLaterCell && { needsLaterCell: true }) };
    if (!job.draws || restarts.some(({ cell }) => cell === plan.length)) return run;
    // A figure may call the student's functions. It is drawn past the last cell, so that a hang there costs no mark.
    this.moveTo({ cell: plan.length, checks: 0, inFunction: 1 });
    return { ...run, pictures: picturesOf(this.marker.verdicts.values()) };
  }

  shouldStop(steps: number): boolean {
    this.budget.steps -= steps;
    if (this.budget.steps < 0) this.stop(CAUSES.time);
    return this.budget.cause !== undefined || this.restart !== undefined;
  }

  ask(request: Request, first = "", second = ""): string {
    if (request === "given" || request === "practice") {
      const exercise = findExercise(this.course, first);
      if (!exercise) throw new Error(say.sandbox.noExercise(JSON.stringify(first.slice(0, 40))));
      return encode(
        request === "given" ? this.marker.given(exercise) : givensFor(exercise, `practice ${second}`),
      );
    }
    if (request === "check") this.check(first, second);
    else if (request === "used") noteLibraryCall(first);
    else if (request === "lacks") this.budget.lacked ??= first;
    else this.ending ??= request === "failed" ? { thrown: readThrown(first) } : {};
    return "";
  }

  private runCell(index: number): CellFailure | undefined {
    const { cell } = this;
    this.budget = { steps: LIMITS.steps };
    this.ending = undefined;
    const lost = this.earlierStop(false);
    if (lost) return stopped(cell, lost);

    const { cell: compiled, problems } = this.compile(cell.source, this.declarations);
    if (problems) {
      const missing = problems.find(({ code }) => CANNOT_FIND_MODULE.includes(code));
      if (missing) return lacking(cell, quotedIn(missing));
      const unknown = problems.find(({ code }) => CANNOT_FIND_NAME.includes(code));
      this.missedName = unknown && quotedIn(unknown);
      return (unknown && this.notRun) || refused(cell, problems);
    }
    this.declarations = compiled.declarations;
    this.started.set(index, { ...cell, lineMap: compiled.lineMap });
    this.sources.push(compiled.js);
    this.machine.startCell(compiled.js, fileOf(index));
    this.settle(() => this.ending !== undefined);
    return this.failureAtEnd();
  }

  private failureAtEnd(): CellFailure | undefined {
    const { cell, ending, budget } = this;
    if (budget.cause !== undefined) return stopped(cell, budget.cause);
    if (!ending) return stopped(cell, msg.sandbox.neverFinished);
    if (!ending.thrown) return undefined;
    if (budget.lacked !== undefined) return lacking(cell, budget.lacked);
    if (ending.thrown.name === "ReferenceError") this.wanting.add(cell);
    return (
      (ending.thrown.name === "ReferenceError" && this.notRun) || threw(cell, ending.thrown, this.started)
    );
  }

  /** Lets promises and timers run, with no real waiting, until `done` or until there are none. */
  private settle(done: () => boolean): void {
    for (let fired = 0; fired < MOST_TIMERS; fired++) {
      // Work that is still queued after a stop would spend the next cell's budget.
      if (this.machine.runJobs() && !this.earlierStop(false)) this.abandon("time");
      if (done() || this.shouldStop(0) || !this.machine.call("fireTimer")) return;
    }
  }

  private check(idText: string, answerText: string): void {
    const { where } = this.task;
    if (++this.checks > LIMITS.checks) this.stop(msg.sandbox.tooManyChecks(LIMITS.checks));
    if (this.stops >= LIMITS.stops) this.stop(CAUSES.time);
    if (this.shouldStop(0) || this.machine.broken || where[WHERE.inFunction])
      throw new Error(say.sandbox.refusedCheck);

    const cellBudget = this.budget;
    this.budget = { steps: LIMITS.steps, cause: this.earlierStop(true) };
    this.moveTo({ inFunction: 1 });
    const answer = attempt(() => decode(bounded(answerText), (index) => this.functionAt(index)));
    const verdict = this.marker.mark(
      attempt(() => decode(bounded(idText))),
      answer,
    );
    if (this.machine.broken) this.abandon(this.machine.broken);
    const { cause, lacked } = this.budget;
    const lack = lacked === undefined ? undefined : lacking(this.cell, lacked);
    this.recorder.checked(this.cell, verdict, answer, cause === undefined ? lack : stopped(this.cell, cause));
    this.budget = cellBudget;
    this.moveTo({ checks: where[WHERE.checks] + 1, inFunction: 0 });

    this.budget.cause ??= this.earlierStop(false);
    if (this.shouldStop(0)) throw new Error(say.sandbox.refusedCheck);
  }

  /** A student's function, as the checker can call it: only its arguments go in, and only a value comes out. */
  private functionAt(index: number): AnyFunction {
    let cause = this.earlierStop(true);
    let steps = LIMITS.steps;
    const proxy: AnyFunction = (...args) => {
      // Each function has its own steps, so that an endless one does not cost its neighbour's marks.
      const shared = this.budget;
      const own: Budget = (this.budget = { steps, cause });
      const reply =
        cause === undefined ? this.machine.call("invoke", String(index), encode(args)) : undefined;
      ({ steps, cause } = own);
      this.budget = Object.assign(shared, {
        cause: shared.cause ?? cause,
        lacked: shared.lacked ?? own.lacked,
      });
      if (reply === undefined) throw new Error(worded(msg.sandbox.stoppedFunction(cause ?? CAUSES.crash)));
      if (reply.startsWith("+")) return decode(bounded(reply.slice(1)), (inner) => this.functionAt(inner));
      throw errorFrom(readThrown(reply.slice(1)));
    };
    this.indexes.set(proxy, index);
    return proxy;
  }

  /** The student's code, for diagnosis alone: whatever the sandbox says of it changes no mark. */
  private studentCode(): StudentCode {
    const callOn = (spare: Budget, ...request: Parameters<Machine["call"]>) => {
      const shared = this.budget;
      this.budget = spare;
      const reply = spare.cause === undefined ? this.machine.call(...request) : undefined;
      this.budget = shared;
      return bounded(reply ?? "");
    };
    const spareBudget = (): Budget => ({ steps: SPARE_STEPS, cause: this.budget.cause, isSpare: true });
    return {
      sources: () => this.sources,
      list: (fn) =>
        attempt(
          () =>
            (JSON.parse(callOn(spareBudget(), "list", String(this.indexes.get(fn)))) as Listing | null) ??
            undefined,
        ),
      build: (source, names) => {
        const spare = spareBudget();
        const index = callOn(spare, "build", source, JSON.stringify(names));
        return index ? (...args) => decode(callOn(spare, "invoke", index, encode(args)).slice(1)) : undefined;
      },
    };
  }

  /** Why an earlier attempt was abandoned at the place that this one has reached. */
  private earlierStop(inFunction: boolean): Message | undefined {
    const { cell, checks } = restartAt(this.task.where, "time");
    const here = this.task.restarts.find(
      (lost) => lost.cell === cell && lost.checks === checks && lost.inFunction === inFunction,
    );
    return here && CAUSES[here.limit];
  }

  private stop(cause: Message): void {
    if (this.budget.cause === undefined && !this.budget.isSpare) this.stops++;
    this.budget.cause ??= cause;
  }

  private abandon(limit: Limit): void {
    this.restart ??= restartAt(this.task.where, limit);
  }

  private moveTo(place: Partial<Record<"cell" | "checks" | "inFunction", number>>): void {
    const { where } = this.task;
    for (const [slot, value] of Object.entries(place))
      Atomics.store(where, WHERE[slot as keyof typeof place], value);
  }
}
