<!-- @component One choice about this device, as a row of radio buttons. -->
<script lang="ts">
  import { readChoice, saveChoice, type DeviceChoice } from '$lib/device/device-choices';

  interface Props {
    name: DeviceChoice;
    legend: string;
    /** The value to store, by its label. */
    options: Record<string, string>;
  }
  const { name, legend, options }: Props = $props();
  let chosen = $derived(readChoice(name));
  let isRefused = $state(false);

  function save(): void {
    isRefused = !saveChoice(name, chosen);
    chosen = readChoice(name);
  }
</script>

<svelte:window onstorage={() => (chosen = readChoice(name))} />

<fieldset>
  <legend>{legend}</legend>
  <div>
    {#each Object.entries(options) as [label, value] (value)}
      <label>
        <input type="radio" {name} {value} bind:group={chosen} onchange={save} />{label}
      </label>
    {/each}
  </div>
  {#if isRefused}
    <p class="small" role="alert">
      This browser would not keep the choice. Allow site data, then try again.
    </p>
  {/if}
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 6px;
    font-weight: 600;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    padding: 3px;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  label {
    position: relative;
    display: grid;
    flex: 1;
    place-items: center;
    min-height: var(--tap);
    padding-inline: 2px;
    border: 2px solid transparent;
    border-radius: 9px;
    font-size: var(--small);
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--surface);
    font-weight: 600;
  }

  input {
    position: absolute;
    inset: -2px;
    width: calc(100% + 4px);
    height: calc(100% + 4px);
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  p {
    color: var(--wrong);
  }

  @media (forced-colors: active) {
    label:not(:has(:checked)) {
      border-style: none;
    }
  }
</style>
