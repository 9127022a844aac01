import { tick } from 'svelte';
import { GRADES, MAX_TOOK_MS, type Answer, type Grade } from '$lib/cards/answer';
import { nextIntervals } from '$lib/scheduling/intervals';
import { ALL_DECKS } from '$lib/scheduling/load';
import type { Interval, Recording, Review } from '$lib/scheduling/log';
import { MemoryModel } from '$lib/scheduling/memory-model';
import type { QueuedCard } from '$lib/scheduling/queued-card';
import { localMoment, type Moment } from '$lib/scheduling/study-day';
import { readToday, type Today } from '$lib/storage/study/day';
import { savePreference } from '$lib/storage/database/preferences';
import { newEntryId, outcomeOf, record, type Recorded } from '$lib/storage/log/record';
import { recordStaged, stageAnswer } from '$lib/storage/log/staged';
import { describeStorageError } from '$lib/storage/database/storage-error';
import { readStudyCard, type StudyCard } from '$lib/storage/study/study-card';
import { holdMiss, type HeldMiss } from '$lib/device/held-misses';
import { courseSettled, storageReady } from '$lib/device/startup';
import { describeInterval, GRADE_NAMES } from '$lib/ui/words';
import { takeOpening } from '$lib/device/opening';
import { todayAfter } from './day-after';
import { likelyNext } from './likely-next';
import type { Exit, Showing } from './session';

const READ_FAILED = 'Outlives could not read its data';
const NOT_COUNTED = 'Your answer to the card before is kept, but not counted yet';

/** The day's reviews. A card leaves the screen only once its answer is on disk. */
export class ReviewSession {
  today = $state.raw<Today>();
  showing = $state.raw<Showing | null>(null);
  failure = $state.raw<{ title: string; cause: string } | null>(null);
  notice = $state('');
  /** Read ahead, so that the next card follows the write at once. */
  upcoming = $state.raw<Showing | null>(null);
  /** The card that has just been graded, as it was, until the next one is painted. */
  left = $state.raw<{ showing: Showing; today: Today } | null>(null);
  private readonly scope: string;
  private lastTask: Promise<void> = Promise.resolve();
  private isActing = false;
  /** The wrong answer on screen, until it has its grade. */
  private miss: HeldMiss | null = null;
  /** The last answer, while it is on disk but not yet in the log. */
  private staged: { answer: Recording; foreseen: Recorded } | null = null;

  constructor(deckId: string | null) {
    this.scope = deckId ?? ALL_DECKS;
    // It is on screen while `refresh` reads the whole day.
    takeOpening(({ today, card, seed }) => {
      if (deckId !== null || this.today) return;
      this.show(
        { ...today, model: new MemoryModel(today.day.settings) },
        { ...card, seed, id: newEntryId(), sinceMs: 0 },
      );
    });
  }

  /** Reads the day afresh. The card on screen stays, unless another tab has dealt with it. */
  refresh = (): Promise<void> => this.inTurn(READ_FAILED, () => this.catchUp());

  private async catchUp(): Promise<void> {
    await (this.scope === ALL_DECKS ? storageReady() : courseSettled());
    const { showing } = this;
    const today = await this.reread();
    const current = showing && (await readStudyCard(showing.queued.key));
    if (showing && current?.queued.schedule.lastOrder === showing.queued.schedule.lastOrder) {
      this.today = today;
      // An answer that was not saved still needs its warning.
      if (this.failure?.title === READ_FAILED) this.failure = null;
    } else if (showing && current && (await isSyncedChange(showing.queued))) {
      // A sync never takes the card away, but the next interval follows what it brought.
      [this.today, this.showing] = [today, { ...showing, queued: current.queued }];
    } else {
      await this.showNext(today);
      this.failure = null;
    }
  }

  /** The intervals on the buttons are the ones that get saved. */
  exits(showing: Showing, { day, model }: Today): Exit[] {
    const intervals = nextIntervals(showing.queued, day.now.day, model, day.wholeLoad.dueByDay);
    return GRADES.map((grade) => ({
      grade,
      label: GRADE_NAMES[grade],
      wait: describeInterval(intervals[grade]),
      take: (answer) => this.grade(showing, reviewOf(showing, grade, intervals[grade], answer)),
      hold: (answer) => this.hold(showing, reviewOf(showing, grade, intervals[grade], answer)),
    }));
  }

  undo = (): void =>
    this.act('Nothing was undone', async () => {
      const { undoLast } = await import('$lib/storage/log/undo');
      const undone = await undoLast(this.now());
      this.dropMiss();
      const today = await this.reread();
      const isBack =
        undone?.type === 'review' || today.day.cards.some(({ key }) => key === undone?.cardKey);
      const back = undone && isBack ? await readStudyCard(undone.cardKey) : null;
      if (back) this.show(today, back);
      else await this.showNext(today);
      this.notice = undone ? 'Undone' : 'Nothing to undo';
    });

  finishLesson(showing: Showing): void {
    this.act('That was not saved', async () => {
      await savePreference(`lesson-read:${showing.deck.id}`, true);
      this.upcoming = null;
      this.showing = { ...showing, isLessonRead: true, sinceMs: performance.now() };
    });
  }

  toggleFlag(showing: Showing): void {
    this.act('The flag was not saved', async () => {
      const on = !showing.queued.schedule.flagged;
      const { after } = await this.append(newEntryId(), showing, { type: 'flag', on });
      this.showing = { ...showing, queued: after };
      this.notice = on ? 'Flagged' : 'Flag removed';
    });
  }

  setAside(showing: Showing, how: 'suspend' | 'skip'): void {
    this.act('That was not saved', async () => {
      const action =
        how === 'suspend' ? { type: how, on: true } : { type: how, untilDay: this.now().day + 1 };
      await this.miss?.settle();
      await this.moveOn(await this.append(newEntryId(), showing, action));
      this.notice = how === 'suspend' ? 'Suspended' : 'Skipped';
    });
  }

  private hold({ id, queued }: Showing, action: Review): () => void {
    const { reviews } = queued.schedule;
    const miss = holdMiss({ id, cardKey: queued.key, action, now: this.now(), reviews });
    this.miss = miss;
    return () => {
      if (this.miss !== miss) return;
      this.miss = null;
      void miss.settle();
    };
  }

  private dropMiss(): void {
    this.miss?.drop();
    this.miss = null;
  }

  private grade(showing: Showing, action: Review): void {
    this.act('Your answer was not saved. Grade it again', async () => {
      // The showing's id is the entry's, so a second try cannot count the answer twice.
      const answer = { id: showing.id, cardKey: showing.queued.key, action, now: this.now() };
      const staging = stageAnswer(answer);
      const foreseen = outcomeOf(answer, showing.queued, this.today!.model);
      const today = todayAfter(this.today!, foreseen, answer.now);
      await staging;
      this.dropMiss();
      if (!today || today.plan.next?.key !== this.upcoming?.queued.key)
        return this.moveOn(await recordStaged(answer, this.today!.model));
      const left = { showing: this.showing!, today: this.today! };
      this.show(today, this.upcoming);
      [this.left, this.staged] = [left, { answer, foreseen }];
      // In a turn of its own, so that taps on the next card are not dropped meanwhile.
      void this.inTurn(NOT_COUNTED, async () => {});
    });
  }

  /** Every turn starts with it, so that no read or Undo misses the last answer. */
  private async countStaged(): Promise<void> {
    if (!this.staged) return;
    const { answer, foreseen } = this.staged;
    // The next card goes first.
    await tick();
    const recorded = await recordStaged(answer, this.today!.model);
    this.staged = null;
    if (this.failure?.title === NOT_COUNTED) this.failure = null;
    const isAsForeseen = (['before', 'after'] as const).every(
      (when) => recorded[when].schedule.lastOrder === foreseen[when].schedule.lastOrder,
    );
    if (!isAsForeseen) await this.catchUp();
  }

  private append(id: string, { queued }: Showing, action: Recording['action']): Promise<Recorded> {
    return record({ id, cardKey: queued.key, action, now: this.now() }, this.today!.model);
  }

  private async moveOn(recorded: Recorded): Promise<void> {
    const today = todayAfter(this.today!, recorded, this.now());
    await this.showNext(today ?? (await this.reread(recorded.after.key)));
  }

  private reread(justAnswered?: string): Promise<Today> {
    this.upcoming = null;
    return readToday(this.scope, justAnswered);
  }

  private async showNext(today: Today): Promise<void> {
    const { next } = today.plan;
    const isReadAhead = this.upcoming !== null && this.upcoming.queued.key === next?.key;
    const card = isReadAhead ? this.upcoming : next && (await readStudyCard(next.key));
    // Another tab has answered it since the day was read.
    if (card && card.queued.schedule.lastOrder > next!.schedule.lastOrder)
      return this.showNext(await this.reread());
    this.show(today, card);
  }

  private show(today: Today, card: StudyCard | Showing | null): void {
    this.today = today;
    this.showing = card && {
      ...card,
      id: 'id' in card ? card.id : newEntryId(),
      sinceMs: performance.now(),
    };
    this.upcoming = this.left = null;
  }

  /** Guesses the next card from a Good. A wrong guess or a failure costs one more read later. */
  readAhead = (): void => {
    this.lastTask = this.lastTask
      .then(async () => {
        const { today, showing } = this;
        if (!today || !showing || this.upcoming) return;
        const next = likelyNext(today, showing.queued, this.now());
        const card = next && (await readStudyCard(next.key));
        this.upcoming = card && { ...card, id: newEntryId(), sinceMs: 0 };
      })
      .catch(() => {});
  };

  private now(): Moment {
    return localMoment(Date.now(), this.today!.day.settings.rolloverHour);
  }

  /** A tap while the last one is being saved is dropped: it was meant for the same card. */
  private act(failureTitle: string, task: () => Promise<void>): void {
    if (this.isActing) return;
    this.isActing = true;
    void this.inTurn(failureTitle, async () => {
      this.notice = '';
      await task();
      this.failure = null;
    }).then(() => (this.isActing = false));
  }

  /** One task at a time, so that a slow read never overwrites a newer write. */
  private inTurn(title: string, task: () => Promise<void>): Promise<void> {
    this.lastTask = this.lastTask
      .then(() => this.countStaged())
      .then(task)
      .catch((error: unknown) => {
        this.failure = {
          title: this.staged ? NOT_COUNTED : title,
          cause: describeStorageError(error),
        };
      });
    return this.lastTask;
  }
}

function reviewOf(showing: Showing, grade: Grade, interval: Interval, answer: Answer): Review {
  const tookMs = Math.round(
    Math.min(MAX_TOOK_MS, Math.max(0, performance.now() - showing.sinceMs)),
  );
  return { type: 'review', grade, tookMs, interval, phase: showing.queued.schedule.phase, answer };
}

async function isSyncedChange(shown: QueuedCard): Promise<boolean> {
  const check = await import('$lib/storage/log/dealt-with-here').catch(() => null);
  return check !== null && !(await check.wasDealtWithHere(shown));
}
