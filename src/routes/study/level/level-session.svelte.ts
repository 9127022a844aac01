import type { CompilesCard } from '$lib/cards/card';
import { drawOpening } from '$lib/cards/compiles/draw';
import { courseReady } from '$lib/device/startup';
import type { DeckRow } from '$lib/importing/rows';
import { likelyLevel, nextDeckToAsk, type Probe } from '$lib/scheduling/level/search';
import { recordSeen } from '$lib/storage/log/seen';
import { drawCardToAsk, readCourseDecks, saveLevel } from '$lib/storage/study/level';
import { Saving } from '$lib/ui/state/saving.svelte';

export interface Asking {
  /** With one program only, so that no second one follows a right "Compiles". */
  card: CompilesCard;
  deck: DeckRow;
  /** The deck's place in the course. */
  position: number;
}

/** One placement. It stores which programs were seen and the level found, and no review. */
export class LevelSession {
  decks = $state.raw<DeckRow[]>([]);
  probes = $state.raw<Probe[]>([]);
  asking = $state.raw<Asking | null>(null);
  /** How many decks the learner knows, once that is found and stored. */
  known = $state<number | null>(null);
  readonly saving = new Saving();
  private asked: string[] = [];

  start = (): void => {
    [this.known, this.asking, this.probes] = [null, null, []];
    this.goOn([]);
  };

  answer(passed: boolean): void {
    this.goOn([...this.probes, { deck: this.asking!.position, passed }]);
  }

  startFromTheBeginning = (): void => void this.saving.run(() => this.settleOn(0));

  /** The screen changes only once all has been stored, so after a failure the same tap works again. */
  private goOn(probes: Probe[]): void {
    void this.saving.run(async () => {
      await courseReady();
      this.decks = await readCourseDecks();
      const position = nextDeckToAsk(this.decks.length, probes);
      if (position === null) await this.settleOn(likelyLevel(this.decks.length, probes));
      else this.asking = await this.draw(position);
      this.probes = probes;
    });
  }

  private async draw(position: number): Promise<Asking> {
    const deck = this.decks[position];
    const found = await drawCardToAsk(deck.id, this.asked, Math.random);
    if (!found) throw new Error(`“${deck.title}” has no program to ask.`);
    const { card, queued } = found;
    const program = drawOpening(card, queued.schedule.lastSeen, Math.random);
    await recordSeen(queued.key, [program.id]);
    this.asked.push(queued.key);
    return { card: { ...card, programs: [program] }, deck, position };
  }

  private async settleOn(known: number): Promise<void> {
    const deckIds = this.decks.map(({ id }) => id);
    await saveLevel(deckIds, known, Date.now());
    [this.known, this.asking] = [known, null];
  }
}
