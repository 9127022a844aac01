<!-- @component A puzzle's program. What Check will show is laid out offstage while the learner thinks. -->
<script lang="ts">
  import { attemptPieces, judgeAttempt, recommendedAttempt } from '$lib/cards/fix/attempt';
  import { checkFix, type FixRound } from '$lib/cards/fix/round';
  import ProgramMap from '$lib/ui/code/ProgramMap.svelte';
  import VariantNotes from '$lib/ui/code/VariantNotes.svelte';
  import { afterPaint } from '$lib/ui/focus';

  const { round, onslot }: { round: FixRound; onslot: (slot: number) => void } = $props();
  let turn = $state(0);
  let gone = $state.raw<FixRound>();
  let ahead = $state.raw<FixRound>();
  const stages = $derived(
    [gone, round, ahead].flatMap((one, at) => (one ? { one, key: turn + at - 1 } : [])),
  );

  const PAUSE_MS = 100;
  $effect(() => {
    if (round.step !== 'trying' || round.result) return;
    const timer = setTimeout(() => (ahead = checkFix(round)), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      ahead = undefined;
    };
  });

  /** The result must become `round`. */
  export function check(): FixRound {
    const checked = ahead;
    if (!checked) return checkFix(round);
    [gone, ahead, turn] = [round, undefined, turn + 1];
    afterPaint(() => (gone = undefined));
    return checked;
  }

  function layOut(stage: HTMLElement): void {
    if (stage.ariaHidden) queueMicrotask(() => stage.firstElementChild!.getBoundingClientRect());
  }
</script>

<div>
  {#each stages as { one, key } (key)}
    {@const { card, step, typed, result } = one}
    {@const attempt = step === 'shown' ? recommendedAttempt(card) : one.attempt}
    {@const failure = step === 'trying' ? result : null}
    <div class="stack stage" aria-hidden={key !== turn || undefined} {@attach layOut}>
      <ProgramMap
        pieces={typed ? [typed] : attemptPieces(card, attempt)}
        errors={failure?.errors ?? []}
        pictures={(step !== 'trying' || failure) && !typed ? judgeAttempt(card, attempt) : null}
        onslot={step === 'trying' ? onslot : undefined}
      />
      {#if failure}<VariantNotes compiles={false} flippedBy={failure.flippedBy} />{/if}
    </div>
  {/each}
</div>
