<script lang="ts">
  import { verbatim } from '$lib/ui/controls/verbatim';
  import Icon from '$lib/ui/Icon.svelte';
  import { straight } from '$lib/ui/typing/straight';
  import type { SlotFields } from './form';

  interface Props {
    slot: SlotFields;
    number: number;
    onremove: () => void;
  }
  let { slot = $bindable(), number, onremove }: Props = $props();
  const name = $props.id();

  function removeChoice(at: number): void {
    slot.choices.splice(at, 1);
    if (slot.recommended >= at) slot.recommended = slot.recommended > at ? slot.recommended - 1 : 0;
  }
</script>

<fieldset class="stack">
  <legend class="small"><b>Slot ${number}</b>: the first is the start; mark the fix</legend>
  {#each slot.choices.keys() as at (at)}
    <div class="choice">
      <label>
        <input
          type="radio"
          {name}
          aria-label="Choice {at + 1} of slot {number} is the fix"
          value={at}
          bind:group={slot.recommended}
        />
      </label>
      <input
        aria-label="Choice {at + 1} of slot {number}"
        placeholder="nothing"
        {...verbatim}
        bind:value={() => slot.choices[at], (text) => (slot.choices[at] = straight(text))}
      />
      <button
        type="button"
        class="button quiet"
        aria-label="Remove choice {at + 1} of slot {number}"
        disabled={at === 0}
        onclick={() => removeChoice(at)}
      >
        <Icon name="close" size={18} />
      </button>
    </div>
  {/each}
  <div class="row">
    <button type="button" class="button quiet small" onclick={() => slot.choices.push('')}>
      Add a choice
    </button>
    <button type="button" class="button quiet small" onclick={onremove}>Remove slot</button>
  </div>
</fieldset>

<style>
  fieldset {
    gap: 4px;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 4px;
  }

  .choice {
    display: grid;
    grid-template-columns: var(--tap) minmax(0, 1fr) var(--tap);
    margin-inline: -10px;
  }

  label {
    display: grid;
    place-items: center;
  }

  [type='radio'] {
    width: 22px;
    height: 22px;
    margin: 0;
  }

  .choice > input {
    font-family: var(--mono);
    font-variant-ligatures: none;
  }

  .button:disabled {
    visibility: hidden;
  }

  .row {
    padding-left: 24px;
  }
</style>
