<script lang="ts">
  import type { CardOf } from '../../cards/card';
  import type { DeckLook } from '../../cards/deck';
  import { scenesOf, type FilledScene } from '../../cards/compiles/scenes';
  import Prose from '../Prose.svelte';
  import CheckedCard from './CheckedCard.svelte';
  import FoldedScene from './FoldedScene.svelte';
  import JudgedProgram from './JudgedProgram.svelte';

  const { card, deck }: { card: CardOf<'compiles'>; deck: DeckLook } = $props();
  const editions = $derived(card.programs.map(({ edition }) => edition));
</script>

{#snippet body({ heading, programs }: FilledScene)}
  {#if heading?.prompt.html}<Prose prose={heading.prompt} {deck} />{/if}
  {#each programs as program, at (at)}
    {@const edition = new Set(editions).size > 1 ? `, edition ${program.edition}` : ''}
    <JudgedProgram name="Program {at + 1}{edition}" {...program}>
      <Prose prose={program.explanation} {deck} />
    </JudgedProgram>
  {/each}
{/snippet}

<CheckedCard {card} {deck} {editions}>
  {#if card.prompt.html}<Prose prose={card.prompt} {deck} />{/if}
  {#each scenesOf(card) as scene, at (at)}
    {#if at > 0 && scene.heading}
      <FoldedScene scene={scene.heading}>{@render body(scene)}</FoldedScene>
    {:else}
      {@render body(scene)}
    {/if}
  {/each}
</CheckedCard>
