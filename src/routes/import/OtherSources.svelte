<script lang="ts">
  import { isBareRust } from '$lib/cards/typed/syntax';
  import { verbatim } from '$lib/ui/controls/verbatim';
  import { editAsCard } from '../edit/pasted-rust';
  import { pastedFile } from './arrivals';

  interface Props {
    address: string;
    onfiles: (files: File[]) => void;
    onaddress: (address: string) => void;
  }
  let { address = $bindable(), onfiles, onaddress }: Props = $props();
  const EXAMPLE = 'Q: What does &mut promise?\nA: No other access.';
  let text = $state('');
  let name = $state('');

  function submit(event: SubmitEvent, action: () => void): void {
    event.preventDefault();
    action();
  }
</script>

<div class="stack">
  <form
    class="panel stack"
    onsubmit={(event) => submit(event, () => onfiles([pastedFile(text, name)]))}
  >
    <label>
      <b>Paste cards</b>
      <textarea rows="3" required placeholder={EXAMPLE} {...verbatim} bind:value={text}></textarea>
    </label>
    {#if text.length < 20_000 && isBareRust(text)}
      <button type="button" class="button" onclick={() => editAsCard(text)}>
        Make a card of this program
      </button>
    {:else if text}
      <label>Deck name <input placeholder="Pasted cards" bind:value={name} /></label>
      <button class="button">Preview</button>
    {/if}
  </form>
  <form class="panel stack" onsubmit={(event) => submit(event, () => onaddress(address))}>
    <label>
      <b>Address of a file</b>
      <input inputmode="url" required placeholder="https://" {...verbatim} bind:value={address} />
    </label>
    {#if address}<button class="button">Fetch</button>{/if}
  </form>
</div>

<style>
  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }

  textarea {
    resize: vertical;
  }
</style>
