<script lang="ts">
  import { beforeNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { onMount } from 'svelte';
  import { address } from '$lib/device/addresses';
  import Checkbox from '$lib/ui/controls/Checkbox.svelte';
  import Failure from '$lib/ui/Failure.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import { provideMediaSource } from '$lib/ui/untrusted/media-source';
  import ActionBar from './ActionBar.svelte';
  import { receiveFromSystem } from './arrivals';
  import Decide from './Decide.svelte';
  import DropZone from './DropZone.svelte';
  import FilePicker from './FilePicker.svelte';
  import FilePreview from './FilePreview.svelte';
  import { Importer } from './importer.svelte';
  import OtherSources from './OtherSources.svelte';
  import Report from './Report.svelte';

  const importer = new Importer();
  const { task, preview, report } = $derived(importer);
  let sharedAddress = $state('');
  let status: HTMLElement;

  provideMediaSource(importer.findMedia);
  onMount(() => receiveFromSystem(importer.open, (shared) => (sharedAddress = shared)));
  onMount(() => {
    if (page.url.searchParams.get('share') === 'failed')
      importer.failure =
        'What was shared could not be taken in. Save it as a file, then choose it here.';
    return importer.leave;
  });
  beforeNavigate((navigation) => {
    if (task !== 'Importing') return;
    if (navigation.willUnload || !confirm('Leaving cancels the import. Leave?'))
      navigation.cancel();
  });

  // The button that was pressed is gone or far below, so bring the outcome into view.
  $effect(() => {
    if (!report && !importer.failure && !importer.wasCancelled) return;
    // With the frame's own layout: forcing one here would make a long task on a slow phone.
    const frame = requestAnimationFrame(() => {
      status.focus({ preventScroll: true });
      scrollTo(0, 0);
    });
    return () => cancelAnimationFrame(frame);
  });
</script>

{#snippet questions()}
  <Decide files={preview ?? []} bind:decisions={importer.decisions} />
{/snippet}

<Screen title="Import" back={address('/decks')}>
  <div role="status" tabindex="-1" class="stack" bind:this={status}>
    {#if report}
      <Report {...report} />
    {:else if importer.failure}
      <Failure title="Nothing was imported" cause={importer.failure} />
    {:else if importer.wasCancelled}
      <p class="panel">Cancelled. Nothing was changed.</p>
    {:else if task}
      <p class="visually-hidden">{task}…</p>
    {:else if preview}
      <p class="visually-hidden">
        {preview
          .map(({ name, failure }) => (failure ? `${name}: ${failure}` : `${name} is read.`))
          .join(' ')}
      </p>
    {/if}
  </div>

  <fieldset class="stack" disabled={task === 'Importing'}>
    {#if preview && preview.length > 1}{@render questions()}{/if}
    {#each preview ?? [] as file, at (importer.sources[at]?.file)}
      <FilePreview
        {file}
        choices={importer.sources[at].choices}
        questions={preview?.length === 1 ? questions : undefined}
        onchoose={(choices) => importer.choose(at, choices)}
        onupdate={(deckId, update) => importer.setUpdate(at, deckId, update)}
      />
    {/each}
    <FilePicker isCompact={Boolean(preview || report)} onfiles={importer.open}>
      <Checkbox
        label="Keep review history"
        hint="For an Anki package that you studied yourself."
        bind:checked={importer.decisions.keepHistory}
      />
    </FilePicker>
    <div hidden={Boolean(preview?.some((file) => !file.failure))}>
      <OtherSources
        bind:address={sharedAddress}
        onfiles={importer.open}
        onaddress={importer.openAddress}
      />
    </div>
  </fieldset>

  {#if task || preview?.some((file) => !file.failure)}<ActionBar {importer} />{/if}
</Screen>

<DropZone onfiles={importer.open} />

<style>
  /* Kept in the page, so that what arrives in it is announced. */
  [role='status']:not(:has(> :global(:not(.visually-hidden)))) {
    position: absolute;
  }

  fieldset {
    gap: var(--gap);
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
</style>
