import { isSameContent } from '../support/content';
import type { Task, TaskObserver } from './task';

/** What a state loads, and can load again. */
export interface LoadRequest<T> {
  /** Two requests are for the same data if this has the same content. */
  readonly data: unknown;
  /** A query's `params`, which are part of the name of a transfer entry. */
  readonly params?: unknown;
  readonly showsLoading: boolean;
  send(task: Task<unknown>, observer: TaskObserver<T>, isQuiet: boolean): void;
}

/**
 * - `'shown'`: somebody asked for it, and the status says so.
 * - `'quiet'`: status and value stay until it answers.
 * - `'poll'`: it is quiet, and does not delay stability.
 * - `'resubscribe'`: it is quiet, and replaces a live stream. It may never answer, so nothing waits.
 */
export type LoadKind = 'shown' | 'quiet' | 'poll' | 'resubscribe';

/**
 * Whether a reload is owed. docs/architecture.md lists these states.
 *
 * - `'due'`: one must start as soon as it may.
 * - `'deferred'`: one must start when the owner returns.
 */
export type Debt = 'none' | 'due' | 'deferred';

/** The latest load, for as long as it can still give something. */
interface Flight<T> {
  readonly task: Task<T>;
  readonly kind: LoadKind;
  /** It took the place of a load that had not answered, so it must not be interrupted in turn. */
  readonly isRestart: boolean;
  readonly paysDebt: boolean;
  answers: number;
  /** How many of the answers came while it was being subscribed to, as from `startWith(cached)`. */
  immediateAnswers: number;
  /** It is waiting out its debounce. */
  isUnsent: boolean;
  /** The server's data changed after it was sent, and the value already shows that change. */
  isOvertaken: boolean;
}

/**
 * The one record of which data a state's value is, what is in flight, and whether a reload is owed.
 * It changes only through the events below, and starts nothing itself.
 */
export class LoadState<T> {
  #request: LoadRequest<T> | undefined;
  /** The request that was the latest when the value was written. */
  #loaded: LoadRequest<T> | undefined;
  #flight: Flight<T> | undefined;
  /** A request that has been seen to follow its immediate answer with a real one, and then end. */
  #twoStepRequest: LoadRequest<T> | undefined;
  #pagesInFlight = 0;
  /** The latest page's retry waits for the owner to be taken again. */
  #isPageParked = false;
  /** The value was edited after the latest page was requested, so that page may lack the edit. */
  #isPageOvertaken = false;
  #debt: Debt = 'none';
  #hasOpenWrites = false;
  /** Whether the value may differ from the server's once the open writes have settled. */
  #isInDoubt = false;
  #prefersResubscribe = false;
  #isReset = false;
  #hasFailed = false;
  #answeredAt = -Infinity;
  #settledAt = -Infinity;

  // Which data is this?

  get request(): LoadRequest<T> | undefined {
    return this.#request;
  }

  get holdsRequestedData(): boolean {
    const [loaded, request] = [this.#loaded, this.#request];
    return (
      loaded === request || (!!loaded && !!request && isSameContent(loaded.data, request.data))
    );
  }

  get holdsEarlierData(): boolean {
    return !!this.#loaded && !this.holdsRequestedData;
  }

  /** When the value of the current request was loaded or set. */
  get answeredAt(): number {
    return this.#answeredAt;
  }

  /** When the last answer or failure came. */
  get settledAt(): number {
    return this.#settledAt;
  }

  // What is in flight?

  get task(): Task<T> | undefined {
    return this.#flight?.task;
  }

  get isUnanswered(): boolean {
    return this.#flight?.answers === 0;
  }

  /** Whether a stream has answered and is still open. */
  get isLive(): boolean {
    return !!this.#flight?.answers;
  }

  /** Whether an answer is on its way that can be waited for. */
  get expectsAnswer(): boolean {
    return this.isUnanswered && this.#flight?.kind !== 'resubscribe';
  }

  /** Whether the load has answered only at once, so that the server's answer may still be to come. */
  get hasOnlyImmediateAnswers(): boolean {
    return this.isLive && this.#flight?.answers === this.#flight?.immediateAnswers;
  }

  /** Whether an answer or a page may still come that the server has worked out already. */
  get awaitsServer(): boolean {
    const isRequested = this.isUnanswered && !this.#flight?.isUnsent;
    return isRequested || this.#expectsSecondStep || this.#pagesInFlight > 0;
  }

  get isFetching(): boolean {
    const isLoading = this.expectsAnswer && !this.#flight?.task.isParked;
    return isLoading || (this.#pagesInFlight > 0 && !this.#isPageParked) || this.#debt === 'due';
  }

  /** Whether the answer that comes now may be older than what the value shows. */
  get distrustsAnswer(): boolean {
    const isOvertaken = this.isUnanswered && this.#debt !== 'none' && !!this.#flight?.isOvertaken;
    return (this.#hasOpenWrites || isOvertaken) && this.holdsRequestedData;
  }

  get hasOpenWrites(): boolean {
    return this.#hasOpenWrites;
  }

  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  // Is a reload owed?

  get debt(): Debt {
    return this.#debt;
  }

  /** Whether a reload will be owed once the open writes have settled. */
  get isInDoubt(): boolean {
    return this.#isInDoubt;
  }

  /** False for a state that has never loaded, or has been reset since. */
  get canReloadQuietly(): boolean {
    return !!this.#request && !this.#isReset;
  }

  /** Whether the load in flight must answer first, since otherwise no answer might ever come. */
  get mustAwaitAnswer(): boolean {
    return (this.expectsAnswer || this.#expectsSecondStep) && !!this.#flight?.isRestart;
  }

  /** The kind of load that would pay the debt now. */
  get kindOfReload(): LoadKind {
    const flight = this.#flight;
    if (!flight || (flight.answers === 0 && flight.kind !== 'resubscribe')) return 'quiet';
    // After an invalidation, a stream that has answered only once is still taken for a request.
    return this.#prefersResubscribe || flight.answers !== 1 ? 'resubscribe' : 'quiet';
  }

  // Events of loads

  started(request: LoadRequest<T>, task: Task<T>, kind: LoadKind, isUnsent: boolean): void {
    const replaced = this.isUnanswered ? this.#flight : undefined;
    const paysDebt = this.#debt !== 'none' || !!replaced?.paysDebt;
    const isRestart = kind !== 'shown' && (!!replaced || this.#expectsSecondStep);
    this.#flight = {
      task,
      kind,
      isRestart,
      paysDebt,
      answers: 0,
      immediateAnswers: 0,
      isUnsent,
      isOvertaken: false,
    };
    if (request !== this.#request) this.#answeredAt = -Infinity;
    this.#request = request;
    this.#debt = 'none';
    this.#isReset = this.#hasFailed = this.#prefersResubscribe = false;
    this.#isInDoubt ||= this.#hasOpenWrites;
  }

  sent(): void {
    if (this.#flight) this.#flight.isUnsent = false;
  }

  /** @param at When the server gave it, which for a transferred value may be long ago. */
  answered(at: number, isAccepted: boolean): void {
    if (this.#flight) this.#flight.answers++;
    if (this.#flight?.task.isSubscribing) this.#flight.immediateAnswers++;
    this.#answeredAt = this.#settledAt = at;
    if (isAccepted) this.#loaded = this.#request;
  }

  /** @param isError False for a quiet reload that completed with no value. */
  failed(isError: boolean): void {
    if (this.#flight?.paysDebt && this.#debt === 'none') this.#debt = 'deferred';
    this.#hasFailed = isError;
    this.#settledAt = Date.now();
    this.#flight = undefined;
  }

  completed(): void {
    // What looked like a live stream was a request, such as one with `startWith(cached)`.
    const wasOvertaken = this.#flight?.isOvertaken;
    if (this.#flight?.immediateAnswers && !this.hasOnlyImmediateAnswers) {
      this.#twoStepRequest = this.#request;
    }
    this.#flight = undefined;
    if (wasOvertaken) this.#oweAfterWrites();
  }

  pageStarted(): void {
    this.#pagesInFlight++;
    this.#isPageOvertaken = this.#isPageParked = false;
    this.#isInDoubt ||= this.#hasOpenWrites;
  }

  pageParked(isParked: boolean): void {
    this.#isPageParked = isParked;
  }

  pageAdded(): void {
    if (this.#isPageOvertaken) this.#oweAfterWrites();
  }

  pageEnded(): void {
    this.#pagesInFlight--;
  }

  // Events of setters. Each ends the load in flight.

  valueSet(): void {
    this.statusSet();
    this.#loaded = this.#request;
    this.#answeredAt = Date.now();
    this.#debt = 'none';
    // The value may have the change of an open write already.
    this.#isInDoubt ||= this.#hasOpenWrites;
  }

  statusSet(): void {
    const paidDebt = this.isUnanswered && this.#flight?.paysDebt;
    if (paidDebt || this.#debt === 'due') this.#debt = 'deferred';
    this.#flight = undefined;
    this.#hasFailed = false;
    this.#settledAt = Date.now();
  }

  reset(): void {
    this.statusSet();
    this.#loaded = undefined;
    this.#debt = 'none';
    this.#isReset = true;
  }

  /** A query's `params` name no data any more, so nothing may repeat the last request. */
  requestWithdrawn(): void {
    this.#request = this.#flight = undefined;
    this.#debt = 'none';
  }

  // Events that make the value doubtful

  invalidated(): void {
    if (this.canReloadQuietly) this.#debt = 'due';
  }

  /** The value was changed by hand, to match a write that has succeeded. */
  edited(): void {
    this.#isInDoubt ||= this.#hasOpenWrites;
    if (this.#flight) this.#flight.isOvertaken = true;
    this.#isPageOvertaken = true;
    if (this.isUnanswered) this.invalidated();
  }

  writesOpened(): void {
    this.#hasOpenWrites = true;
    this.#isInDoubt = this.isUnanswered || this.#pagesInFlight > 0;
    if (this.#flight) this.#flight.isOvertaken = true;
  }

  /** Writes overlapped, or one was not shown, or its outcome is unknown. */
  doubted(): void {
    this.#isInDoubt = true;
  }

  writesClosed(): void {
    this.#hasOpenWrites = false;
    if (this.#flight) this.#flight.isOvertaken = true;
    if (this.#isInDoubt) this.#oweAfterWrites();
    this.#isInDoubt = false;
  }

  // Events of the owner

  wentAway(): void {
    if (this.#debt === 'due') this.#debt = 'deferred';
  }

  returned(): void {
    if (this.#debt === 'deferred') this.#debt = 'due';
  }

  /** A live stream that starts with its current value looks the same, until the load has once ended. */
  get #expectsSecondStep(): boolean {
    return this.hasOnlyImmediateAnswers && this.#twoStepRequest === this.#request;
  }

  #oweAfterWrites(): void {
    if (this.#hasOpenWrites) {
      this.#isInDoubt = true;
    } else {
      this.#prefersResubscribe = true;
      this.invalidated();
    }
  }
}
